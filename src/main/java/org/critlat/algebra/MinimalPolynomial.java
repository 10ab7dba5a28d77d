package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.critlat.number.Field;
import org.critlat.number.Polynomial;
import org.critlat.number.Real;

/** Minimal polynomials and norms, from the traces of a number's powers. */
public final class MinimalPolynomial {
    private MinimalPolynomial() {}

    /** The minimal polynomial over Q: constant first, coprime integers, the leading one positive. */
    public static List<BigInteger> of(Real x) {
        return Polynomials.primitive(over(Field.Q, x)).coefficients().stream()
                .map(c -> c.numerator(0))
                .toList();
    }

    /**
     * The monic minimal polynomial over a field at or below the number's own. Its degree d divides the degree n between
     * the fields, and its power sums are d / n of the traces. So the first divisor whose polynomial vanishes is right.
     */
    static Polynomial over(Field low, Real x) {
        int n = x.field().size() / low.size();
        Real scale = Real.of(x.denominator());
        Real whole = x.multiply(scale);
        List<Real> powers = new ArrayList<>(List.of(Real.ONE));
        List<Real> traces = new ArrayList<>();
        for (int d = 1; d <= n; d++) {
            powers.add(powers.get(d - 1).multiply(whole));
            Real trace = powers.get(d);
            for (Field step = x.field(); step != low; step = step.base()) trace = trace(step, trace);
            traces.add(trace);
            if (n % d != 0) continue;
            Real share = Real.of(d, n);
            Polynomial p = Polynomials.withPowerSums(
                    traces.stream().map(share::multiply).toList());
            Real value = Real.ZERO;
            for (int i = 0; i <= d; i++) value = value.add(powers.get(i).multiply(p.get(i)));
            if (value.equals(Real.ZERO)) return Polynomials.substitute(p, Real.ZERO, scale).monic();
        }
        throw new ArithmeticException("a number has no minimal polynomial; is a field's polynomial reducible?");
    }

    /** The product of a number's images under all embeddings of a field that holds it. */
    static Real norm(Field field, Real x) {
        if (field.isRationals()) return x;
        List<Real> traces = new ArrayList<>();
        Real power = Real.ONE;
        for (int k = 0; k < field.degree(); k++) {
            power = power.multiply(x);
            traces.add(trace(field, power));
        }
        Real constant = Polynomials.withPowerSums(traces).get(0);
        return norm(field.base(), field.degree() % 2 == 0 ? constant : constant.negate());
    }

    private static Real trace(Field step, Real x) {
        return step.root().trace(x.over(step));
    }
}
