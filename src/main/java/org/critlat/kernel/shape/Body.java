package org.critlat.kernel.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;

/**
 * The difference body in frame coordinates, where the search, the exact pass and the proof all work.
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
    /** Takes a frame in which the body is round: no normal has a coordinate much above 1. */
    public static Body of(Polyhedron difference) {
        int[][] neighbours = neighbours(difference);
        int[] opposite = opposites(difference);
        List<Vec> normals = normals(difference, opposite);
        int[] frame = {0, neighbours[0][0], neighbours[0][1]};
        while (improve(frame, normals)) {
            // Each exchange multiplies the frame's determinant by more than 1, so this ends.
        }
        if (matrix(frame, normals).det().signum() < 0) frame[2] = opposite[frame[2]];
        return inFrame(difference, frame, normals, opposite);
    }

    /**
     * The vertices must be sorted, so that opposite ones stand at opposite ends of the list.
     *
     * @throws IllegalArgumentException unless the frame's normals have a positive determinant
     */
    public static Body of(Polyhedron difference, int[] frame) {
        int[] opposite = opposites(difference);
        return inFrame(difference, frame, normals(difference, opposite), opposite);
    }

    private static Body inFrame(Polyhedron difference, int[] frame, List<Vec> normals, int[] opposite) {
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
        return new Body(image, mapped, frame, toFrame, opposite, neighbours(difference));
    }

    public int size() {
        return normals.size();
    }

    /** -1 if the point is inside the body, 0 if on its boundary, 1 if outside. */
    public int locate(Vec point) {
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

    /** The least factor by which the body must be scaled to hold the point. */
    public Real gauge(Vec point) {
        Real largest = Real.ZERO;
        for (Vec normal : normals) {
            if (normal.side(point, largest) > 0) largest = normal.dot(point);
        }
        return largest;
    }

    private static boolean improve(int[] frame, List<Vec> normals) {
        Mat back = matrix(frame, normals).inverse();
        double best = 1.01;
        int axis = -1;
        int facet = -1;
        for (int f = 0; f < normals.size(); f++) {
            for (int i = 0; i < 3; i++) {
                Interval value = back.row(i).box().dot(normals.get(f).box());
                if (!(value.hi() - value.lo() < 1e-3))
                    value = back.row(i).dot(normals.get(f)).interval();
                double size = Double.isNaN(value.mid()) ? Double.MAX_VALUE : Math.abs(value.mid());
                if (size > best) {
                    best = size;
                    axis = i;
                    facet = f;
                }
            }
        }
        if (axis >= 0) frame[axis] = facet;
        return axis >= 0;
    }

    private static Mat matrix(int[] frame, List<Vec> normals) {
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

    private static int[] opposites(Polyhedron d) {
        Map<List<Integer>, Integer> owner = owners(d);
        int last = d.vertices().size() - 1;
        return d.facets().stream()
                .mapToInt(cycle -> Objects.requireNonNull(owner.get(List.of(last - cycle[1], last - cycle[0]))))
                .toArray();
    }

    private static int[][] neighbours(Polyhedron d) {
        Map<List<Integer>, Integer> owner = owners(d);
        int[][] neighbours = new int[d.facets().size()][];
        for (int f = 0; f < neighbours.length; f++) {
            int[] cycle = d.facets().get(f);
            neighbours[f] = new int[cycle.length];
            for (int k = 0; k < cycle.length; k++) {
                neighbours[f][k] = Objects.requireNonNull(owner.get(List.of(cycle[(k + 1) % cycle.length], cycle[k])));
            }
        }
        return neighbours;
    }

    /** The facet in whose cycle each directed edge occurs. */
    private static Map<List<Integer>, Integer> owners(Polyhedron d) {
        Map<List<Integer>, Integer> owner = new HashMap<>();
        for (int f = 0; f < d.facets().size(); f++) {
            int[] cycle = d.facets().get(f);
            for (int k = 0; k < cycle.length; k++) owner.put(List.of(cycle[k], cycle[(k + 1) % cycle.length]), f);
        }
        return owner;
    }
}
