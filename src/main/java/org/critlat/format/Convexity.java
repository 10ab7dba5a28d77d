package org.critlat.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.critlat.expression.InputException;
import org.critlat.expression.Numerals;
import org.critlat.format.Draft.Polygon;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a mesh is the boundary of its hull, up to its rounding.
 *
 * <p>A face lies in the boundary exactly when the mean of its corners does. Unlike a test of the face's own plane, that
 * is not upset by slivers, and needs no orientation.
 */
final class Convexity {
    /** A facet's plane, moved inward by as much as rounding can explain. */
    private record Support(Vec normal, Real level) {}

    private final Polyhedron hull;
    private final List<Vec> points;
    private final Real tolerance;
    private final Map<Vec, List<Integer>> facetsAt = new HashMap<>();
    private final @Nullable Support[] planes;
    private int lastFound;

    Convexity(Polyhedron hull, List<Vec> points, Numerals decimals) {
        this.hull = hull;
        this.points = points;
        planes = new Support[hull.facets().size()];
        for (int f = 0; f < planes.length; f++) {
            for (int v : hull.facets().get(f)) {
                facetsAt.computeIfAbsent(hull.vertices().get(v), key -> new ArrayList<>())
                        .add(f);
            }
        }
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
        return hull.vertices().stream()
                .flatMapToDouble(v -> Arrays.stream(v.doubles()))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    void check(List<Polygon> faces, List<String> notes) {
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
        List<List<Integer>> around = Arrays.stream(corners)
                .mapToObj(p -> facetsAt.getOrDefault(points.get(p), List.of()))
                .toList();
        List<Integer> fewest = around.get(0);
        for (List<Integer> facets : around) fewest = facets.size() < fewest.size() ? facets : fewest;
        for (Integer f : fewest) {
            if (around.stream().allMatch(facets -> facets.contains(f))) return true;
        }
        Vec sum = Vec.ZERO;
        for (int p : corners) sum = sum.add(points.get(p));
        Vec mean = sum.scale(Real.of(1, corners.length));
        if (touches(mean, lastFound)) return true;
        for (List<Integer> facets : around) {
            if (facets.stream().anyMatch(f -> touches(mean, f))) return true;
        }
        for (int f = 0; f < planes.length; f++) {
            if (touches(mean, f)) return true;
        }
        return false;
    }

    private boolean touches(Vec point, int facet) {
        Support plane = planes[facet];
        if (plane == null) {
            Vec normal = hull.normal(facet);
            Real reach =
                    normal.x().abs().add(normal.y().abs()).add(normal.z().abs()).multiply(tolerance);
            plane = new Support(normal, normal.dot(hull.corner(facet, 0)).subtract(reach));
            planes[facet] = plane;
        }
        boolean touches = plane.normal().side(point, plane.level()) >= 0;
        if (touches) lastFound = facet;
        return touches;
    }

    /** Twice the area, roughly. */
    private static double area(List<Vec> points, int[] corners) {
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
