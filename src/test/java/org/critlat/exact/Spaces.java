package org.critlat.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.search.Floats;

/** Random affine spaces of matrices on which |det| has a strict local minimum. */
final class Spaces {
    /** A space with its minimum, found in floating point. */
    record Problem(AffineSpace space, double[] near) {}

    /** Along these, det(I + Y) is 1 + |Y|^2 / 2. */
    static final List<Mat> TURNS =
            List.of(mat(0, 1, 0, -1, 0, 0, 0, 0, 0), mat(0, 0, 1, 0, 0, 0, -1, 0, 0), mat(0, 0, 0, 0, 0, 1, 0, -1, 0));

    private Spaces() {}

    static Mat mat(long... entries) {
        return Mat.ofEntries(Arrays.stream(entries).mapToObj(Real::of).toList());
    }

    /** Step R2 does not ask which entries the parameters are. */
    static AffineSpace space(Mat origin, List<Mat> directions) {
        return new AffineSpace(origin, directions, List.of());
    }

    /** The rotations about the identity, with every entry disturbed by a number with coordinates of so many bits. */
    static Problem random(Field field, int dimension, int bits, Random random) {
        Real size = Real.of(BigInteger.valueOf(field.size()).pow(2).shiftLeft(bits));
        while (true) {
            List<Mat> parts = Stream.concat(
                            Stream.of(Mat.IDENTITY), TURNS.stream().limit(dimension))
                    .map(m -> m.map(x -> x.multiply(size).add(number(field, bits, random))))
                    .toList();
            AffineSpace space = space(parts.get(0), parts.subList(1, parts.size()));
            Optional<double[]> near = minimum(space(
                    rounded(space.origin()),
                    space.directions().stream().map(Spaces::rounded).toList()));
            if (near.isPresent()) return new Problem(space, near.get());
        }
    }

    /** Independent directions with few entries, along which the identity is a minimum, perhaps a flat one. */
    static List<Mat> sparse(int dimension, Random random) {
        List<Mat> directions = new ArrayList<>();
        for (int tries = 1; directions.size() < dimension; tries++) {
            if (tries % 200 == 0) directions.clear();
            long[] entries = new long[9];
            for (int k = random.nextInt(5); k >= 0; k--) entries[random.nextInt(9)] = random.nextInt(-2, 3);
            entries[8] = -entries[0] - entries[4];
            directions.add(mat(entries));
            double[][] rows = directions.stream().map(Floats::of).toArray(double[][]::new);
            boolean independent =
                    new SingularValueDecomposition(new Array2DRowRealMatrix(rows)).getRank() == rows.length;
            if (!independent || !space(Mat.IDENTITY, directions).isFlatBottom(Mat.IDENTITY)) {
                directions.remove(directions.size() - 1);
            }
        }
        return directions;
    }

    private static Real number(Field field, int bits, Random random) {
        BigInteger[] coordinates = Stream.generate(() -> new BigInteger(bits, random))
                .map(n -> random.nextBoolean() ? n : n.negate())
                .limit(field.size())
                .toArray(BigInteger[]::new);
        return Real.of(field, coordinates, BigInteger.ONE);
    }

    private static Mat rounded(Mat m) {
        return m.map(x -> Real.exactly(x.doubleValue()));
    }

    /** Newton's method from the origin, for as long as the Hessian is positive definite. */
    static Optional<double[]> minimum(AffineSpace space) {
        int n = space.dimension();
        RealVector t = new ArrayRealVector(n);
        for (int round = 0; round < 30; round++) {
            Mat point =
                    space.at(Arrays.stream(t.toArray()).mapToObj(Real::exactly).toList());
            double det = point.det().doubleValue();
            if (det == 0) break;
            double[] gradient = new double[n];
            double[][] hessian = new double[n][n];
            for (int i = 0; i < n; i++) {
                Mat direction = space.directions().get(i);
                gradient[i] = point.cofactors().dot(direction).doubleValue() / det;
                for (int j = 0; j < n; j++) {
                    hessian[i][j] =
                            point.hessian(direction, space.directions().get(j)).doubleValue() / det;
                }
            }
            try {
                RealVector step = new CholeskyDecomposition(new Array2DRowRealMatrix(hessian))
                        .getSolver()
                        .solve(new ArrayRealVector(gradient));
                t = t.subtract(step);
                if (step.getNorm() < 1e-10) return Optional.of(t.toArray());
            } catch (NonPositiveDefiniteMatrixException e) {
                break;
            }
        }
        return Optional.empty();
    }
}
