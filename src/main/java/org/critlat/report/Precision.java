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
 */
public record Precision(int full, int brief) {
    public static final Precision DEFAULT = new Precision(40, 12);

    /** What the floating-point search is good for. */
    private static final int NUMERIC = 10;

    /** For tables, where long decimals would crowd the rows. */
    public Precision shortened() {
        return new Precision(brief, brief);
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

    /**
     * A decimal within a unit in its last place of every number between the bounds. Bounds that are far apart leave no
     * digit worth showing, and then it is the lower one: the density that a lattice attains.
     */
    String estimate(Real lower, Real upper) {
        Real width = upper.subtract(lower);
        if (width.compareTo(Real.of(1, 1000)) > 0) return Decimals.down(lower, brief);
        Real middle = lower.add(upper).divide(Real.of(2));
        for (int digits = brief; digits > 1; digits--) {
            BigDecimal decimal = new BigDecimal(Decimals.round(middle, digits));
            if (width.compareTo(Real.of(decimal.ulp())) <= 0) return decimal.toPlainString();
        }
        return Decimals.round(middle, 1);
    }

    public JsonObject basis(Solution solution) {
        if (solution.status() == Solution.Grade.NUMERIC)
            return new JsonObject().with("decimal", floating(solution.basis()));
        return basis(solution.basis());
    }

    public JsonObject basis(Mat basis) {
        List<Expr> exact = ClosedForms.named(basis.entries()).inlined();
        return new JsonObject()
                .with("decimal", decimals(basis, full))
                .with("exact", rows(exact.stream().map(Expr::plain).toList()));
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

    /** Without trailing zeros, and with an exponent if tiny. */
    public static String compact(String decimal) {
        BigDecimal value = new BigDecimal(decimal).stripTrailingZeros();
        return value.scale() < 0 ? value.toPlainString() : value.toString().replace('E', 'e');
    }

    public static List<List<String>> decimals(Mat basis, int digits) {
        return rows(basis.entries().stream().map(x -> Decimals.round(x, digits)).toList());
    }

    public static List<List<String>> rows(List<String> entries) {
        return List.of(entries.subList(0, 3), entries.subList(3, 6), entries.subList(6, 9));
    }
}
