package org.critlat.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.algebra.Decimals;
import org.critlat.hull.Reduction;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * A lattice's cell as a crystallographer gives it: the three shortest vectors that are a basis, signed so that the
 * angles are all acute or none is. Of several such cells it is the one furthest from right angles, as Niggli's is.
 *
 * @param lengths a, b and c, ascending
 * @param angles alpha (between b and c), beta and gamma, in degrees
 */
public record ReducedCell(List<BigDecimal> lengths, List<Double> angles) {
    /** The angles are computed in floating point. */
    private static final int MOST_DIGITS = 10;

    private static final MathContext WORKING = new MathContext(30);

    /** Lengths and cosines this close count as equal, so that a lattice in decimals gets the cell of the exact one. */
    private static final double TIE = 1e-10;

    public static ReducedCell of(Mat basis) {
        Mat reduced = Reduction.of(basis).multiply(basis).map(x -> Real.of(decimal(x)));
        Real tie = reduced.a().dot(reduced.a()).multiply(Real.exactly(TIE));
        List<List<Vec>> choices = reduced.rows().stream()
                .map(row -> equallyLong(reduced, row, tie))
                .toList();
        List<Mat> cells = new ArrayList<>();
        for (Vec a : choices.get(0)) {
            for (Vec b : choices.get(1)) {
                for (Vec c : choices.get(2)) {
                    Mat change = new Mat(a, b, c);
                    if (change.det().abs().equals(Real.ONE)) cells.add(change.multiply(reduced));
                }
            }
        }
        List<BigDecimal> lengths =
                reduced.rows().stream().map(ReducedCell::length).toList();
        double[] cosines = cells.stream()
                .map(cell -> cosines(cell, lengths))
                .max(Comparator.comparingLong(ReducedCell::obliqueness)
                        .thenComparingLong(c -> -steps(c[0]))
                        .thenComparingLong(c -> -steps(c[1])))
                .orElseThrow();
        boolean acute = cosines[0] * cosines[1] * cosines[2] > 0
                && DoubleStream.of(cosines).allMatch(c -> Math.abs(c) > TIE);
        List<Double> angles = DoubleStream.of(cosines)
                .mapToObj(c -> Math.toDegrees(Math.acos(acute ? Math.abs(c) : -Math.abs(c))))
                .toList();
        return new ReducedCell(lengths, angles);
    }

    public List<String> lengths(int digits) {
        return lengths.stream().map(length -> shown(length, digits)).toList();
    }

    public List<String> angles(int digits) {
        return angles.stream()
                .map(angle -> shown(BigDecimal.valueOf(angle), digits))
                .toList();
    }

    private static String shown(BigDecimal x, int digits) {
        return Decimals.round(Real.of(x), Math.min(digits, MOST_DIGITS));
    }

    /** The vectors with coordinates 0, 1 and -1, one of each opposite pair. In a reduced basis they are the short ones. */
    public static Stream<Vec> shortCoordinates() {
        // Of the 27 triples in order, these are the ones after the zero vector.
        return IntStream.range(14, 27).mapToObj(k -> Vec.of(k / 9 - 1, k / 3 % 3 - 1, k % 3 - 1));
    }

    private static List<Vec> equallyLong(Mat reduced, Vec row, Real tie) {
        return shortCoordinates()
                .filter(u -> {
                    Vec v = reduced.at(u);
                    return v.dot(v).subtract(row.dot(row)).abs().compareTo(tie) <= 0;
                })
                .toList();
    }

    private static double[] cosines(Mat cell, List<BigDecimal> lengths) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> cell.row((i + 1) % 3)
                        .dot(cell.row((i + 2) % 3))
                        .divide(Real.of(lengths.get((i + 1) % 3).multiply(lengths.get((i + 2) % 3))))
                        .doubleValue())
                .toArray();
    }

    private static long obliqueness(double[] cosines) {
        return steps(DoubleStream.of(cosines).map(c -> Math.asin(Math.abs(c))).sum());
    }

    private static long steps(double x) {
        return Math.round(Math.abs(x) * 1e7);
    }

    private static BigDecimal length(Vec v) {
        return decimal(v.dot(v)).sqrt(WORKING);
    }

    private static BigDecimal decimal(Real x) {
        return new BigDecimal(Decimals.round(x, WORKING.getPrecision()));
    }
}
