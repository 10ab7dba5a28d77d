package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** Minimal polynomials and norms, from the traces of a number's powers. */
public final class MinimalPolynomial {
    private MinimalPolynomial() {}

    /** The minimal polynomial over Q: constant first, coprime integers, the leading one positive. */
    public static List<BigInteger> of(Real x) {
        return Polynomials.primitive(over(Field.Q, x)).coefficients().stream()
                .map(c -> c.numerator(0))
                .toList();
    }

    /** The monic minimal polynomial over a field of x's tower. The norm of that over a larger field is a power of it. */
    public static Polynomial over(Field ground, Real x) {
        if (ground.contains(x.field())) return Polynomial.of(x.negate(), Real.ONE);
        Polynomial relative = overBase(x);
        Field field = Fields.of(relative);
        if (ground.contains(field)) return relative;

        return Gcd.squareFreePart(norm(field, ground, Polynomials.primitive(relative)))
                .monic();
    }

    /**
     * The monic minimal polynomial of an irrational number over its field's base. Its degree d divides the field's
     * degree n, and its power sums are d / n of the traces. So the first divisor whose polynomial vanishes is right.
     */
    public static Polynomial overBase(Real x) {
        if (x.equals(x.field().generator())) return x.field().root().polynomial();
        int n = x.field().degree();
        List<Real> powers = new ArrayList<>(List.of(Real.ONE));
        List<Real> traces = new ArrayList<>();
        for (int d = 1; ; d++) {
            powers.add(powers.get(d - 1).multiply(x));
            traces.add(trace(x.field(), powers.get(d)));
            if (d == n) return Polynomials.withPowerSums(traces);
            if (d == 1 || n % d != 0) continue;
            Real share = Real.of(d, n);
            Polynomial p = Polynomials.withPowerSums(
                    traces.stream().map(share::multiply).toList());
            Real value = Real.ZERO;
            for (int i = 0; i <= d; i++) value = value.add(powers.get(i).multiply(p.get(i)));
            if (value.equals(Real.ZERO)) return p;
        }
    }

    /** A rational multiple of the product of a polynomial's images under the embeddings of a field that fix a lower one. */
    static Polynomial norm(Field field, Field ground, Polynomial p) {
        if (field == ground) return p;
        List<Real> values = new ArrayList<>();
        for (int i = 0; i <= p.degree() * field.degree(); i++) {
            values.add(norm(field, p.evaluate(Real.of(Polynomials.node(i)))));
        }
        return norm(field.base(), ground, Polynomials.primitive(Polynomials.interpolate(values)));
    }

    /** The norm to the field's base. */
    private static Real norm(Field field, Real x) {
        List<Real> traces = new ArrayList<>();
        Real power = Real.ONE;
        for (int k = 0; k < field.degree(); k++) {
            power = power.multiply(x);
            traces.add(trace(field, power));
        }
        Real constant = Polynomials.withPowerSums(traces).get(0);
        return field.degree() % 2 == 0 ? constant : constant.negate();
    }

    private static Real trace(Field step, Real x) {
        Real denominator = Real.of(x.denominator());
        return step.root().trace(x.multiply(denominator).over(step)).divide(denominator);
    }
}
