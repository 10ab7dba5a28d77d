package org.critlat.kernel.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A real number field, as a tower: Q, or a base field with one real root of a polynomial over it adjoined.
 *
 * <p>A number is a vector over the monomials in the tower's generators. Entry {@code i * base.size() + j} belongs to
 * generator^i times the base's monomial j, so a number of the base is a prefix. Fields are compared by identity.
 *
 * <p>The polynomial is meant to be irreducible, but no answer depends on that: with a reducible one, a zero may go
 * unrecognised, and then the sign test throws instead of answering.
 */
public final class Field {
    public static final Field Q = new Field();

    private final @Nullable Field base;
    private final int degree;
    private final int size;
    private final @Nullable Root root;
    /** The generator to the power of the degree, reduced, times its denominator. */
    private final BigInteger[] relation;

    /** The factor that removing one high power of a product puts on it, and that the lower ones must get too. */
    private final BigInteger stepScale;

    private final BigInteger productScale;

    private Field() {
        base = null;
        degree = 1;
        size = 1;
        root = null;
        relation = new BigInteger[0];
        stepScale = BigInteger.ONE;
        productScale = BigInteger.ONE;
    }

    private Field(Field base, Root root) {
        this.base = base;
        this.root = root;
        degree = root.polynomial().degree();
        size = degree * base.size;
        Real rest = number(new Polynomial(root.polynomial().coefficients().subList(0, degree)));
        relation = new BigInteger[size];
        Arrays.setAll(relation, k -> rest.numerator(k).negate());
        stepScale = rest.denominator().multiply(base.productScale);
        productScale = stepScale.pow(degree - 1).multiply(base.productScale);
    }

    /**
     * Adjoins the root of a polynomial of degree 2 or more over this field that lies between two rationals.
     *
     * @throws IllegalArgumentException unless the polynomial changes sign between them and is seen to be monotonic there
     */
    public Field extend(Polynomial polynomial, Real lo, Real hi) {
        if (polynomial.degree() < 2) throw new IllegalArgumentException("the polynomial's degree is below 2");
        if (!polynomial.coefficients().stream().allMatch(c -> contains(c.field()))) {
            throw new IllegalArgumentException("a coefficient lies outside the base field");
        }
        return new Field(this, new Root(this, polynomial.monic(), lo, hi));
    }

    /** The field below this one; Q has none. */
    public Field base() {
        return Objects.requireNonNull(base, "Q has no base");
    }

    /** The degree over the base. */
    public int degree() {
        return degree;
    }

    /** The degree over Q. */
    public int size() {
        return size;
    }

    public boolean isRationals() {
        return size == 1;
    }

    /** The root adjoined last; Q has none. */
    public Root root() {
        return Objects.requireNonNull(root, "Q has no generator");
    }

    public Real generator() {
        return number(Polynomial.X);
    }

    /** The value at the generator of a polynomial over the base whose degree is below {@link #degree}. */
    public Real number(Polynomial p) {
        BigInteger common = Real.commonDenominator(p.coefficients(), Integer.MAX_VALUE);
        int m = base().size;
        BigInteger[] vector = zeros(size);
        for (int i = 0; i <= p.degree(); i++) {
            BigInteger factor = common.divide(p.get(i).denominator());
            for (int j = 0; j < m; j++)
                vector[i * m + j] = p.get(i).numerator(j).multiply(factor);
        }
        return Real.of(this, vector, common);
    }

    /** The steps of the tower from the lowest to this one, without Q. */
    public List<Field> tower() {
        List<Field> steps = base == null ? new ArrayList<>() : base.tower();
        if (base != null) steps.add(this);
        return steps;
    }

    /** Whether the other field is this one or lies below it in its tower. */
    public boolean contains(Field other) {
        return this == other || (base != null && base.contains(other));
    }

    /**
     * The higher of two fields of one tower.
     *
     * @throws IllegalArgumentException if neither lies below the other
     */
    public Field max(Field other) {
        if (contains(other)) return this;
        if (other.contains(this)) return other;
        throw new IllegalArgumentException("numbers of unrelated fields meet");
    }

    /** The factor by which {@link #product} is too large; it keeps the arithmetic in integers. */
    BigInteger productScale() {
        return productScale;
    }

    /** Adds to {@code sum}, from index {@code at}, the scaled product of the vectors at a[i] and b[j]. */
    void product(BigInteger[] a, int i, BigInteger[] b, int j, BigInteger[] sum, int at) {
        if (isZero(a, i, size) || isZero(b, j, size)) return;
        if (base == null) {
            Meter.charge(1, a[i].bitLength(), b[j].bitLength());
            sum[at] = sum[at].add(a[i].multiply(b[j]));
            return;
        }
        int m = base.size;
        BigInteger[] full = zeros((2 * degree - 1) * m);
        for (int p = 0; p < size; p += m) base.product(a, i + p, b, j + p, full, 2 * p);
        BigInteger[] squares = full.clone();
        for (int p = 0; p < size; p += m) {
            for (int q = 0; q < p; q += m) {
                if (isLong(a, i + p, m) && isLong(a, i + q, m) && isLong(b, j + p, m) && isLong(b, j + q, m)) {
                    // Karatsuba: a_p b_q + a_q b_p = (a_p - a_q)(b_q - b_p) + a_p b_p + a_q b_q.
                    base.product(difference(a, i + p, i + q, m), 0, difference(b, j + q, j + p, m), 0, full, p + q);
                    for (int k = 0; k < m; k++) {
                        full[p + q + k] =
                                full[p + q + k].add(squares[2 * p + k]).add(squares[2 * q + k]);
                    }
                } else {
                    base.product(a, i + p, b, j + q, full, p + q);
                    base.product(a, i + q, b, j + p, full, p + q);
                }
            }
        }
        // Division by the generator's polynomial, in integers. A power gets its scale only once it is reached.
        BigInteger scale = BigInteger.ONE;
        for (int low = size - 2 * m; low >= 0; low -= m) {
            if (!stepScale.equals(BigInteger.ONE)) {
                scale = scale.multiply(stepScale);
                Meter.charge(size, full[low + m].bitLength(), stepScale.bitLength());
                for (int k = 0; k < size; k++) full[low + k] = full[low + k].multiply(k < m ? scale : stepScale);
            }
            for (int q = 0; q < size; q += m) base.product(full, low + size, relation, q, full, low + q);
        }
        for (int k = 0; k < size; k++) sum[at + k] = sum[at + k].add(full[k]);
    }

    /** Whether products with these coordinates cost far more than sums. */
    private static boolean isLong(BigInteger[] vector, int from, int length) {
        for (int k = from; k < from + length; k++) {
            if (vector[k].signum() != 0) return (long) length * length * vector[k].bitLength() > 2000;
        }
        return false;
    }

    private static BigInteger[] difference(BigInteger[] vector, int first, int second, int length) {
        BigInteger[] result = new BigInteger[length];
        Arrays.setAll(result, k -> vector[first + k].subtract(vector[second + k]));
        return result;
    }

    private static boolean isZero(BigInteger[] vector, int from, int length) {
        for (int k = from; k < from + length; k++) {
            if (vector[k].signum() != 0) return false;
        }
        return true;
    }

    static BigInteger[] zeros(int length) {
        BigInteger[] vector = new BigInteger[length];
        Arrays.fill(vector, BigInteger.ZERO);
        return vector;
    }

    /**
     * The inverse of a number of this field and of no lower one, from its characteristic polynomial over the base, by
     * the recurrence of Faddeev and LeVerrier. That takes one division in the base, where Euclid's algorithm takes many.
     */
    Real invert(Real x) {
        Real cofactor = Real.ONE;
        for (int k = 1; k < degree; k++) {
            Real power = cofactor.multiply(x);
            cofactor = power.subtract(root().trace(power.over(this)).divide(Real.of(k)));
        }
        Real norm = cofactor.multiply(x);
        if (!base().contains(norm.field())) throw new ArithmeticException("a norm lies outside the base field");
        return cofactor.multiply(norm.inverse());
    }
}
