package org.critlat.kernel.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * The difference body, or a symmetric polytope inside it, in frame coordinates, where the search, the exact pass and
 * the proof all work.
 *
 * <p>Each facet is a . x = 1 for one normal a. The frame is three facets, and a point's frame coordinates are its
 * values under their normals. So the body lies in the cube |x_i| <= 1 whatever the input's shape, and its numbers are
 * affine invariants, which lie in the smallest field possible.
 *
 * @param toFrame a row vector in the input's coordinates, times this matrix, is the same point in frame coordinates
 * @param opposite the facet -F of each facet F
 * @param neighbours for each facet, the facet across its edge from corner k to corner k + 1
 */
public record Body(
        Polyhedron polytope, List<Vec> normals, int[] frame, Mat toFrame, int[] opposite, int[][] neighbours) {
    /**
     * The vertices must be sorted, so that opposite ones stand at opposite ends of the list.
     *
     * @param choice names the frame, given the normals in the input's coordinates
     * @throws IllegalArgumentException unless the frame's normals have a positive determinant
     */
    public static Body of(Polyhedron difference, Function<List<Vec>, int[]> choice) {
        Edges edges = new Edges(difference);
        int last = difference.vertices().size() - 1;
        int[] opposite = difference.facets().stream()
                .mapToInt(cycle -> edges.facet(last - cycle[1], last - cycle[0]))
                .toArray();
        List<Vec> normals = normals(difference, opposite);
        int[] frame = choice.apply(normals);
        Mat toFrame = matrix(frame, normals);
        if (toFrame.det().signum() <= 0) throw new IllegalArgumentException("its determinant is not positive");
        Mat back = toFrame.inverse();
        List<Vec> vertices = new ArrayList<>();
        for (int i = 0, n = difference.vertices().size(); i < n; i++) {
            vertices.add(
                    2 * i < n
                            ? toFrame.at(difference.vertices().get(i))
                            : vertices.get(n - 1 - i).negate());
        }
        List<Vec> mapped = new ArrayList<>();
        for (int f = 0; f < opposite.length; f++) {
            mapped.add(
                    f < opposite[f]
                            ? back.apply(normals.get(f))
                            : mapped.get(opposite[f]).negate());
        }
        Polyhedron image = new Polyhedron(vertices, difference.facets());
        int[][] neighbours = difference.facets().stream().map(edges::around).toArray(int[][]::new);
        return new Body(image, mapped, frame, toFrame, opposite, neighbours);
    }

    public int size() {
        return normals.size();
    }

    /** -1 if the point is inside the body, 0 if on its boundary, 1 if outside. */
    public int locate(Vec point) {
        Meter.charge(30L * size());
        Box box = point.box();
        List<Vec> open = new ArrayList<>();
        for (Vec normal : normals) {
            int side = normal.box().dot(box).subtract(Interval.ONE).knownSign();
            if (side > 0) return 1;
            if (side == 0) open.add(normal);
        }
        return open.stream()
                .mapToInt(normal -> normal.side(point, Real.ONE))
                .max()
                .orElse(-1);
    }

    /** Whether the lattice point with coordinates u is in the body for all the bases, and so for all their means. */
    public boolean holds(Vec u, List<Mat> bases) {
        return bases.stream().allMatch(w -> locate(w.at(u)) <= 0);
    }

    /** The matrix that has a frame's normals as its columns. */
    public static Mat matrix(int[] frame, List<Vec> normals) {
        return new Mat(normals.get(frame[0]), normals.get(frame[1]), normals.get(frame[2])).transpose();
    }

    private static List<Vec> normals(Polyhedron d, int[] opposite) {
        List<Vec> normals = new ArrayList<>();
        for (int f = 0; f < opposite.length; f++) {
            if (opposite[f] < f) {
                normals.add(normals.get(opposite[f]).negate());
            } else {
                Vec normal = d.normal(f);
                normals.add(normal.scale(normal.dot(d.corner(f, 0)).inverse()));
            }
        }
        return normals;
    }
}
