package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * The result of step R1: the matrices origin + t_1 direction_1 + ... that solve some linear equations.
 *
 * @param free for each parameter, the entry of the matrix (row by row, from 0) that it equals
 */
public record AffineSpace(Mat origin, List<Mat> directions, List<Integer> free) {
    /** Solves the equations E . W = 1 by Gaussian elimination; empty if they contradict each other. */
    public static Optional<AffineSpace> solve(List<Mat> equations) {
        List<Mat> units = new ArrayList<>();
        for (int k = 0; k < 9; k++) {
            List<Real> entries = new ArrayList<>(Collections.nCopies(9, Real.ZERO));
            entries.set(k, Real.ONE);
            units.add(Mat.ofEntries(entries));
        }
        Mat zero = new Mat(Vec.ZERO, Vec.ZERO, Vec.ZERO);
        return new AffineSpace(zero, units, IntStream.range(0, 9).boxed().toList()).cut(equations);
    }

    /** The part of this space on which the equations E . W = 1 hold too. */
    public Optional<AffineSpace> cut(List<Mat> equations) {
        Optional<AffineSpace> space = Optional.of(this);
        for (Mat equation : equations) space = space.flatMap(s -> s.cut(equation));
        return space;
    }

    private Optional<AffineSpace> cut(Mat equation) {
        Real gap = Real.ONE.subtract(equation.dot(origin));
        List<Real> slopes = directions.stream().map(equation::dot).toList();
        int pivot = -1;
        double largest = -1;
        for (int k = 0; k < slopes.size(); k++) {
            double size = Math.abs(slopes.get(k).doubleValue());
            if (!slopes.get(k).isZero() && !(size <= largest)) {
                pivot = k;
                largest = size;
            }
        }
        if (pivot < 0) return gap.isZero() ? Optional.of(this) : Optional.empty();
        Mat step = directions.get(pivot).scale(slopes.get(pivot).inverse());
        List<Mat> remaining = new ArrayList<>();
        for (int k = 0; k < slopes.size(); k++) {
            if (k != pivot) remaining.add(directions.get(k).subtract(step.scale(slopes.get(k))));
        }
        List<Integer> stillFree = new ArrayList<>(free);
        stillFree.remove(pivot);
        return Optional.of(new AffineSpace(origin.add(step.scale(gap)), remaining, stillFree));
    }

    public int dimension() {
        return directions.size();
    }

    public Mat at(List<Real> parameters) {
        Mat point = origin;
        for (int k = 0; k < dimension(); k++)
            point = point.add(directions.get(k).scale(parameters.get(k)));
        return point;
    }

    /** The parameters of a matrix, if it lies in this space. */
    public List<Real> parameters(Mat point) {
        return free.stream().map(point.entries()::get).toList();
    }

    public boolean contains(Mat point) {
        return at(parameters(point)).subtract(point).rows().stream().allMatch(Vec::isZero);
    }

    /** Whether, along this space, |det| has zero gradient and a positive semidefinite Hessian at a regular matrix. */
    public boolean isFlatBottom(Mat point) {
        return levelDirections(point) >= 0;
    }

    /** The dimension of the Hessian's null space at a {@linkplain #isFlatBottom flat bottom}, and -1 elsewhere. */
    public int levelDirections(Mat point) {
        Mat gradient = point.cofactors();
        if (!directions.stream().allMatch(d -> gradient.dot(d).isZero())) return -1;
        if (isPlainlyConvex(point.boxes())) return 0;
        int sign = gradient.a().dot(point.a()).signum();
        Real[][] h = new Real[dimension()][dimension()];
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j <= i; j++) {
                h[i][j] = point.hessian(directions.get(i), directions.get(j)).multiply(sign);
                h[j][i] = h[i][j];
            }
        }
        // Symmetric elimination without division. A zero pivot is allowed only with a zero row.
        int level = 0;
        for (int p = 0; p < h.length; p++) {
            int pivot = h[p][p].signum();
            if (pivot < 0) return -1;
            if (pivot == 0) level++;
            for (int i = p + 1; i < h.length; i++) {
                if (pivot == 0 && !h[i][p].isZero()) return -1;
                for (int j = p + 1; j < h.length && pivot > 0; j++) {
                    h[i][j] = h[i][j].multiply(h[p][p]).subtract(h[i][p].multiply(h[p][j]));
                }
            }
        }
        return sign == 0 ? -1 : level;
    }

    /** Whether intervals show det times its Hessian to be positive definite: all pivots of an elimination positive. */
    private boolean isPlainlyConvex(Box[] point) {
        Interval det = Box.mixed(point, point, point);
        Interval[][] h = new Interval[dimension()][dimension()];
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j <= i; j++) {
                h[i][j] = det.multiply(Box.mixed(
                        point, directions.get(i).boxes(), directions.get(j).boxes()));
                for (int k = 0; k < j; k++)
                    h[i][j] = h[i][j].subtract(h[i][k].multiply(h[j][k]).divide(h[k][k]));
            }
            if (!h[i][i].isPositive()) return false;
        }
        return det.knownSign() != 0;
    }
}
