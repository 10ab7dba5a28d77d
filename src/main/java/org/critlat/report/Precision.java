package org.critlat.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many digits of each number are shown.
 *
 * @param full significant digits of an exact density, and of everything exact in JSON
 * @param brief those of bounds, and of numbers that a person reads in rows and columns
 * @param whole whether text shows closed forms however long they are
 */
public record Precision(int full, int brief, boolean whole) {
    public static final Precision DEFAULT = new Precision(40, 12);

    /** What the floating-point search is good for. */
    private static final int NUMERIC = 10;

    /** Text writes a power of ten for more zeros than this. */
    private static final int MOST_ZEROS = 12;

    public Precision(int full, int brief) {
        this(full, brief, false);
    }

    public Precision withWholeForms() {
        return new Precision(full, brief, true);
    }

    /** For tables, where long decimals would crowd the rows. */
    public Precision shortened() {
        return new Precision(brief, brief, whole);
    }

    public JsonObject density(Solution solution) {
        if (solution.status() == Solution.Grade.NUMERIC) {
            return new JsonObject().with("decimal", Decimals.round(solution.density(), Math.min(full, NUMERIC)));
        }
        return density(solution.density(), solution.status() == Solution.Grade.BOUNDED ? solution.upper() : null);
    }

    /** An exact density, or with an upper bound an enclosed one. */
    public JsonObject density(Real value, @Nullable Real upper) {
        if (upper != null) {
            return new JsonObject()
                    .with("decimal", estimate(value, upper))
                    .with("lower", Decimals.down(value, brief))
                    .with("upper", Decimals.up(upper, brief));
        }
        List<String> polynomial =
                MinimalPolynomial.of(value).stream().map(BigInteger::toString).toList();
        return new JsonObject()
                .with("decimal", Decimals.round(value, full))
                .with("exact", ClosedForms.of(value).plain())
                .with("minimalPolynomial", polynomial);
    }

    /** Whether bounds settle the first few digits. */
    public static boolean areClose(Real lower, Real upper) {
        return upper.subtract(lower).compareTo(Real.of(1, 1000)) <= 0;
    }

    /**
     * The lower bound, rounded at the last place whose unit is not less than the distance to the upper one. A lattice
     * attains the lower bound, and is nearly always the best, while the upper one is only where the proof stopped.
     * Bounds that are far apart leave no such place worth showing, and then it is rounded down.
     */
    public String estimate(Real lower, Real upper) {
        if (!areClose(lower, upper)) return Decimals.down(lower, brief);
        Real width = upper.subtract(lower);
        for (int digits = brief; digits > 1; digits--) {
            BigDecimal decimal = new BigDecimal(Decimals.round(lower, digits));
            if (width.compareTo(Real.of(decimal.ulp())) <= 0) return decimal.toPlainString();
        }
        return Decimals.round(lower, 1);
    }

    public JsonObject basis(Solution solution) {
        if (solution.status() == Solution.Grade.NUMERIC)
            return new JsonObject().with("decimal", floating(solution.basis()));
        return basis(solution.basis());
    }

    public JsonObject basis(Mat basis) {
        List<Expr> exact = ClosedForms.shortened(basis.entries()).inlined();
        return new JsonObject()
                .with("decimal", decimals(basis, full))
                .with("exact", rows(exact.stream().map(Expr::plain).toList()));
    }

    /**
     * The keys "determinant" and "cell".
     *
     * @param exact whether the basis is of interest as an exact one, and not as an approximation
     */
    public JsonObject cell(Mat basis, boolean exact) {
        Real determinant = basis.det().abs();
        ReducedCell cell = ReducedCell.of(basis);
        JsonObject volume = new JsonObject()
                .with("decimal", Decimals.round(determinant, exact ? full : Math.min(full, NUMERIC)))
                .with(
                        "exact",
                        exact
                                ? ClosedForms.named(List.of(determinant))
                                        .inlined()
                                        .get(0)
                                        .plain()
                                : null);
        return new JsonObject()
                .with("determinant", volume)
                .with(
                        "cell",
                        new JsonObject().with("lengths", cell.lengths(full)).with("angles", cell.angles(full)));
    }

    /** A coordinate is known only relative to the largest on its axis, so that noise about 0 reads 0. */
    public List<List<String>> floating(Mat basis) {
        int digits = Math.min(full, NUMERIC);
        List<Integer> places = basis.transpose().rows().stream()
                .map(axis -> axis.entries().stream()
                        .map(Real::abs)
                        .max(Real::compareTo)
                        .orElseThrow())
                .map(largest -> new BigDecimal(Decimals.round(largest, digits)))
                .map(largest -> largest.scale() + digits - largest.precision())
                .toList();
        return rows(IntStream.range(0, 9)
                .mapToObj(k -> new BigDecimal(Decimals.round(basis.entries().get(k), 2 * NUMERIC))
                        .setScale(places.get(k % 3), RoundingMode.HALF_UP)
                        .toPlainString())
                .toList());
    }

    /** Without trailing zeros, and with an exponent if tiny or huge. */
    public static String compact(String decimal) {
        BigDecimal value = new BigDecimal(decimal).stripTrailingZeros();
        return value.scale() < 0
                ? readable(value.toPlainString())
                : value.toString().replace('E', 'e');
    }

    /** As it is, unless it is so large or so small that an exponent is shorter by far. */
    public static String readable(String decimal) {
        BigDecimal value = new BigDecimal(decimal);
        BigDecimal bare = value.stripTrailingZeros();
        if (value.signum() == 0) return value.scale() > 2 * MOST_ZEROS ? "0" : decimal;
        boolean extreme = value.scale() - value.precision() > MOST_ZEROS || -bare.scale() > MOST_ZEROS;
        return extreme ? bare.toString().replace("E+", "E").replace('E', 'e') : decimal;
    }

    public static List<List<String>> decimals(Mat basis, int digits) {
        return rows(basis.entries().stream().map(x -> Decimals.round(x, digits)).toList());
    }

    public static List<List<String>> rows(List<String> entries) {
        return List.of(entries.subList(0, 3), entries.subList(3, 6), entries.subList(6, 9));
    }
}
