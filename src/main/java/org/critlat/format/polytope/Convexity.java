package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.critlat.expression.InputException;
import org.critlat.expression.Numerals;
import org.critlat.format.table.Polygon;
import org.critlat.format.text.Notes;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a mesh is the boundary of its hull, up to its rounding.
 *
 * <p>A face lies in the boundary exactly when the mean of its corners does. Unlike a test of the face's own plane, that
 * is not upset by slivers, and needs no orientation.
 */
final class Convexity {
    /** A facet's plane, moved inward by as much as rounding can explain. */
    private record Support(Box normal, Interval level) {}

    private final Polyhedron hull;
    private final List<Vec> points;
    private final Real tolerance;
    /** For each point, the facets that have it as a vertex. */
    private final List<List<Integer>> facetsAt;

    private final @Nullable Support[] planes;
    private int lastFound;

    Convexity(Polyhedron hull, List<Vec> points, Numerals decimals) {
        this.hull = hull;
        this.points = points;
        planes = new Support[hull.facets().size()];
        Map<Vec, List<Integer>> byVertex = new HashMap<>();
        List<List<Integer>> around = hull.vertices().stream()
                .map(vertex -> byVertex.computeIfAbsent(vertex, key -> new ArrayList<>()))
                .toList();
        for (int f = 0; f < planes.length; f++) {
            Meter.charge(200);
            for (int v : hull.facets().get(f)) around.get(v).add(f);
        }
        facetsAt = points.stream()
                .map(point -> byVertex.getOrDefault(point, List.of()))
                .toList();
        // Both the face and the facet above it may have moved.
        double slack = 2 * decimals.error(size(hull));
        tolerance = Double.isFinite(slack) ? Real.exactly(slack) : Real.ZERO;
    }

    /** Whether rounding alone may have given a polygon its thickness. That is measured across the largest facet. */
    static boolean isNearlyFlat(Polyhedron hull, Numerals decimals) {
        double[] areas = hull.facets().stream()
                .mapToDouble(facet -> area(hull.vertices(), facet))
                .toArray();
        int largest = 0;
        for (int f = 1; f < areas.length; f++) largest = areas[f] > areas[largest] ? f : largest;
        Box normal = hull.normal(largest).box();
        Box corner = hull.corner(largest, 0).box();
        double reach =
                4 * decimals.error(size(hull)) * Math.sqrt(normal.dot(normal).mid());
        return hull.vertices().stream()
                .allMatch(v -> normal.dot(corner.subtract(v.box())).mid() < reach);
    }

    private static double size(Polyhedron hull) {
        double size = 0;
        for (Vec vertex : hull.vertices()) {
            Meter.charge(200);
            for (double x : Floats.of(vertex)) size = Math.max(size, Math.abs(x));
        }
        return size;
    }

    void check(List<Polygon> faces, Notes notes) {
        for (int i = 0; i < faces.size(); i++) {
            if (!isOnBoundary(faces.get(i).corners())) {
                throw new InputException(
                        "",
                        faces.get(i).line(),
                        "the mesh is non-convex: face " + (i + 1) + " of " + faces.size()
                                + " passes inside its convex hull; use --hull to take the hull instead");
            }
        }
        double covered =
                faces.stream().mapToDouble(face -> area(points, face.corners())).sum();
        double whole = hull.facets().stream()
                .mapToDouble(facet -> area(hull.vertices(), facet))
                .sum();
        if (covered < 0.99 * whole) notes.add("the mesh is not closed; the convex hull of its vertices is taken");
    }

    private boolean isOnBoundary(int[] corners) {
        List<Integer> fewest = facetsAt.get(corners[0]);
        for (int p : corners) fewest = facetsAt.get(p).size() < fewest.size() ? facetsAt.get(p) : fewest;
        for (Integer f : fewest) {
            Meter.charge((long) corners.length * fewest.size());
            int k = 0;
            while (k < corners.length && facetsAt.get(corners[k]).contains(f)) k++;
            if (k == corners.length) return true;
        }
        Box sum = Box.of(0, 0, 0);
        for (int p : corners) sum = sum.add(points.get(p).box());
        if (touches(corners, sum, lastFound)) return true;
        for (int p : corners) {
            for (int f : facetsAt.get(p)) {
                if (touches(corners, sum, f)) return true;
            }
        }
        for (int f = 0; f < planes.length; f++) {
            if (touches(corners, sum, f)) return true;
        }
        return false;
    }

    /** Whether the mean of the corners, whose sum is enclosed, lies in a facet's plane. Intervals mostly decide. */
    private boolean touches(int[] corners, Box sum, int facet) {
        Meter.charge(200);
        Support plane = planes[facet];
        if (plane == null) {
            Box first = hull.corner(facet, 0).box();
            Box normal = hull.corner(facet, 1)
                    .box()
                    .subtract(first)
                    .cross(hull.corner(facet, 2).box().subtract(first));
            Interval length = abs(normal.x()).add(abs(normal.y())).add(abs(normal.z()));
            plane = new Support(normal, normal.dot(first).subtract(length.multiply(tolerance.interval())));
            planes[facet] = plane;
        }
        Interval height = plane.normal().dot(sum).subtract(plane.level().multiply(corners.length));
        boolean touches = height.isPositive() || (!height.isNegative() && touchesExactly(corners, facet));
        if (touches) lastFound = facet;
        return touches;
    }

    private static Interval abs(Interval x) {
        return new Interval(Math.max(0, Math.max(x.lo(), -x.hi())), Math.max(x.hi(), -x.lo()));
    }

    private boolean touchesExactly(int[] corners, int facet) {
        Vec sum = Vec.ZERO;
        for (int p : corners) sum = sum.add(points.get(p));
        Vec normal = hull.normal(facet);
        Real reach =
                normal.x().abs().add(normal.y().abs()).add(normal.z().abs()).multiply(tolerance);
        return normal.side(
                        sum, normal.dot(hull.corner(facet, 0)).subtract(reach).multiply(corners.length))
                >= 0;
    }

    /** Twice the area, roughly. */
    private static double area(List<Vec> points, int[] corners) {
        Meter.charge(300L * corners.length);
        Box first = points.get(corners[0]).box();
        double area = 0;
        for (int k = 2; k < corners.length; k++) {
            Box cross = points.get(corners[k - 1])
                    .box()
                    .subtract(first)
                    .cross(points.get(corners[k]).box().subtract(first));
            area += Math.sqrt(Math.abs(cross.dot(cross).mid()));
        }
        return area;
    }
}
