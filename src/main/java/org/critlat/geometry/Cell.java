package org.critlat.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.critlat.geometry.DoubleDescription.Vertex;
import org.critlat.geometry.FaceLattice.Face;
import org.critlat.number.Interval;
import org.critlat.number.Real;
import org.critlat.work.Job;

/**
 * The exact polytope of the bases that put each test point on its selected facet, in frame coordinates.
 *
 * @param walls its inequalities E . W <= 1: for each test point in turn, one for each edge of its facet in turn
 * @param vertices in the order of their sets of tight walls; none if the cell is empty
 * @param faces those of dimension 3 or less, by dimension
 */
public record Cell(Selection selection, List<Mat> equations, List<Mat> walls, List<Mat> vertices, List<Face> faces) {
    public static Cell of(Body body, Selection selection, Job job) {
        List<Mat> equations = new ArrayList<>();
        List<Mat> walls = new ArrayList<>();
        for (int position = 0; position < selection.facets().size(); position++) {
            int facet = selection.facets().get(position);
            equations.add(selection.equation(position, body.normals().get(facet)));
            for (int next : body.neighbours()[facet]) {
                walls.add(selection.equation(position, body.normals().get(next)));
            }
        }
        Optional<AffineSpace> solved = AffineSpace.solve(equations);
        if (solved.isEmpty()) return new Cell(selection, equations, walls, List.of(), List.of());
        AffineSpace space = solved.get();
        DoubleDescription<List<Real>> cut = new DoubleDescription<>(simplex(space.dimension()), walls.size());
        for (int w = 0; w < walls.size() && !cut.vertices().isEmpty(); w++) {
            job.check();
            Mat wall = walls.get(w);
            List<Real> slopes = space.directions().stream().map(wall::dot).toList();
            cut.cut(w, new Inequality(wall.dot(space.origin()).subtract(Real.ONE), slopes));
        }
        List<Vertex<List<Real>>> sorted = cut.vertices().stream()
                .sorted(Comparator.comparing(Vertex::walls, FaceLattice.ORDER))
                .toList();
        return new Cell(
                selection,
                equations,
                walls,
                sorted.stream().map(v -> space.at(v.point())).toList(),
                FaceLattice.lowFaces(sorted.stream().map(Vertex::walls).toList()));
    }

    /** Step R1: the affine hull of a face. */
    public AffineSpace hull(Face face) {
        List<Mat> all = new ArrayList<>(equations);
        face.walls().stream().forEach(w -> all.add(walls.get(w)));
        return AffineSpace.solve(all).orElseThrow();
    }

    public List<Mat> corners(Face face) {
        return face.vertices().stream().mapToObj(vertices::get).toList();
    }

    /** The parameters are entries of a basis in the body, so between -1 and 1: this simplex has them all well inside. */
    private static List<List<Real>> simplex(int dimension) {
        List<List<Real>> corners = new ArrayList<>();
        for (int i = 0; i <= dimension; i++) {
            corners.add(new ArrayList<>(Collections.nCopies(dimension, Real.of(-2))));
            if (i < dimension) corners.get(i).set(i, Real.of(4L * dimension - 2));
        }
        return corners;
    }

    /** offset + slopes . t <= 0. */
    private record Inequality(Real offset, List<Real> slopes) implements DoubleDescription.Wall<List<Real>> {
        @Override
        public int side(List<Real> t) {
            Interval rough = offset.interval();
            for (int k = 0; k < t.size(); k++)
                rough = rough.add(slopes.get(k).interval().multiply(t.get(k).interval()));
            return rough.knownSign() != 0 ? rough.knownSign() : value(t).signum();
        }

        @Override
        public List<Real> crossing(List<Real> inside, List<Real> outside) {
            Real low = value(inside);
            Real share = low.divide(low.subtract(value(outside)));
            List<Real> point = new ArrayList<>();
            for (int k = 0; k < inside.size(); k++) {
                point.add(
                        inside.get(k).add(outside.get(k).subtract(inside.get(k)).multiply(share)));
            }
            return point;
        }

        private Real value(List<Real> t) {
            Real sum = offset;
            for (int k = 0; k < t.size(); k++) sum = sum.add(slopes.get(k).multiply(t.get(k)));
            return sum;
        }
    }
}
