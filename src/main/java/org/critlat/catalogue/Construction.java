package org.critlat.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Tower;
import org.critlat.algebra.Trigonometry;
import org.critlat.hull.Hull;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;

/**
 * Builds a solid with regular faces and edge 2, step by step. Its points are kept with each axis scaled, so that only
 * affine invariants enter the tower. The square roots that undo the scaling come last, and the solver works below them.
 */
final class Construction {
    private static final Real HALF = Real.of(1, 2);
    private static final Real SQUARED_EDGE = Real.of(4);

    /** Nearly the x-axis, but parallel to no symmetry of a face. */
    private static final double[] FRONT = {1, 0.01, 0.001};

    private final Tower tower;
    private final List<Vec> points;
    /** The squared length of each axis's unit. While the points are a polygon, that of the z-axis is open, and 0. */
    private Vec metric;

    private Construction(Tower tower, List<Vec> points, Vec metric) {
        this.tower = tower;
        this.points = new ArrayList<>(points);
        this.metric = metric;
    }

    /** From a solid whose edges are equal. */
    static Construction of(Polyhedron solid) {
        Vec edge = solid.corner(0, 1).subtract(solid.corner(0, 0));
        return new Construction(
                new Tower(Fields.of(solid)),
                solid.vertices(),
                Vec.of(1, 1, 1).scale(SQUARED_EDGE.divide(edge.dot(edge))));
    }

    /** A regular polygon, with the apothem of its first edge as the unit of the x-axis. */
    static Construction polygon(int sides) {
        Tower tower = new Tower();
        Real cos = Trigonometry.cos(Real.of(2, sides), tower);
        List<Vec> corners = new ArrayList<>(List.of(Vec.of(1, -1, 0), Vec.of(1, 1, 0)));
        for (int k = 2; k < sides; k++) {
            corners.add(corners.get(k - 1).scale(cos.multiply(2)).subtract(corners.get(k - 2)));
        }
        Real apothem = Real.ONE.add(cos).divide(Real.ONE.subtract(cos));
        return new Construction(tower, corners, new Vec(apothem, Real.ONE, Real.ZERO));
    }

    Polyhedron solid() {
        Vec units = metric.map(tower::sqrt);
        return Hull.of(points.stream().map(p -> times(p, units)).toList());
    }

    /** The steps are listed in polytopes/johnson/solids.txt. */
    void apply(String step, double[] direction) {
        List<Vec> face = furthest(direction);
        switch (step) {
            case "diminish" -> points.removeAll(face);
            case "gyrate" -> {
                points.removeAll(face);
                points.addAll(scaled(face, Real.of(-1), face));
            }
            case "pyramid" -> raise(List.of(centre(face)), face);
            case "prism" -> raise(face, face);
            case "antiprism" ->
                raise(scaled(midpoints(face, 0, 1), halfAngleCosine(face.size()).inverse(), face), face);
            case "cupola", "gyrocupola" -> raise(roof(face, firstEdge(face, step)), face);
            case "rotunda", "gyrorotunda" -> rotunda(face, firstEdge(face, step));
            default -> throw new IllegalStateException("no such step: " + step);
        }
    }

    /** The top of a cupola, seen from above: it has a vertex towards every second edge of the face. */
    private List<Vec> roof(List<Vec> face, int edge) {
        Real factor = Real.ONE.add(halfAngleCosine(face.size() / 2)).inverse();
        return scaled(midpoints(face, edge, 2), factor, face);
    }

    /** A rotunda has a cupola's top, tau times as high as the apexes of its lower triangles. */
    private void rotunda(List<Vec> face, int edge) {
        Real factor = Real.of(2).divide(tower.sqrt(Real.of(5)));
        Vec rise = raise(scaled(midpoints(face, edge + 1, 2), factor, face), face)
                .scale(halfAngleCosine(5).multiply(2));
        roof(face, edge).forEach(p -> points.add(p.add(rise)));
    }

    /** Adds points of a face's plane, moved out until they are an edge away from its nearest corners, by the result. */
    private Vec raise(List<Vec> ring, List<Vec> face) {
        Real squaredHeight = SQUARED_EDGE.subtract(Collections.min(face.stream()
                .map(corner -> squaredLength(corner.subtract(ring.get(0))))
                .toList()));
        if (isFlat()) metric = new Vec(metric.x(), metric.y(), squaredHeight);
        Vec across = face.get(1).subtract(face.get(0)).cross(face.get(2).subtract(face.get(0)));
        Vec normal = times(across, metric.map(Real::inverse));
        Real largest = Collections.max(normal.map(Real::abs).entries());
        Vec plain = normal.scale(largest.inverse());
        Vec rise = plain.scale(tower.sqrt(squaredHeight.divide(squaredLength(plain))));
        points.addAll(ring.stream().map(p -> p.add(rise)).toList());
        return rise;
    }

    /** The vertex in exactly this direction, or else the facet that faces it best, anticlockwise from outside. */
    private List<Vec> furthest(double[] direction) {
        if (isFlat()) return List.copyOf(points);
        Polyhedron hull = Hull.of(points);
        Vec inverse = metric.map(Real::inverse);
        for (int f = 0; f < hull.facets().size(); f++) {
            if (cosine(times(hull.normal(f), inverse), direction) > 1 - 1e-9) {
                return Arrays.stream(hull.facets().get(f))
                        .mapToObj(hull.vertices()::get)
                        .toList();
            }
        }
        return List.of(Collections.max(points, Comparator.comparingDouble(p -> cosine(p, direction))));
    }

    /** The edge of a face towards which the top of a cupola or rotunda has a vertex. */
    private int firstEdge(List<Vec> face, String step) {
        Vec centre = centre(face);
        List<Vec> midpoints = midpoints(face, 0, 1);
        int edge = IntStream.range(0, face.size())
                .boxed()
                .max(Comparator.comparingDouble(k -> cosine(midpoints.get(k).subtract(centre), FRONT)))
                .orElseThrow();
        return step.startsWith("gyro") ? edge + 1 : edge;
    }

    private boolean isFlat() {
        return metric.z().isZero();
    }

    private Real halfAngleCosine(int sides) {
        return Trigonometry.cos(Real.of(1, sides), tower);
    }

    private Real squaredLength(Vec v) {
        return times(v, v).dot(metric);
    }

    /** Of the angle between a vector in the scaled coordinates and one in the true. */
    private double cosine(Vec v, double[] direction) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += v.get(k).doubleValue() * Math.sqrt(metric.get(k).doubleValue()) * direction[k];
        }
        return sum
                / Math.sqrt(squaredLength(v).doubleValue()
                        * Arrays.stream(direction).map(c -> c * c).sum());
    }

    private static List<Vec> midpoints(List<Vec> face, int first, int stride) {
        int n = face.size();
        return IntStream.iterate(first, k -> k < first + n, k -> k + stride)
                .mapToObj(k -> face.get(k % n).add(face.get((k + 1) % n)).scale(HALF))
                .toList();
    }

    private static List<Vec> scaled(List<Vec> ring, Real factor, List<Vec> face) {
        Vec centre = centre(face);
        return ring.stream()
                .map(p -> p.subtract(centre).scale(factor).add(centre))
                .toList();
    }

    private static Vec centre(List<Vec> face) {
        return face.stream().reduce(Vec.ZERO, Vec::add).scale(Real.of(1, face.size()));
    }

    private static Vec times(Vec a, Vec b) {
        return new Vec(a.x().multiply(b.x()), a.y().multiply(b.y()), a.z().multiply(b.z()));
    }
}
