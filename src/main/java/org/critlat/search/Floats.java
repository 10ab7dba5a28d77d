package org.critlat.search;

/** Floating-point vectors, and 3 by 3 matrices stored as nine numbers row by row. */
public final class Floats {
    private Floats() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) sum += a[k] * b[k];
        return sum;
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

    public static double[] mean(double[][] points) {
        double[] sum = new double[points[0].length];
        for (double[] p : points) {
            for (int k = 0; k < sum.length; k++) sum[k] += p[k] / points.length;
        }
        return sum;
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

    public static double det(double[] w) {
        return rows(w, w, w);
    }

    /** The symmetric trilinear form whose value at (w, w, w) is det w. */
    public static double mixed(double[] a, double[] b, double[] c) {
        return (rows(a, b, c) + rows(a, c, b) + rows(b, a, c) + rows(b, c, a) + rows(c, a, b) + rows(c, b, a)) / 6;
    }

    /** The determinant of the first row of a, the second of b and the third of c. */
    private static double rows(double[] a, double[] b, double[] c) {
        return a[0] * (b[4] * c[8] - b[5] * c[7])
                + a[1] * (b[5] * c[6] - b[3] * c[8])
                + a[2] * (b[3] * c[7] - b[4] * c[6]);
    }

    public static double[] multiply(double[] a, double[] b) {
        double[] product = new double[9];
        for (int k = 0; k < 9; k++) {
            for (int j = 0; j < 3; j++) product[k] += a[k / 3 * 3 + j] * b[3 * j + k % 3];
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
}
