package org.critlat.report.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Expr;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.kernel.number.Real;

/**
 * An exact number for a reader who is shown its closed form only if that fits on a line.
 *
 * @param polynomial its minimal polynomial, constant first
 */
record ShortForm(Real value, List<BigInteger> polynomial) {
    static final String POINTER = "; --full shows it";

    /** Square roots that fit on a line have a minimal polynomial of fewer digits than this. */
    private static final int MOST_DIGITS = 1500;

    static ShortForm of(Real value) {
        return new ShortForm(value, MinimalPolynomial.of(value));
    }

    /** Empty, and not worked out, if it is bound to be longer than a line and the whole is not asked for. */
    Optional<Expr> closedForm(boolean whole) {
        double digits =
                polynomial.stream().mapToDouble(c -> 1 + 0.3 * c.bitLength()).sum();
        return whole || digits <= MOST_DIGITS ? Optional.of(ClosedForms.of(value)) : Optional.empty();
    }

    String summary() {
        int degree = polynomial.size() - 1;
        return (degree == 1 ? "rational" : "algebraic of degree " + degree) + POINTER;
    }

    /** The leading coefficient is positive. */
    String polynomialText() {
        StringBuilder sum = new StringBuilder();
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            BigInteger c = polynomial.get(k);
            if (c.signum() == 0) continue;
            if (!sum.isEmpty()) sum.append(c.signum() < 0 ? " - " : " + ");
            if (k == 0 || !c.abs().equals(BigInteger.ONE)) sum.append(c.abs()).append(k == 0 ? "" : "*");
            if (k > 0) sum.append(k == 1 ? "t" : "t^" + k);
        }
        return sum.toString();
    }
}
