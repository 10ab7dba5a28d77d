package org.critlat.search;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Step R2 in floating point: the one point of a face's affine hull where |det| has zero gradient and a positive
 * definite Hessian, by Newton's method.
 */
public final class FaceMinimum {
    private FaceMinimum() {}

    /** Null if Newton's method finds no such point from the centre or any corner. It may lie outside the face. */
    public static double @Nullable [] find(double[][] corners, int dimension) {
        double[] centre = Floats.mean(corners);
        double[][] axes = axes(corners, centre, dimension);
        if (axes.length == 0) return null;
        double[] found = newton(centre, axes);
        for (int i = 0; i < corners.length && found == null; i++) found = newton(corners[i], axes);
        return found;
    }

    /** Orthonormal directions along the face; fewer than its dimension if it is too thin to tell. */
    public static double[][] axes(double[][] corners, double[] centre, int dimension) {
        List<double[]> axes = new ArrayList<>();
        double[][] rest = new double[corners.length][];
        for (int i = 0; i < rest.length; i++) rest[i] = Floats.plus(corners[i], -1, centre);
        while (axes.size() < dimension) {
            double[] longest = rest[0];
            for (double[] d : rest) longest = Floats.dot(d, d) > Floats.dot(longest, longest) ? d : longest;
            if (Floats.norm(longest) < 1e-9) break;
            double[] axis = Floats.unit(longest);
            axes.add(axis);
            for (int i = 0; i < rest.length; i++) rest[i] = Floats.plus(rest[i], -Floats.dot(rest[i], axis), axis);
        }
        return axes.toArray(double[][]::new);
    }

    private static double @Nullable [] newton(double[] start, double[][] axes) {
        Meter.charge(2000);
        int r = axes.length;
        double[] w = start;
        double sign = Floats.det(w) < 0 ? -1 : 1;
        double[][] system = new double[r][r + 1];
        for (int iteration = 0; iteration < 40; iteration++) {
            for (int i = 0; i < r; i++) {
                system[i][r] = -3 * sign * Floats.mixed(w, w, axes[i]);
                for (int j = 0; j <= i; j++) {
                    system[i][j] = 6 * sign * Floats.mixed(w, axes[i], axes[j]);
                    system[j][i] = system[i][j];
                }
            }
            if (!eliminate(system)) return null;
            double moved = 0;
            for (int i = 0; i < r; i++) {
                double t = system[i][r] / system[i][i];
                w = Floats.plus(w, t, axes[i]);
                moved += Math.abs(t);
            }
            if (moved < 1e-10) return w;
            if (moved > 1e3) return null;
        }
        return null;
    }

    /** Makes the system diagonal; false if its matrix is not positive definite. */
    private static boolean eliminate(double[][] system) {
        for (int i = 0; i < system.length; i++) {
            if (!(system[i][i] > 1e-9)) return false;
            for (int j = 0; j < system.length; j++) {
                double factor = j == i ? 0 : system[j][i] / system[i][i];
                for (int k = 0; k <= system.length; k++) system[j][k] -= factor * system[i][k];
            }
        }
        return true;
    }
}
