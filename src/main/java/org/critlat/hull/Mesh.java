package org.critlat.hull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/** The triangulated boundary of a convex hull that grows one point at a time. Every decision is exact. */
final class Mesh {
    /** A triangle, anticlockwise from outside. */
    final class Triangle {
        final int[] corners;
        /** Entry k lies across the edge from corner k to corner k + 1. */
        private final Triangle[] across = new Triangle[3];

        private final Box roughNormal;
        private @Nullable Vec normal;
        private boolean removed;
        private boolean merged;

        private Triangle(int a, int b, int c) {
            Meter.charge(300);
            corners = new int[] {a, b, c};
            Box origin = points.get(a).box();
            roughNormal = points.get(b)
                    .box()
                    .subtract(origin)
                    .cross(points.get(c).box().subtract(origin));
        }

        /** How much further out p is than q, in units of this triangle's own. */
        Interval rise(Site p, Site q) {
            Meter.charge(50);
            return roughNormal.dot(p.box().subtract(q.box()));
        }

        /** The exact sign of {@link #rise}. */
        int compare(Site p, Site q) {
            int sign = rise(p, q).knownSign();
            if (sign != 0 || p.equals(q)) return sign;
            if (normal == null)
                normal = corner(1).directionFrom(corner(0)).cross(corner(2).directionFrom(corner(0)));
            return normal.dot(p.directionFrom(q)).signum();
        }

        /** Positive if p is beyond this triangle's plane, and zero if on it. */
        int side(Site p) {
            return compare(p, corner(0));
        }

        Site corner(int k) {
            return points.get(corners[k]);
        }

        private int indexOf(int point) {
            return corners[0] == point ? 0 : corners[1] == point ? 1 : 2;
        }
    }

    /** The triangles that one insertion took away, and those it made. */
    record Change(List<Triangle> removed, List<Triangle> added) {}

    /**
     * The finished hull.
     *
     * @param vertices the points that are vertices, by their order of insertion, sorted lexicographically
     * @param facets cycles of positions in {@code vertices}
     */
    record Faces(int[] vertices, List<int[]> facets) {}

    private final List<Site> points;
    /** Every triangle made so far, removed ones too. */
    private final List<Triangle> triangles = new ArrayList<>();

    private int visited;

    /** Starts from four affinely independent points. */
    Mesh(List<Site> simplex) {
        points = new ArrayList<>(simplex);
        boolean flip = new Triangle(0, 1, 2).side(points.get(3)) > 0;
        int b = flip ? 2 : 1;
        int c = flip ? 1 : 2;
        triangles.addAll(
                List.of(new Triangle(0, b, c), new Triangle(0, 3, b), new Triangle(b, 3, c), new Triangle(c, 3, 0)));
        for (Triangle t : triangles) {
            for (Triangle u : triangles) {
                for (int k = 0; k < 9; k++) {
                    int i = k / 3;
                    int j = k % 3;
                    if (t.corners[i] == u.corners[(j + 1) % 3] && t.corners[(i + 1) % 3] == u.corners[j]) {
                        t.across[i] = u;
                    }
                }
            }
        }
    }

    /** The four triangles of the simplex. */
    List<Triangle> firstTriangles() {
        return List.copyOf(triangles.subList(0, 4));
    }

    /** The oldest triangle of the present hull that this has not yet returned, or null. */
    @Nullable
    Triangle nextUnvisited() {
        while (visited < triangles.size()) {
            Triangle t = triangles.get(visited++);
            if (!t.removed) return t;
        }
        return null;
    }

    /** Adds a point that lies strictly beyond the given triangle. */
    Change insert(Site point, Triangle seen) {
        int index = points.size();
        points.add(point);
        List<Triangle> removed = new ArrayList<>(List.of(seen));
        List<Triangle> added = new ArrayList<>();
        Map<Integer, Triangle> byFirstCorner = new HashMap<>();
        seen.removed = true;
        for (int i = 0; i < removed.size(); i++) {
            Triangle t = removed.get(i);
            for (int k = 0; k < 3; k++) {
                Triangle next = t.across[k];
                if (next.removed) continue;
                if (next.side(point) > 0) {
                    next.removed = true;
                    removed.add(next);
                } else {
                    Triangle made = new Triangle(t.corners[k], t.corners[(k + 1) % 3], index);
                    made.across[0] = next;
                    next.across[next.indexOf(made.corners[1])] = made;
                    added.add(made);
                    byFirstCorner.put(made.corners[0], made);
                }
            }
        }
        for (Triangle t : added) {
            t.across[1] = Objects.requireNonNull(byFirstCorner.get(t.corners[1]));
            t.across[1].across[2] = t;
        }
        triangles.addAll(added);
        return new Change(removed, added);
    }

    /** Merges coplanar triangles and drops the points that lie inside facets or edges. */
    Faces faces() {
        List<List<Integer>> rims = new ArrayList<>();
        int[] rimsThrough = new int[points.size()];
        for (Triangle t : triangles) {
            if (!t.removed && !t.merged) rims.add(rim(t));
        }
        rims.forEach(rim -> rim.forEach(p -> rimsThrough[p]++));
        List<Integer> vertices = new ArrayList<>();
        for (int p = 0; p < points.size(); p++) {
            if (rimsThrough[p] >= 3) vertices.add(p);
        }
        vertices.sort(Comparator.comparing(points::get, Site::compare));
        int[] position = new int[points.size()];
        for (int i = 0; i < vertices.size(); i++) position[vertices.get(i)] = i;
        List<int[]> facets = new ArrayList<>();
        for (List<Integer> rim : rims) {
            Meter.charge(200L * rim.size());
            int[] cycle = rim.stream()
                    .filter(p -> rimsThrough[p] >= 3)
                    .mapToInt(p -> position[p])
                    .toArray();
            int least = 0;
            for (int k = 1; k < cycle.length; k++) least = cycle[k] < cycle[least] ? k : least;
            int[] rotated = new int[cycle.length];
            for (int k = 0; k < cycle.length; k++) rotated[k] = cycle[(least + k) % cycle.length];
            facets.add(rotated);
        }
        facets.sort(Arrays::compare);
        return new Faces(vertices.stream().mapToInt(p -> p).toArray(), List.copyOf(facets));
    }

    private List<Integer> rim(Triangle first) {
        TreeMap<Integer, Integer> successor = new TreeMap<>();
        Deque<Triangle> open = new ArrayDeque<>(List.of(first));
        first.merged = true;
        while (!open.isEmpty()) {
            Triangle t = open.pop();
            for (int k = 0; k < 3; k++) {
                Triangle next = t.across[k];
                if (t.side(next.corner((next.indexOf(t.corners[k]) + 1) % 3)) != 0) {
                    successor.put(t.corners[k], t.corners[(k + 1) % 3]);
                } else if (!next.merged) {
                    next.merged = true;
                    open.push(next);
                }
            }
        }
        List<Integer> rim = new ArrayList<>();
        for (int p = successor.firstKey();
                rim.size() < successor.size();
                p = Objects.requireNonNull(successor.get(p))) {
            rim.add(p);
        }
        return rim;
    }
}
