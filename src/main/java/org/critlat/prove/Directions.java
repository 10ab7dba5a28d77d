package org.critlat.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/** Looks for a direction in which the determinant is monotonic or concave on a piece, as integer weights of its points. */
final class Directions {
    /** Well above the rounding error of a trilinear form of vectors in the cube, relative to the directions' lengths. */
    private static final double MARGIN = 1e-12;

    private final double[][] points;
    private final double[][] offsets;

    /** @param offsets the points less one point near them, to full relative precision */
    Directions(double[][] points, double[][] offsets) {
        this.points = points;
        this.offsets = offsets;
    }

    /** A direction with a positive derivative throughout: Gilbert's iteration for the point of least norm among the gradients. */
    int @Nullable [] slope() {
        List<double[]> gradients = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j <= i; j++) {
                double[] form = Floats.polar(points[i], points[j]);
                double[] gradient = new double[points.length];
                Arrays.setAll(gradient, k -> Floats.dot(form, offsets[k]));
                gradients.add(gradient);
            }
        }
        Predicate<double[]> rises = w -> gradients.stream().allMatch(g -> Floats.dot(g, w) > MARGIN * reach(w));
        int[] edge = alongEdge(rises);
        if (edge != null) return edge;
        List<double[]> units = gradients.stream().map(Directions::centred).toList();
        double[] w = units.get(0);
        for (int step = 0; step < 40; step++) {
            double[] worst = units.get(0);
            for (double[] g : units) worst = Floats.dot(g, w) < Floats.dot(worst, w) ? g : worst;
            if (Floats.dot(worst, w) > 0.3 * Floats.dot(w, w)) break;
            double[] toward = Floats.plus(worst, -1, w);
            w = Floats.plus(w, Math.min(1, -Floats.dot(w, toward) / Floats.dot(toward, toward)), toward);
        }
        return rounded(w, rises);
    }

    /** A direction in which sign * det bends down throughout: an edge, or the lowest eigenvector at the centre. */
    int @Nullable [] concave(int sign) {
        Predicate<double[]> bends = w -> {
            double[] d = Floats.combination(offsets, w);
            double[] form = Floats.polar(d, d);
            double margin = MARGIN * reach(w) * reach(w);
            return Arrays.stream(points).allMatch(p -> sign * Floats.dot(form, p) < -margin);
        };
        int[] edge = alongEdge(bends);
        if (edge != null || points.length == 2) return edge;
        double[] centre = Floats.mean(points);
        double[] middle = Floats.mean(offsets);
        double size = Math.pow(Floats.norm(Floats.plus(offsets[0], -1, middle)), 2);
        double[][] hessian = new double[points.length][points.length];
        for (int i = 0; i < points.length; i++) {
            double[] form = Floats.polar(centre, Floats.plus(offsets[i], -1, middle));
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = sign * Floats.dot(form, Floats.plus(offsets[j], -1, middle)) / size;
                hessian[j][i] = hessian[i][j];
                if (!Double.isFinite(hessian[i][j])) return null;
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(hessian));
        int lowest = points.length - 1;
        return eigen.getRealEigenvalue(lowest) < 0
                ? rounded(eigen.getEigenvector(lowest).toArray(), bends)
                : null;
    }

    private int @Nullable [] alongEdge(Predicate<double[]> works) {
        for (int k = 0; k < points.length * points.length; k++) {
            Meter.charge(20L * points.length);
            double[] w = new double[points.length];
            w[k / points.length]++;
            w[k % points.length]--;
            if (works.test(w)) return integers(w);
        }
        return null;
    }

    private static int @Nullable [] rounded(double[] weights, Predicate<double[]> works) {
        double[] unit = centred(weights);
        for (double scale : new double[] {6, 60, 6000}) {
            double[] w = Arrays.stream(unit).map(x -> Math.rint(x * scale)).toArray();
            w[0] -= Arrays.stream(w).sum();
            if (works.test(w)) return integers(w);
        }
        return null;
    }

    private double reach(double[] weights) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++)
            sum += weights[k] == 0 ? 0 : Math.abs(weights[k]) * Floats.norm(offsets[k]);
        return sum;
    }

    /** The unit vector along the part whose entries add up to zero. */
    private static double[] centred(double[] weights) {
        double mean = Arrays.stream(weights).average().orElseThrow();
        double[] part = Arrays.stream(weights).map(x -> x - mean).toArray();
        return Floats.unit(part);
    }

    private static int[] integers(double[] weights) {
        return Arrays.stream(weights).mapToInt(x -> (int) x).toArray();
    }
}
