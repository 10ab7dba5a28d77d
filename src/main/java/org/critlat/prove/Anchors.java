package org.critlat.prove;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an anchor of a piece: a point near the bottom of the determinant. Rounded coordinates turn an optimum that
 * slides into a valley with no exact witness, which halving alone would need millions of pieces to cover.
 */
final class Anchors {
    private static final double GRID = 1 << 20;
    private static final int STEPS = 12;

    private Anchors() {}

    /** Weights of the points, if the damped Newton's method leads from their centre to an anchor that works. */
    static int @Nullable [] find(double[][] points, double least) {
        int n = points.length;
        double[] centre = Floats.mean(points);
        double[][] offsets = new double[n][];
        Arrays.setAll(offsets, i -> Floats.plus(points[i], -1, centre));
        double sign = Math.signum(Floats.det(centre));
        double[] weights = new double[n];
        Arrays.fill(weights, 1.0 / n);
        for (int step = 0; step < STEPS; step++) {
            double[] w = Floats.times(sign, mean(points, weights));
            double[] gradient = new double[n];
            Arrays.setAll(gradient, i -> -sign * Floats.mixed(w, w, offsets[i]) / 2);
            if (Floats.norm(gradient) < 1e-10) break;
            double[][] hessian = form(w, offsets);
            for (int i = 0; i < n; i++) hessian[i][i] += Floats.norm(gradient) + 1e-7;
            DecompositionSolver solver = cholesky(hessian);
            if (solver == null) return null;
            weights = Floats.plus(
                    weights, 1, solver.solve(new ArrayRealVector(gradient)).toArray());
        }
        if (!(Floats.norm(weights) < 100)) return null;
        double[] rounded = Arrays.stream(weights).map(x -> Math.rint(x * GRID)).toArray();
        double[] anchor = Floats.times(sign, mean(points, rounded));
        return works(points, anchor, least)
                ? Arrays.stream(rounded).mapToInt(x -> (int) x).toArray()
                : null;
    }

    /** The pivots must leave room for the checker's intervals, which widen as they are divided by them. */
    private static boolean works(double[][] points, double[] anchor, double least) {
        double spare = (Floats.det(anchor) - least) / 2;
        double[][] matrix = form(anchor, points);
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < points.length; j++) matrix[i][j] -= i == j ? least + spare / 2 : least + spare;
        }
        return spare > 1e-7 && cholesky(matrix) != null;
    }

    private static double[][] form(double[] w, double[][] vectors) {
        double[][] matrix = new double[vectors.length][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            double[] polar = Floats.polar(w, vectors[i]);
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Floats.dot(polar, vectors[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private static @Nullable DecompositionSolver cholesky(double[][] matrix) {
        try {
            return new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 1, 0).getSolver();
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            return null;
        }
    }

    private static double[] mean(double[][] points, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Floats.combination(
                points, Arrays.stream(weights).map(w -> w / total).toArray());
    }
}
