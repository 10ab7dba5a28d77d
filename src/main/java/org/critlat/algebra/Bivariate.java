package org.critlat.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * A polynomial relation between a parameter s and a quantity d. It has no factor in s alone and is scaled in one way,
 * so that equal relations are equal records.
 *
 * @param coefficients those of the powers of d, constant first
 */
public record Bivariate(List<Polynomial> coefficients) {
    /** The highest degree in s that a {@link Multivariate} holds. */
    private static final int MOST_DEGREE = 255;

    static Bivariate of(List<Polynomial> coefficients) {
        Polynomial content = coefficients.stream().reduce(Polynomial.of(), (a, b) -> Gcd.of(a, b));
        return scaled(
                coefficients.stream().map(c -> Polynomials.quotient(c, content)).toList());
    }

    /** The relation of 1/d. */
    public Bivariate reciprocal() {
        List<Polynomial> reversed = new ArrayList<>(coefficients);
        Collections.reverse(reversed);
        return scaled(reversed);
    }

    private static Bivariate scaled(List<Polynomial> parts) {
        Polynomial lead = parts.get(parts.size() - 1);
        Real unit = lead.get(lead.degree()).inverse();
        Real scale = unit.multiply(Real.primitiveScale(parts.stream()
                .flatMap(c -> c.multiply(unit).coefficients().stream())
                .toList()));
        return new Bivariate(parts.stream().map(c -> c.multiply(scale)).toList());
    }

    /** The degree in d. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** The polynomial in d at one value of s. */
    public Polynomial at(Real s) {
        return new Polynomial(coefficients.stream().map(c -> c.evaluate(s)).toList());
    }

    public boolean holds(Real s, Real d) {
        return at(s).evaluate(d).isZero();
    }

    /** Vanishes wherever d does, or has a pole. */
    public List<Polynomial> extremes() {
        return List.of(coefficients.get(0), coefficients.get(degree()));
    }

    /**
     * Vanishes at every s for which two different relations share a root d.
     *
     * @throws AlgebraException if its degree could be too high
     */
    public Polynomial crossings(Bivariate other) {
        int bound = degree() * other.height() + other.degree() * height();
        if (bound > MOST_DEGREE) {
            throw new AlgebraException("a resultant of degree " + bound + " is past the limit of " + MOST_DEGREE);
        }
        return Resultants.of(multivariate(), other.multivariate(), 1)
                .polynomial()
                .univariate(0);
    }

    /** That of a relation of degree 2: its two roots meet where this vanishes. */
    public Polynomial discriminant() {
        Polynomial product = Polynomials.product(coefficients.get(0), coefficients.get(2));
        return Polynomials.sum(Polynomials.power(coefficients.get(1), 2), product.multiply(Real.of(-4)));
    }

    /** The degree in s. */
    public int height() {
        return coefficients.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    }

    private Multivariate multivariate() {
        Multivariate sum = Multivariate.ZERO;
        for (int j = degree(); j >= 0; j--) {
            sum = sum.multiply(Multivariate.variable(1)).add(Multivariate.of(coefficients.get(j), 0));
        }
        return sum;
    }
}
