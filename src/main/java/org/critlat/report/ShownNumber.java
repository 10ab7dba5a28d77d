package org.critlat.report;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.Expr;
import org.critlat.engine.Solution;
import org.critlat.family.End;
import org.critlat.judge.Ruling;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Digits;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.verify.Verified;
import org.jspecify.annotations.Nullable;

/**
 * A number as every format shows it: its decimal, its bounds, its closed form and its minimal polynomial. A format adds
 * only its notation. The last two can take seconds, so they are worked out when they are asked for.
 */
public final class ShownNumber {
    /** What is known of the number. */
    public enum Kind {
        EXACT,
        BOUNDED,
        NUMERIC
    }

    /** What the floating-point search is good for. */
    static final int SEARCH_DIGITS = 10;

    /** What the fit of a lattice is good for, if it is not exact. */
    public static final int FIT_DIGITS = 12;

    /** Square roots that fit on a line have a minimal polynomial of fewer digits than this. */
    private static final int SHORT_POLYNOMIAL = 1500;

    private static final int SPARE_DIGITS = 20;

    private final Kind kind;
    private final Real value;
    private final Real ceiling;
    private final Precision precision;

    /** Whether the kernel does the rounding, as it can even in a field whose polynomial is reducible. */
    private final boolean isChecked;

    private @Nullable List<BigInteger> polynomial;

    private ShownNumber(Kind kind, Real value, Real ceiling, Precision precision, boolean isChecked) {
        this.kind = kind;
        this.value = value;
        this.ceiling = ceiling;
        this.precision = precision;
        this.isChecked = isChecked;
    }

    public static ShownNumber exact(Real value, Precision precision) {
        return new ShownNumber(Kind.EXACT, value, value, precision, false);
    }

    public static ShownNumber bounded(Real lower, Real upper, Precision precision) {
        return new ShownNumber(Kind.BOUNDED, lower, upper, precision, false);
    }

    public static ShownNumber numeric(Real value, int digits) {
        return new ShownNumber(Kind.NUMERIC, value, value, new Precision(digits, digits), false);
    }

    public static ShownNumber density(Solution solution, Precision precision) {
        return switch (solution.status()) {
            case OPTIMAL, PACKING -> exact(solution.density(), precision);
            case BOUNDED -> bounded(solution.density(), solution.ceiling(), precision);
            case NUMERIC -> numeric(solution.density(), Math.min(precision.full(), SEARCH_DIGITS));
        };
    }

    /** The density of the claimed lattice. */
    public static ShownNumber density(Ruling ruling, Precision precision) {
        Real density = ruling.fit().density();
        return ruling.isExact() ? exact(density, precision) : numeric(density, Math.min(precision.brief(), FIT_DIGITS));
    }

    /** What a certificate proves. It has no closed form, since its field's polynomial may be reducible. */
    public static ShownNumber density(Verified verified, Precision precision) {
        Real density = verified.density();
        if (verified.claim() != Claim.BOUNDED) {
            Precision decimals = precision.withDigits(precision.full()).withoutClosedForms();
            return new ShownNumber(Kind.EXACT, density, density, decimals, true);
        }
        Real rational = Real.of(Digits.of(density, precision.brief() + SPARE_DIGITS, FLOOR));
        return new ShownNumber(Kind.BOUNDED, rational, verified.upper(), precision, true);
    }

    public static ShownNumber of(End end, Precision precision) {
        Real exact = end.exact();
        return exact != null ? exact(exact, precision) : bounded(end.lower(), end.upper(), precision);
    }

    public Kind kind() {
        return kind;
    }

    public boolean isExact() {
        return kind == Kind.EXACT;
    }

    /** The number itself, or its lower bound. */
    public Real value() {
        return value;
    }

    /** The number itself, or its upper bound. */
    public Real ceiling() {
        return ceiling;
    }

    public ShownNumber withDigits(int digits) {
        int good = kind == Kind.NUMERIC ? Math.min(digits, precision.full()) : digits;
        return new ShownNumber(kind, value, ceiling, precision.withDigits(good), isChecked);
    }

    /**
     * The nearest decimal. Of bounds it is the lower one, rounded at the last place whose unit is not less than the
     * distance to the upper one: a lattice attains the lower bound, and is nearly always the best, while the upper one is
     * only where the proof stopped. Bounds that are far apart leave no such place worth showing, so it is rounded down.
     */
    public String decimal() {
        if (kind != Kind.BOUNDED) return rounded(value, precision.full(), HALF_UP);
        if (!isNarrow()) return lower();
        Real width = ceiling.subtract(value);
        for (int digits = precision.brief(); digits > 1; digits--) {
            String decimal = rounded(value, digits, HALF_UP);
            if (width.compareTo(Real.of(new BigDecimal(decimal).ulp())) <= 0) return decimal;
        }
        return rounded(value, 1, HALF_UP);
    }

    /** Whether the bounds settle the first few digits. */
    public boolean isNarrow() {
        return ceiling.subtract(value).compareTo(Real.of(1, 1000)) <= 0;
    }

    public String lower() {
        return rounded(value, precision.brief(), FLOOR);
    }

    public String upper() {
        return rounded(ceiling, precision.brief(), CEILING);
    }

    public String between() {
        return "between " + Precision.compact(lower()) + " and " + Precision.compact(upper());
    }

    /** Whether the number is exact, and closed forms are wanted. */
    public boolean hasClosedForm() {
        return isExact() && precision.hasClosedForms();
    }

    public Optional<Expr> closedForm() {
        return hasClosedForm() ? Optional.of(ClosedForms.of(value)) : Optional.empty();
    }

    /** The closed form for a line of text. Unless it is wanted whole, one that is bound to be longer is not worked out. */
    public Optional<Expr> shortForm() {
        if (!hasClosedForm() || precision.whole()) return closedForm();
        double digits =
                polynomial().stream().mapToDouble(c -> 1 + 0.3 * c.bitLength()).sum();
        return digits <= SHORT_POLYNOMIAL ? closedForm() : Optional.empty();
    }

    /** What text says in place of a closed form that is too long. */
    public String summary() {
        return (degree() == 1 ? "rational" : "algebraic of degree " + degree()) + Wording.SEE_FULL;
    }

    /** That of the minimal polynomial. */
    public int degree() {
        return polynomial().size() - 1;
    }

    /** The minimal polynomial in t. Its leading coefficient is positive. */
    public String polynomialText() {
        StringBuilder sum = new StringBuilder();
        for (int k = degree(); k >= 0; k--) {
            BigInteger c = polynomial().get(k);
            if (c.signum() == 0) continue;
            if (!sum.isEmpty()) sum.append(c.signum() < 0 ? " - " : " + ");
            if (k == 0 || !c.abs().equals(BigInteger.ONE)) sum.append(c.abs()).append(k == 0 ? "" : "*");
            if (k > 0) sum.append(k == 1 ? "t" : "t^" + k);
        }
        return sum.toString();
    }

    public JsonObject json() {
        JsonObject json = new JsonObject().with("decimal", decimal());
        if (kind == Kind.BOUNDED) json.with("lower", lower()).with("upper", upper());
        closedForm().ifPresent(form -> json.with("exact", form.plain())
                .with(
                        "minimalPolynomial",
                        polynomial().stream().map(BigInteger::toString).toList()));
        return json;
    }

    /** The minimal polynomial, constant first. */
    private List<BigInteger> polynomial() {
        if (polynomial == null) polynomial = MinimalPolynomial.of(value);
        return polynomial;
    }

    private String rounded(Real x, int digits, RoundingMode mode) {
        if (isChecked) return Digits.of(x, digits, mode).toPlainString();
        return switch (mode) {
            case FLOOR -> Decimals.down(x, digits);
            case CEILING -> Decimals.up(x, digits);
            default -> Decimals.round(x, digits);
        };
    }
}
