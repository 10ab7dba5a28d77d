package org.critlat.kernel.cell;

import org.jspecify.annotations.Nullable;

/**
 * Guesses whether A + B meets C, by the simplex method: it follows the ray from a point of A + B - C towards the
 * origin. It only saves time. A yes keeps a case, and a direction has still to be confirmed.
 */
final class Meeting {
    /** The answer if the origin is within 1e-10 of A + B - C. */
    static final double[] MEETS = {};

    /** The first steps from the starting point are so short that they hardly leave A + B - C. */
    private static final double SHORT = 1e-12;

    /** A smaller gap is left to the normals of A + B - C, so that every checker can confirm it by them. */
    private static final double WIDE = 1e-5;

    private Meeting() {}

    /** {@link #MEETS}, or a direction in which A + B lies well below C, or null if neither is found quickly. */
    static double @Nullable [] guess(Patch a, Patch b, Patch c) {
        double[] goal = new double[3];
        double[][] steps = new double[3][3];
        for (int k = 0; k < 3; k++) {
            goal[k] = c.centre()[k] - a.centre()[k] - b.centre()[k];
            steps[k][k] = goal[k] < 0 ? -SHORT : SHORT;
        }
        double[][] duals = new double[3][3];
        double[] weights = new double[3];
        for (int round = 0; round < 20; round++) {
            for (int i = 0; i < 3; i++) cross(steps[(i + 1) % 3], steps[(i + 2) % 3], duals[i]);
            double scale = 1 / dot(duals[0], steps[0]);
            double[] n = new double[3];
            for (int i = 0; i < 3; i++) {
                weights[i] = Math.max(0, scale * dot(duals[i], goal));
                for (int k = 0; k < 3; k++) n[k] += scale * duals[i][k];
            }
            if (weights[0] + weights[1] + weights[2] <= 1 + 1e-11) return reaches(steps, weights, goal) ? MEETS : null;
            int p = a.highest(n[0], n[1], n[2]);
            int q = b.highest(n[0], n[1], n[2]);
            int r = c.highest(-n[0], -n[1], -n[2]);
            double[] next = new double[3];
            for (int k = 0; k < 3; k++) next[k] = a.mid()[p + k] + b.mid()[q + k] - c.mid()[r + k];
            if (dot(n, next) < -WIDE * Math.sqrt(dot(n, n))) return n;
            for (int k = 0; k < 3; k++) next[k] += goal[k];
            int leaving = -1;
            double ratio = Double.POSITIVE_INFINITY;
            for (int i = 0; i < 3; i++) {
                double share = scale * dot(duals[i], next);
                if (!(share > 1e-9 && weights[i] < ratio * share)) continue;
                ratio = weights[i] / share;
                leaving = i;
            }
            if (leaving < 0 || dot(n, next) < 1 + 1e-12) return null;
            steps[leaving] = next;
        }
        return null;
    }

    private static boolean reaches(double[][] steps, double[] weights, double[] goal) {
        double miss = 0;
        for (int k = 0; k < 3; k++)
            miss += Math.abs(weights[0] * steps[0][k] + weights[1] * steps[1][k] + weights[2] * steps[2][k] - goal[k]);
        return miss < 1e-11;
    }

    private static void cross(double[] u, double[] v, double[] product) {
        product[0] = u[1] * v[2] - u[2] * v[1];
        product[1] = u[2] * v[0] - u[0] * v[2];
        product[2] = u[0] * v[1] - u[1] * v[0];
    }

    private static double dot(double[] u, double[] v) {
        return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
    }
}
