package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * Local descent by a sequence of linear programs. It uses no theorem and promises no optimum: it supplies a good lattice
 * when the search cannot finish.
 */
public final class Descent {
    private static final int STARTS = 12;
    private static final int STEPS = 60;

    private Descent() {}

    /** The best basis reached from a few seeded random starts. */
    public static double[] best(Gauge gauge) {
        Random random = new Random(1);
        List<double[]> reached = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            double[] start = {1, 1, 0, 1, 0, 1, 0, 1, 1};
            double[] turn = random.doubles(9, -0.7, 0.7).toArray();
            double[] skew = {1, turn[0], turn[1], -turn[0], 1, turn[2], -turn[1], -turn[2], 1};
            reached.add(from(gauge, Floats.multiply(start, skew)));
        }
        return reached.stream().min(Comparator.comparingDouble(Descent::size)).orElseThrow();
    }

    private static double[] from(Gauge gauge, double[] start) {
        double[] w = gauge.tighten(start);
        double radius = 0.1;
        for (int i = 0; i < STEPS && radius > 1e-8; i++) {
            double[] next = gauge.tighten(Floats.multiply(w, strain(gauge, w, radius)));
            if (size(next) > size(w) * (1 - 0.02 * radius * radius)) radius /= 3;
            if (size(next) < size(w)) w = next;
        }
        return w;
    }

    /** The map I + E, with |E_ij| <= radius, of least trace that keeps each near point beyond its facet's plane. */
    private static double[] strain(Gauge gauge, double[] w, double radius) {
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
        double[] identity = {1, 0, 0, 0, 1, 0, 0, 0, 1};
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

    private static double size(double[] w) {
        return Math.abs(Floats.det(w));
    }
}
