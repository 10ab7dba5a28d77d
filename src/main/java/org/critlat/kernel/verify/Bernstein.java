package org.critlat.kernel.verify;

import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.work.Meter;

/**
 * The determinant on the convex hull of some matrices.
 *
 * <p>Let m be the symmetric trilinear form with m(W, W, W) = 6 det W. On the hull, 6 det is a mean of the values
 * m(P_i, P_j, P_k). Its first and second derivatives in a direction d are, but for positive factors, means of the values
 * m(P_i, P_j, d) and m(P_i, d, d). Intervals settle most signs, and exact arithmetic the rest.
 */
final class Bernstein {
    private final List<Mat> points;
    private final Box[][] boxes;

    Bernstein(List<Mat> points) {
        this.points = points;
        boxes = points.stream().map(Mat::boxes).toArray(Box[][]::new);
    }

    /** Whether |det| is at least the bound throughout. */
    boolean isAtLeast(Real bound) {
        int sign = sign(0, 0, 0, Real.ZERO);
        return sign != 0 && allCoefficients(sign, bound.multiply(6L * sign), 0);
    }

    /** The sign of |det| less a positive bound, at one of the matrices. */
    int compare(int i, Real bound) {
        int sign = sign(i, i, i, Real.ZERO);
        return sign == 0 ? -1 : sign * sign(i, i, i, bound.multiply(6L * sign));
    }

    /** Whether |det| equals a positive bound all along the segment between two of the matrices. */
    boolean isLevel(int i, int j, Real bound) {
        Real level = bound.multiply(sign(i, i, i, Real.ZERO) < 0 ? -6 : 6);
        return sign(i, i, j, level) == 0
                && sign(i, j, j, level) == 0
                && sign(i, i, i, level) == 0
                && sign(j, j, j, level) == 0;
    }

    /** Whether the derivative of det in the direction is positive throughout. */
    boolean rises(int[] weights) {
        Mat d = combine(weights);
        Box[] rough = d.boxes();
        for (int i = 0; i < boxes.length; i++) {
            for (int j = 0; j <= i; j++) {
                int sign = Box.mixed(boxes[i], boxes[j], rough).knownSign();
                if ((sign != 0 ? sign : d.hessian(points.get(i), points.get(j)).signum()) <= 0) return false;
            }
        }
        return true;
    }

    /** Whether det has no zero, and the second derivative of |det| in the direction is negative throughout. */
    boolean isConcave(int[] weights) {
        int sign = sign(0, 0, 0, Real.ZERO);
        Mat half = combine(weights).cofactors();
        return allCoefficients(sign, Real.ZERO, 1)
                && points.stream().allMatch(p -> half.dot(p).signum() == -sign);
    }

    /**
     * Whether |det| exceeds the bound wherever it is stationary. At such a point X, 6 det X = m(A, X, X) for any A of the
     * affine hull. So it is enough that the matrix of the m(A, P_i, P_j), less the bound, stays positive definite after
     * a spare amount is taken from each entry off its diagonal. That amount is then positive, for at the weights of A,
     * scaled to add up to 1, the form is the amount times 1 + the sum of their squares.
     */
    boolean isAnchored(int[] weights, Real bound) {
        Mat anchor = combine(weights)
                .scale(Real.of(1, Arrays.stream(weights).asLongStream().sum()));
        Real det = anchor.det();
        Interval floor = bound.multiply(6).interval();
        Interval spare = det.abs().subtract(bound).multiply(3).interval();
        Box[] signed = anchor.scale(Real.of(det.signum())).boxes();
        // Elimination on the lower triangle: every pivot must be positive.
        Interval[][] rest = new Interval[boxes.length][];
        for (int i = 0; i < boxes.length; i++) {
            rest[i] = new Interval[i + 1];
            for (int j = 0; j <= i; j++) {
                rest[i][j] = Box.mixed(signed, boxes[i], boxes[j]).subtract(i == j ? floor : floor.add(spare));
                Meter.charge(20L * j);
                for (int k = 0; k < j; k++)
                    rest[i][j] =
                            rest[i][j].subtract(rest[i][k].multiply(rest[j][k]).divide(rest[k][k]));
            }
            if (!rest[i][i].isPositive()) return false;
        }
        return true;
    }

    /** Whether sign * (m - level) always has at least the given signum. */
    private boolean allCoefficients(int sign, Real level, int leastSignum) {
        for (int i = 0; i < boxes.length; i++) {
            for (int j = 0; j <= i; j++) {
                for (int k = 0; k <= j; k++) {
                    if (sign * sign(i, j, k, level) < leastSignum) return false;
                }
            }
        }
        return true;
    }

    private int sign(int i, int j, int k, Real level) {
        int sign = Box.mixed(boxes[i], boxes[j], boxes[k])
                .subtract(level.interval())
                .knownSign();
        if (sign != 0) return sign;
        Mat p = points.get(i);
        return (i == j && j == k ? p.det().multiply(6) : p.hessian(points.get(j), points.get(k))).compareTo(level);
    }

    private Mat combine(int[] weights) {
        Mat sum = points.get(0).scale(Real.of(weights[0]));
        for (int i = 1; i < weights.length; i++) sum = sum.add(points.get(i).scale(Real.of(weights[i])));
        return sum;
    }
}
