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
    /** The trilinear form of |det| at the corners, less a constant, which weights that add up to 0 do not see. */
    private final double[][][] form;

    private final Corners corners;
    private final int count;

    Directions(double[][][] form, Corners corners) {
        this.form = form;
        this.corners = corners;
        count = form.length;
    }

    /** A direction with a positive derivative throughout: Gilbert's iteration for the point of least norm among the gradients. */
    int @Nullable [] slope() {
        List<double[]> gradients = new ArrayList<>();
        for (int i = 0; i < count; i++) gradients.addAll(Arrays.asList(form[i]).subList(0, i + 1));
        Predicate<double[]> rises = w -> gradients.stream().allMatch(g -> Floats.dot(g, w) > doubt(g, w));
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

    /** A direction in which |det| bends down throughout: an edge, or the lowest eigenvector at the centre. */
    int @Nullable [] concave() {
        Predicate<double[]> bends = w -> Arrays.stream(form).allMatch(plane -> {
            double most = 0;
            for (int j = 0; j < count; j++)
                most += w[j] == 0 ? 0 : w[j] * Floats.dot(plane[j], w) + Math.abs(w[j]) * doubt(plane[j], w);
            return most < 0;
        });
        int[] edge = alongEdge(bends);
        if (edge != null || count == 2) return edge;
        double[][] mean = new double[count][count];
        for (double[][] plane : form) {
            for (int j = 0; j < count; j++) Floats.add(mean[j], 1.0 / count, plane[j]);
        }
        // Less the means of its rows and columns, the matrix is the Hessian along the weights that add up to 0.
        double[] rows = Floats.mean(mean);
        double all = Arrays.stream(rows).average().orElseThrow();
        double[][] hessian = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) hessian[i][j] = mean[i][j] - (rows[i] + rows[j]) + all;
        }
        double size = Arrays.stream(hessian).mapToDouble(Floats::norm).sum();
        if (!(size > 1e-150)) return null;
        Arrays.setAll(hessian, i -> Floats.times(1 / size, hessian[i]));
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(hessian));
        int lowest = count - 1;
        return eigen.getRealEigenvalue(lowest) < 0
                ? rounded(eigen.getEigenvector(lowest).toArray(), bends)
                : null;
    }

    private int @Nullable [] alongEdge(Predicate<double[]> works) {
        for (int k = 0; k < count * count; k++) {
            Meter.charge(20L * count);
            double[] w = new double[count];
            w[k / count]++;
            w[k % count]--;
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

    /** How far the product of some values of the form with weights may be off. */
    private double doubt(double[] values, double[] weights) {
        double sum = 0;
        for (int k = 0; k < count; k++) sum += Math.abs(weights[k]) * corners.doubt(values[k]);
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
