package org.critlat.kernel.cell;

import org.critlat.kernel.work.Meter;

/** The symmetric trilinear form m with m(W, W, W) = det W, in plain floating point. A matrix is nine numbers, row by row. */
public final class Trilinear {
    private Trilinear() {}

    /** Whether, for one sign s, s * m is above the bound at every triple of the matrices. */
    public static boolean exceeds(double[][] points, double bound) {
        double[] form = new double[9];
        double sign = 0;
        for (int i = 0; i < points.length; i++) {
            Meter.charge((i + 12L) * (i + 1) * 2);
            for (int j = 0; j <= i; j++) {
                polar(points[i], points[j], form);
                for (int k = 0; k <= j; k++) {
                    double value = dot(form, points[k]);
                    if (i == 0) sign = Math.signum(value);
                    if (!(sign * value > bound)) return false;
                }
            }
        }
        return true;
    }

    /** Writes the coefficients of m(a, b, .) into an array. */
    public static void polar(double[] a, double[] b, double[] form) {
        for (int row = 0; row < 9; row += 3) {
            int r = row == 6 ? 0 : row + 3;
            int s = row == 0 ? 6 : row - 3;
            form[row] = (a[r + 1] * b[s + 2] - a[r + 2] * b[s + 1] + b[r + 1] * a[s + 2] - b[r + 2] * a[s + 1]) / 6;
            form[row + 1] = (a[r + 2] * b[s] - a[r] * b[s + 2] + b[r + 2] * a[s] - b[r] * a[s + 2]) / 6;
            form[row + 2] = (a[r] * b[s + 1] - a[r + 1] * b[s] + b[r] * a[s + 1] - b[r + 1] * a[s]) / 6;
        }
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0]
                + a[1] * b[1]
                + a[2] * b[2]
                + (a[3] * b[3] + a[4] * b[4] + a[5] * b[5])
                + (a[6] * b[6] + a[7] * b[7] + a[8] * b[8]);
    }
}
