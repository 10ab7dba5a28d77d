package org.critlat.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;
import org.critlat.search.Gauge;

/** The bases whose hull is a piece of a face, as the search for its rule sees them: roughly, or to full precision. */
sealed interface Corners {
    /** The bases in floating point. */
    double[][] points();

    /** The same in coordinates in which the longest edge is the one to halve. */
    double[][] places();

    /** The values s m(P_i, P_j, P_k) less the bound, where s is the sign of the first determinant. */
    double[][][] excess();

    /** How far one of those values may be off. */
    double doubt(double excess);

    /** Whether the lattice point with these coordinates is in the body for all the bases. */
    boolean keepInside(int[] u);

    /** With one basis moved halfway to another. */
    Corners halved(int moved, int towards);

    /** Right to about 15 places. */
    record Rough(double[][] points, double least, Gauge gauge) implements Corners {
        @Override
        public double[][] places() {
            return points;
        }

        @Override
        public double[][][] excess() {
            int n = points.length;
            Meter.charge(20L * n * n * n);
            double sign = Math.signum(Floats.det(points[0]));
            double[][][] excess = new double[n][n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j <= i; j++) {
                    double[] form = Floats.polar(points[i], points[j]);
                    for (int k = 0; k <= j; k++) set(excess, i, j, k, sign * Floats.dot(form, points[k]) - least);
                }
            }
            return excess;
        }

        @Override
        public double doubt(double excess) {
            return 1e-13;
        }

        @Override
        public boolean keepInside(int[] u) {
            return Arrays.stream(points).allMatch(w -> gauge.of(Floats.at(w, u)) < 1 - 1e-12);
        }

        @Override
        public Corners halved(int moved, int towards) {
            return new Rough(halve(points, moved, towards), least, gauge);
        }
    }

    /**
     * Each value is worked out exactly and only then rounded, so it has 15 digits however small it is. Edges are
     * measured by their share of the first piece, since one that is a hair long may matter as much as any.
     */
    record Precise(List<Mat> bases, double[][] places, Real least, Body body) implements Corners {
        Precise(List<Mat> bases, Real least, Body body) {
            this(bases, units(bases.size()), least, body);
        }

        private static double[][] units(int count) {
            double[][] units = new double[count][count];
            for (int i = 0; i < count; i++) units[i][i] = 1;
            return units;
        }

        @Override
        public double[][] points() {
            return bases.stream().map(Floats::of).toArray(double[][]::new);
        }

        @Override
        public double[][][] excess() {
            int n = bases.size();
            int sign = bases.get(0).det().signum();
            Real floor = least.multiply(6);
            double[][][] excess = new double[n][n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j <= i; j++) {
                    for (int k = 0; k <= j; k++) {
                        Real value = bases.get(i).hessian(bases.get(j), bases.get(k));
                        set(
                                excess,
                                i,
                                j,
                                k,
                                value.multiply(sign).subtract(floor).doubleValue() / 6);
                    }
                }
            }
            return excess;
        }

        @Override
        public double doubt(double excess) {
            return 1e-13 * Math.abs(excess);
        }

        @Override
        public boolean keepInside(int[] u) {
            return body.holds(Vec.of(u[0], u[1], u[2]), bases);
        }

        @Override
        public Corners halved(int moved, int towards) {
            List<Mat> half = new ArrayList<>(bases);
            half.set(moved, bases.get(moved).add(bases.get(towards)).scale(Real.of(1, 2)));
            return new Precise(half, halve(places, moved, towards), least, body);
        }
    }

    private static double[][] halve(double[][] vectors, int moved, int towards) {
        double[][] half = vectors.clone();
        half[moved] = Floats.mean(new double[][] {vectors[moved], vectors[towards]});
        return half;
    }

    private static void set(double[][][] symmetric, int i, int j, int k, double value) {
        symmetric[i][j][k] = value;
        symmetric[i][k][j] = value;
        symmetric[j][i][k] = value;
        symmetric[j][k][i] = value;
        symmetric[k][i][j] = value;
        symmetric[k][j][i] = value;
    }
}
