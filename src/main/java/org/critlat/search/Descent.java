package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.critlat.kernel.work.Meter;

/**
 * Local descent by a sequence of linear programs. It uses no theorem and promises no optimum: it turns the
 * best lattices of an inner body into good ones for the true body.
 */
public final class Descent {
    private static final int STEPS = 60;

    private Descent() {}

    /** The local minimum near a fairly reduced basis, scaled so that it just packs. */
    public static double[] from(Norm gauge, double[] start) {
        double[] w = gauge.tighten(start);
        double radius = 0.1;
        for (int i = 0; i < STEPS && radius > 1e-8; i++) {
            double[] next = gauge.tighten(Floats.multiply(w, strain(gauge, w, radius)));
            if (Floats.volume(next) > Floats.volume(w) * (1 - 0.02 * radius * radius)) radius /= 3;
            if (Floats.volume(next) < Floats.volume(w)) w = next;
        }
        return w;
    }

    /** The map I + E, with |E_ij| <= radius, of least trace that keeps each near point beyond its facet's plane. */
    private static double[] strain(Norm gauge, double[] w, double radius) {
        // The unknowns are E_ij / radius + 1, between 0 and 2.
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int[] u : gauge.pointsWithin(w, 1 + 5 * radius)) {
            double[] x = Floats.at(w, u);
            double[] normal = gauge.normalAt(x);
            double[] row = new double[9];
            Arrays.setAll(row, k -> x[k / 3] * normal[k % 3]);
            double least =
                    (1 - Floats.dot(normal, x)) / radius + Arrays.stream(row).sum();
            constraints.add(new LinearConstraint(row, Relationship.GEQ, least));
        }
        for (int k = 0; k < 9; k++) {
            double[] unit = new double[9];
            unit[k] = 1;
            constraints.add(new LinearConstraint(unit, Relationship.LEQ, 2));
        }
        // The library's solver takes some tens of pivots, each over a square table.
        Meter.charge(50L * constraints.size() * constraints.size());
        double[] identity = Floats.identity();
        try {
            double[] point = new SimplexSolver()
                    .optimize(
                            new MaxIter(500),
                            new LinearObjectiveFunction(identity, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true))
                    .getPoint();
            return Floats.plus(
                    identity, radius, Arrays.stream(point).map(e -> e - 1).toArray());
        } catch (MathIllegalStateException stuck) {
            return identity;
        }
    }
}
