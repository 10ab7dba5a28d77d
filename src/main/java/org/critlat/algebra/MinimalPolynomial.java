package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/** Minimal polynomials and norms, from the traces of a number's powers. */
public final class MinimalPolynomial {
    private MinimalPolynomial() {}

    /** The minimal polynomial over Q: constant first, coprime integers, the leading one positive. */
    public static List<BigInteger> of(Real x) {
        return Polynomials.integers(overRationals(x));
    }

    static Polynomial overRationals(Real x) {
        return over(Field.Q, x);
    }

    /** The monic minimal polynomial over a field of x's tower. The norm of that over a larger field is a power of it. */
    public static Polynomial over(Field ground, Real x) {
        if (ground.contains(x.field())) return Polynomial.of(x.negate(), Real.ONE);
        Polynomial relative = overBase(x);
        Field field = Polynomials.field(relative.coefficients());
        if (ground.contains(field)) return relative;
        Job job = Job.unlimited();
        Polynomial power = norm(field, ground, Polynomials.primitive(relative), job);
        return Polynomials.quotient(power, Gcd.of(power, power.derivative(), job))
                .monic();
    }

    /**
     * The monic minimal polynomial of an irrational number over its field's base. Its degree d divides the field's
     * degree n, and its power sums are d / n of the traces. So the first divisor whose polynomial vanishes is right.
     */
    static Polynomial overBase(Real x) {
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

    /** A rational multiple of the product of a polynomial's images under all embeddings of a field. */
    static Polynomial norm(Field field, Polynomial p, Job job) {
        return norm(field, Field.Q, p, job);
    }

    /** The same under the embeddings that fix a lower field. */
    static Polynomial norm(Field field, Field ground, Polynomial p, Job job) {
        if (field == ground) return p;
        List<Real> values = new ArrayList<>();
        for (int i = 0; i <= p.degree() * field.degree(); i++) {
            job.check();
            values.add(norm(field, p.evaluate(Real.of(Polynomials.node(i)))));
        }
        return norm(field.base(), ground, Polynomials.primitive(Polynomials.interpolate(values)), job);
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
