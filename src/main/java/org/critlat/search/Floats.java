package org.critlat.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.critlat.kernel.cell.Trilinear;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** Floating-point vectors, and 3 by 3 matrices stored as nine numbers row by row. */
public final class Floats {
    private Floats() {}

    public static double[] of(Vec v) {
        return new double[] {v.x().doubleValue(), v.y().doubleValue(), v.z().doubleValue()};
    }

    public static double[] of(Mat m) {
        return ofRows(of(m.a()), of(m.b()), of(m.c()));
    }

    public static double[] ofRows(double[] a, double[] b, double[] c) {
        return new double[] {a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]};
    }

    public static double[] row(double[] matrix, int i) {
        return Arrays.copyOfRange(matrix, 3 * i, 3 * i + 3);
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) sum += a[k] * b[k];
        return sum;
    }

    /** The product of a 3-vector with three consecutive numbers of an array. */
    public static double dot(double[] v, double[] flat, int at) {
        return v[0] * flat[at] + v[1] * flat[at + 1] + v[2] * flat[at + 2];
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** a + t b. */
    public static double[] plus(double[] a, double t, double[] b) {
        double[] sum = new double[a.length];
        for (int k = 0; k < a.length; k++) sum[k] = a[k] + t * b[k];
        return sum;
    }

    public static double[] times(double t, double[] a) {
        return plus(new double[a.length], t, a);
    }

    /** The multiple of length 1. */
    public static double[] unit(double[] a) {
        return times(1 / norm(a), a);
    }

    /** Adds t b to a sum, in place. Any further entries of b are left out. */
    public static void add(double[] sum, double t, double[] b) {
        for (int k = 0; k < sum.length; k++) sum[k] += t * b[k];
    }

    public static double[] mean(double[][] points) {
        double[] sum = new double[points[0].length];
        for (double[] p : points) add(sum, 1.0 / points.length, p);
        return sum;
    }

    /** The sum of the points, each times its weight. */
    public static double[] combination(double[][] points, double[] weights) {
        double[] sum = new double[points[0].length];
        for (int i = 0; i < points.length; i++) add(sum, weights[i], points[i]);
        return sum;
    }

    public static double[] identity() {
        return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }

    public static double[] transpose(double[] m) {
        return new double[] {m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]};
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** The lattice point with coordinates u. */
    public static double[] at(double[] w, int[] u) {
        return new double[] {
            u[0] * w[0] + u[1] * w[3] + u[2] * w[6],
            u[0] * w[1] + u[1] * w[4] + u[2] * w[7],
            u[0] * w[2] + u[1] * w[5] + u[2] * w[8]
        };
    }

    /** A row vector times a matrix. */
    public static double[] image(double[] row, double[] matrix) {
        double[] product = new double[3];
        for (int k = 0; k < 9; k++) product[k % 3] += row[k / 3] * matrix[k];
        return product;
    }

    /** A matrix times a column. */
    public static double[] apply(double[] matrix, double[] column) {
        return new double[] {dot(column, matrix, 0), dot(column, matrix, 3), dot(column, matrix, 6)};
    }

    /** The absolute value of the determinant. */
    public static double volume(double[] w) {
        return Math.abs(det(w));
    }

    public static double det(double[] w) {
        return w[0] * (w[4] * w[8] - w[5] * w[7])
                + w[1] * (w[5] * w[6] - w[3] * w[8])
                + w[2] * (w[3] * w[7] - w[4] * w[6]);
    }

    /** The symmetric trilinear form whose value at (w, w, w) is det w. */
    public static double mixed(double[] a, double[] b, double[] c) {
        return Trilinear.dot(polar(a, b), c);
    }

    /** The coefficients of {@link #mixed} as a linear form in its last argument. */
    public static double[] polar(double[] a, double[] b) {
        double[] form = new double[9];
        Trilinear.polar(a, b, form);
        return form;
    }

    public static double[] multiply(double[] a, double[] b) {
        double[] product = new double[9];
        for (int row = 0; row < 9; row += 3) {
            for (int k = 0; k < 3; k++)
                product[row + k] = a[row] * b[k] + a[row + 1] * b[3 + k] + a[row + 2] * b[6 + k];
        }
        return product;
    }

    public static double[] inverse(double[] w) {
        double[] inverse = new double[9];
        double det = det(w);
        for (int k = 0; k < 9; k++) {
            int r = 3 * ((k + 1) % 3);
            int s = 3 * ((k + 2) % 3);
            int c = (k / 3 + 1) % 3;
            int d = (k / 3 + 2) % 3;
            inverse[k] = (w[r + c] * w[s + d] - w[r + d] * w[s + c]) / det;
        }
        return inverse;
    }

    public static double[] furthest(List<double[]> points, double[] from) {
        return points.stream()
                .max(Comparator.comparingDouble(p -> norm(plus(p, -1, from))))
                .orElseThrow();
    }
}
