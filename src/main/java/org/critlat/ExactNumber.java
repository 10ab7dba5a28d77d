package org.critlat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.kernel.number.Enclosure;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/** A real algebraic number. Two are equal when their values are, wherever they come from. */
public final class ExactNumber {
    private final Real value;

    ExactNumber(Real value) {
        this.value = value;
    }

    static List<List<ExactNumber>> rows(List<Vec> vectors) {
        return vectors.stream()
                .map(v -> v.entries().stream().map(ExactNumber::new).toList())
                .toList();
    }

    /** A double within one unit in the last place. */
    public double doubleValue() {
        return decimal(25).doubleValue();
    }

    /**
     * The nearest decimal with this many significant digits. Halves go away from zero.
     *
     * @throws IllegalArgumentException unless there are from 1 to 10,000 digits
     */
    public BigDecimal decimal(int digits) {
        return new BigDecimal(Arguments.read("", () -> Decimals.round(value, digits)), new MathContext(digits));
    }

    /**
     * A closed form, such as {@code (5 + sqrt(5))/8}, that {@link Polytope} and {@link Lattice} read back to the same
     * value. Later releases may choose another form.
     */
    public String expression() {
        return ClosedForms.of(value).plain();
    }

    /** The minimal polynomial over the rationals: coprime integers, constant first, the leading one positive. */
    public List<BigInteger> minimalPolynomial() {
        return MinimalPolynomial.of(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ExactNumber that)) return false;
        if (value.equals(that.value)) return true;
        List<BigInteger> polynomial = minimalPolynomial();
        if (!polynomial.equals(that.minimalPolynomial())) return false;
        // By Mahler's bound, distinct roots of a squarefree integer polynomial are further apart than this gap.
        int n = polynomial.size();
        int height = polynomial.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
        Real gap = Real.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(n * (height + 2 * n)));
        for (int bits = 128; ; bits *= 2) {
            Enclosure a = value.enclose(bits);
            Enclosure b = that.value.enclose(bits);
            if (a.hi().compareTo(b.lo()) < 0 || b.hi().compareTo(a.lo()) < 0) return false;
            Real widths = a.upper().subtract(a.lower()).add(b.upper().subtract(b.lower()));
            if (widths.subtract(gap).signum() < 0) return true;
        }
    }

    @Override
    public int hashCode() {
        return minimalPolynomial().hashCode();
    }

    /** The same as {@link #expression()}. */
    @Override
    public String toString() {
        return expression();
    }
}
