package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.cell.DoubleDescription.Vertex;
import org.critlat.kernel.cell.FaceLattice.Face;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.work.Job;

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
        // The parameters are entries of a basis in the body, so between -1 and 1.
        DoubleDescription cut = new DoubleDescription(space.dimension(), walls.size());
        List<Mat> parts = new ArrayList<>(List.of(space.origin()));
        parts.addAll(space.directions());
        Real scale = Real.primitiveScale(
                parts.stream().flatMap(part -> part.entries().stream()).toList());
        parts.replaceAll(part -> part.scale(scale));
        Interval[][] rough = walls.stream().map(wall -> rough(wall, space)).toArray(Interval[][]::new);
        BitSet open = new BitSet();
        open.set(0, walls.size());
        for (int w = cut.deepest(rough, open); w >= 0; w = cut.deepest(rough, open)) {
            job.check();
            cut.cut(w, inequality(walls.get(w), parts, scale));
            open.clear(w);
        }
        List<Vertex> sorted = cut.vertices().stream()
                .sorted(Comparator.comparing(Vertex::walls, FaceLattice.ORDER))
                .toList();
        return new Cell(
                selection,
                equations,
                walls,
                sorted.stream().map(v -> basis(v.point(), parts, scale)).toList(),
                FaceLattice.lowFaces(sorted.stream().map(Vertex::walls).toList()));
    }

    /** Step R1: the affine hull of a face. */
    public AffineSpace hull(Face face) {
        List<Mat> all = new ArrayList<>(equations);
        face.walls().stream().forEach(w -> all.add(walls.get(w)));
        return AffineSpace.solve(all).orElseThrow();
    }

    /** For a basis that solves the cell's equations. */
    public boolean contains(Mat basis) {
        return walls.stream().allMatch(wall -> wall.dot(basis).compareTo(Real.ONE) <= 0);
    }

    public List<Mat> corners(Face face) {
        return face.vertices().stream().mapToObj(vertices::get).toList();
    }

    /** E . W - 1 in the parameters, the constant first. */
    private static Interval[] rough(Mat wall, AffineSpace space) {
        Interval[] row = new Interval[1 + space.dimension()];
        for (int k = 0; k < row.length; k++) {
            Mat part = k == 0 ? space.origin() : space.directions().get(k - 1);
            row[k] = Interval.of(k == 0 ? -1 : 0);
            for (int i = 0; i < 3; i++)
                row[k] = row[k].add(wall.row(i).box().dot(part.row(i).box()));
        }
        return row;
    }

    /** A positive multiple of E . W - 1 in the parameters. The parts are the origin and the directions, times the scale. */
    private static List<Real> inequality(Mat wall, List<Mat> parts, Real scale) {
        Real factor = Real.primitiveScale(wall.entries());
        List<Real> row =
                new ArrayList<>(parts.stream().map(wall.scale(factor)::dot).toList());
        row.set(0, row.get(0).subtract(factor.multiply(scale)));
        row.replaceAll(Real.primitiveScale(row)::multiply);
        return row;
    }

    private static Mat basis(List<Real> point, List<Mat> parts, Real scale) {
        Mat sum = parts.get(0).scale(point.get(0));
        for (int k = 1; k < parts.size(); k++) sum = sum.add(parts.get(k).scale(point.get(k)));
        return sum.scale(point.get(0).multiply(scale).inverse());
    }
}
