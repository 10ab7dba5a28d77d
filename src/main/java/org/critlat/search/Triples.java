package org.critlat.search;

import org.critlat.kernel.work.Meter;

/** Finds the triple of corners of three polygons at which sign * det W - pull . W is least. One instance serves one thread. */
final class Triples {
    /** Up to this many triples, trying all costs no more than a guess. */
    private static final int FEW = 64;

    private final double[][] polygons = new double[3][];
    private int sign;

    /** Where in each polygon the corner of the latest triple starts. */
    private final int[] found = new int[3];

    void load(double[] a, double[] b, double[] c, int newSign) {
        polygons[0] = a;
        polygons[1] = b;
        polygons[2] = c;
        sign = newSign;
        found[0] = 0;
        found[1] = 0;
        found[2] = 0;
    }

    boolean areFew() {
        return (long) polygons[0].length * polygons[1].length * polygons[2].length <= 27 * FEW;
    }

    /** Writes the nine entries of the latest triple. */
    void copyTo(double[] entries) {
        for (int k = 0; k < 9; k++) entries[k] = polygons[k / 3][found[k / 3] + k % 3];
    }

    double least(double[] pull) {
        double[] a = polygons[0];
        double[] b = polygons[1];
        double[] c = polygons[2];
        Meter.charge(200 + (long) a.length * b.length * c.length / 9);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < a.length; i += 3) {
            double withA = pull[0] * a[i] + pull[1] * a[i + 1] + pull[2] * a[i + 2];
            for (int j = 0; j < b.length; j += 3) {
                double level = withA + pull[3] * b[j] + pull[4] * b[j + 1] + pull[5] * b[j + 2];
                double x = sign * (a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1]) - pull[6];
                double y = sign * (a[i + 2] * b[j] - a[i] * b[j + 2]) - pull[7];
                double z = sign * (a[i] * b[j + 1] - a[i + 1] * b[j]) - pull[8];
                for (int k = 0; k < c.length; k += 3) {
                    double value = x * c[k] + y * c[k + 1] + z * c[k + 2] - level;
                    if (!(value < least)) continue;
                    least = value;
                    found[0] = i;
                    found[1] = j;
                    found[2] = k;
                }
            }
        }
        return least;
    }

    /** A low value, perhaps not the least: each corner of the latest triple in turn gives way to the best for the others. */
    double low(double[] pull) {
        double value = 0;
        for (int turn = 0; turn < 4; turn++) {
            int i = turn % 3;
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            double[] a = polygons[i];
            double[] b = polygons[j];
            double[] c = polygons[k];
            int p = found[j];
            int q = found[k];
            double x = sign * (b[p + 1] * c[q + 2] - b[p + 2] * c[q + 1]) - pull[3 * i];
            double y = sign * (b[p + 2] * c[q] - b[p] * c[q + 2]) - pull[3 * i + 1];
            double z = sign * (b[p] * c[q + 1] - b[p + 1] * c[q]) - pull[3 * i + 2];
            value = Double.POSITIVE_INFINITY;
            for (int v = 0; v < a.length; v += 3) {
                double here = x * a[v] + y * a[v + 1] + z * a[v + 2];
                found[i] = here < value ? v : found[i];
                value = here < value ? here : value;
            }
            for (int axis = 0; axis < 3; axis++)
                value -= pull[3 * j + axis] * b[p + axis] + pull[3 * k + axis] * c[q + axis];
        }
        return value;
    }
}
