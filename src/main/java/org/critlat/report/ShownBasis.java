package org.critlat.report;

import static org.critlat.report.ShownNumber.SEARCH_DIGITS;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Fields;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Digits;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;

/**
 * A lattice's basis as every format shows it.
 *
 * @param isExact false if it comes from floating point
 */
public record ShownBasis(Mat basis, boolean isExact, Precision precision) {
    /** Digits of an approximation beyond those that are shown. */
    private static final int SPARE_DIGITS = 30;

    public static ShownBasis of(Solution solution, Precision precision) {
        return new ShownBasis(solution.basis(), solution.status() != Solution.Grade.NUMERIC, precision);
    }

    /** Gives this basis and others like it as JSON. It works out none twice, since closed forms take time. */
    public Function<Mat, JsonObject> jsonOfEach() {
        Map<Mat, JsonObject> known = new HashMap<>();
        return other -> known.computeIfAbsent(other, b -> new ShownBasis(b, isExact, precision).json());
    }

    public ShownBasis withDigits(int digits) {
        return new ShownBasis(basis, isExact, precision.withDigits(digits));
    }

    /** The rows for a person to read. */
    public List<List<String>> decimals() {
        return isExact ? VectorRows.decimals(basis.entries(), precision.brief()) : floating();
    }

    /** The rows, with each coordinate rounded relative to the largest on its axis, so that noise about 0 reads 0. */
    public List<List<String>> floating() {
        int digits = Math.min(precision.full(), SEARCH_DIGITS);
        List<Integer> places = basis.transpose().rows().stream()
                .map(axis -> axis.entries().stream()
                        .map(Real::abs)
                        .max(Real::compareTo)
                        .orElseThrow())
                .map(largest -> new BigDecimal(Decimals.round(largest, digits)))
                .map(largest -> largest.scale() + digits - largest.precision())
                .toList();
        return VectorRows.of(IntStream.range(0, 9).boxed().toList(), k -> new BigDecimal(
                        Decimals.round(basis.entries().get(k), 2 * SEARCH_DIGITS))
                .setScale(places.get(k % 3), RoundingMode.HALF_UP)
                .toPlainString());
    }

    public boolean hasClosedForms() {
        return isExact && precision.hasClosedForms();
    }

    /** The nine entries, in generators that are chosen to make them short. */
    public Optional<ClosedForms.Named> closedForms() {
        return hasClosedForms() ? Optional.of(ClosedForms.shortened(basis.entries())) : Optional.empty();
    }

    public JsonObject json() {
        return isExact
                ? VectorRows.json(basis.entries(), precision.full(), closedForms())
                : new JsonObject().with("decimal", floating());
    }

    /**
     * The keys "determinant" and "cell".
     *
     * @param exact whether the determinant is of interest as an exact number, and not as an approximation
     */
    public JsonObject cellJson(boolean exact) {
        int digits = precision.full();
        Real determinant = determinant();
        JsonObject volume = new JsonObject()
                .with("decimal", Decimals.round(determinant, exact ? digits : Math.min(digits, SEARCH_DIGITS)));
        if (exact && precision.hasClosedForms())
            volume.with(
                    "exact",
                    ClosedForms.named(List.of(determinant)).inlined().get(0).plain());
        ReducedCell cell = cell();
        JsonObject parameters =
                new JsonObject().with("lengths", cell.lengths(digits)).with("angles", cell.angles(digits));
        return new JsonObject().with("determinant", volume).with("cell", parameters);
    }

    /** The volume of a cell. Without closed forms it is good only to more digits than are shown. */
    public Real determinant() {
        if (precision.hasClosedForms()) return basis.det().abs();
        // The second rounding restores a determinant that is a short decimal, and may be a tie when it is shown.
        Real near = approximation(precision.full()).det().abs();
        return rounded(near, precision.full() + SPARE_DIGITS / 2);
    }

    public ReducedCell cell() {
        return ReducedCell.of(working());
    }

    /** The basis to compute with for display: itself, or without closed forms a rational one that looks the same. */
    public Mat working() {
        return precision.hasClosedForms() ? basis : approximation(SPARE_DIGITS);
    }

    /**
     * A rational basis whose determinant and shortest vectors agree with this one's to so many digits and more. Either
     * loses at most twice the digits by which the determinant falls short of the cube of the largest entry.
     */
    private Mat approximation(int digits) {
        if (Fields.of(basis).isRationals()) return basis;
        for (int guard = SPARE_DIGITS; ; guard *= 2) {
            int kept = digits + SPARE_DIGITS + 2 * guard;
            Mat near = basis.map(x -> rounded(x, kept));
            Real largest =
                    near.entries().stream().map(Real::abs).max(Real::compareTo).orElseThrow();
            if (near.det().abs().multiply(Real.of(10).pow(guard)).compareTo(largest.pow(3)) >= 0) return near;
        }
    }

    private static Real rounded(Real x, int digits) {
        return x.isZero()
                ? x
                : Real.of(Digits.of(x.abs(), digits, RoundingMode.HALF_UP)).multiply(x.signum());
    }
}
