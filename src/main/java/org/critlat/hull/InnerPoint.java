package org.critlat.hull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.hull.Halfspaces.Halfspace;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/**
 * A point as deep inside some half-spaces as need be: it maximises t ≤ 1 subject to normal . x + t ≤ bound.
 *
 * @param depth positive if the intersection has an interior, zero if it is flat, negative if it is empty
 * @param conflict if the depth is not positive, the rows that prove it
 * @param line a direction that no row restricts, or zero
 */
record InnerPoint(Vec point, Real depth, List<Integer> conflict, Vec line) {
    /** A vector (x, t). */
    private record Lifted(Vec x, Real t) {
        Real under(Vec normal) {
            return normal.dot(x).add(t);
        }

        Lifted minus(Lifted other, Real factor) {
            return new Lifted(x.subtract(other.x.scale(factor)), t.subtract(other.t.multiply(factor)));
        }

        Lifted over(Real divisor) {
            Real factor = divisor.inverse();
            return new Lifted(x.scale(factor), t.multiply(factor));
        }
    }

    static InnerPoint of(List<Halfspace> rows) {
        List<Integer> basis = new ArrayList<>();
        List<Vec> normals = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Meter.charge(100);
            Halfspace row = rows.get(i);
            if (row.normal().isZero() && row.bound().signum() < 0) {
                return new InnerPoint(Vec.ZERO, row.bound(), List.of(i), Vec.ZERO);
            }
            if (extend(normals, row.normal())) basis.add(i);
        }
        // A made-up row for each free direction gives the programme a vertex, and changes no depth.
        int rank = normals.size();
        for (Vec axis : Mat.IDENTITY.rows()) extend(normals, axis);
        Mat edges = Mat.of(normals).inverse().transpose();
        Vec line = rank < 3 ? edges.c() : Vec.ZERO;
        if (rows.stream().allMatch(row -> row.bound().signum() > 0)) {
            return new InnerPoint(Vec.ZERO, Real.ONE, List.of(), line);
        }
        while (basis.size() < 4) basis.add(-1);
        return optimum(rows, basis, normals, edges, line);
    }

    private static boolean extend(List<Vec> independent, Vec v) {
        boolean extended =
                switch (independent.size()) {
                    case 0 -> !v.isZero();
                    case 1 -> !independent.get(0).cross(v).isZero();
                    case 2 ->
                        !independent.get(0).cross(independent.get(1)).dot(v).isZero();
                    default -> false;
                };
        return extended && independent.add(v);
    }

    /**
     * The dual simplex method, from three rows and t ≤ 1. Edge j loosens basis row j alone. The objective is t, then
     * the three first rows in turn; with that no two ratios tie, so the method cannot cycle.
     */
    private static InnerPoint optimum(
            List<Halfspace> rows, List<Integer> basis, List<Vec> first, Mat inverse, Vec line) {
        List<Lifted> edges = new ArrayList<>();
        inverse.rows().forEach(row -> edges.add(new Lifted(row, Real.ZERO)));
        edges.add(new Lifted(inverse.at(Vec.of(-1, -1, -1)), Real.ONE));
        Lifted point = edges.get(3);
        for (int j = 0; j < 3; j++) {
            if (basis.get(j) >= 0)
                point = point.minus(edges.get(j), rows.get(basis.get(j)).bound().negate());
        }
        for (int entering = violated(rows, point); entering >= 0; entering = violated(rows, point)) {
            Halfspace row = rows.get(entering);
            int leaving = -1;
            Lifted step = point;
            for (int j = 0; j < 4; j++) {
                Real slope = edges.get(j).under(row.normal());
                if (slope.signum() <= 0) continue;
                Lifted candidate = edges.get(j).over(slope);
                if (leaving < 0 || costsLess(candidate, step, first)) {
                    leaving = j;
                    step = candidate;
                }
            }
            point = point.minus(step, point.under(row.normal()).subtract(row.bound()));
            for (int j = 0; j < 4; j++) {
                edges.set(
                        j,
                        j == leaving
                                ? step
                                : edges.get(j).minus(step, edges.get(j).under(row.normal())));
            }
            basis.set(leaving, entering);
        }
        List<Integer> conflict = point.t().signum() > 0
                ? List.of()
                : IntStream.range(0, 4)
                        .filter(j -> !edges.get(j).t().isZero())
                        .mapToObj(basis::get)
                        .toList();
        return new InnerPoint(point.x(), point.t(), conflict, line);
    }

    private static boolean costsLess(Lifted a, Lifted b, List<Vec> first) {
        int order = a.t().compareTo(b.t());
        for (int k = 0; k < 3 && order == 0; k++) order = a.under(first.get(k)).compareTo(b.under(first.get(k)));
        return order < 0;
    }

    /** A row that the point violates, or -1. Intervals pick the worst, which takes few steps. */
    private static int violated(List<Halfspace> rows, Lifted point) {
        Box box = point.x().box();
        int worst = -1;
        double most = 0;
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Meter.charge(100);
            Halfspace row = rows.get(i);
            if (row.normal().isZero()) continue;
            Interval excess = row.normal()
                    .box()
                    .dot(box)
                    .add(point.t().interval())
                    .subtract(row.bound().interval());
            if (excess.knownSign() == 0) open.add(i);
            if (excess.lo() > most) {
                most = excess.lo();
                worst = i;
            }
        }
        if (worst >= 0) return worst;
        return open.stream()
                .filter(i ->
                        point.under(rows.get(i).normal()).compareTo(rows.get(i).bound()) > 0)
                .findFirst()
                .orElse(-1);
    }
}
