package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** Operations on polynomials that the checker does not need, and that therefore stay out of its packages. */
public final class Polynomials {
    private Polynomials() {}

    /** The lowest field that holds all the numbers. */
    public static Field field(List<Real> numbers) {
        return numbers.stream().map(Real::field).reduce(Field.Q, Field::max);
    }

    /** The positive rational multiple with coprime integer coordinates. */
    public static Polynomial primitive(Polynomial p) {
        return p.multiply(Real.primitiveScale(p.coefficients()));
    }

    /** The coefficients of a rational polynomial's primitive multiple. */
    static List<BigInteger> integers(Polynomial p) {
        return primitive(p).coefficients().stream().map(c -> c.numerator(0)).toList();
    }

    /** p(offset + slope x). */
    static Polynomial substitute(Polynomial p, Real offset, Real slope) {
        Real[] c = p.coefficients().toArray(Real[]::new);
        for (int i = 0; i < c.length && !offset.equals(Real.ZERO); i++) {
            for (int j = c.length - 2; j >= i; j--) {
                c[j] = c[j].add(offset.equals(Real.ONE) ? c[j + 1] : c[j + 1].multiply(offset));
            }
        }
        Real power = Real.ONE;
        for (int i = 1; i < c.length && !slope.equals(Real.ONE); i++) {
            power = power.multiply(slope);
            c[i] = c[i].multiply(power);
        }
        return Polynomial.of(c);
    }

    /** The quotient on division by a monic polynomial. */
    static Polynomial quotient(Polynomial p, Polynomial monic) {
        List<Real> both = divide(p, monic);
        return new Polynomial(both.subList(Math.min(monic.degree(), both.size()), both.size()));
    }

    public static boolean divides(Polynomial monic, Polynomial p) {
        return divide(p, monic).stream().limit(monic.degree()).allMatch(Real.ZERO::equals);
    }

    /** The coefficients of the remainder, and from the divisor's degree on those of the quotient. */
    private static List<Real> divide(Polynomial p, Polynomial monic) {
        Real[] rest = p.coefficients().toArray(Real[]::new);
        int d = monic.degree();
        for (int top = p.degree(); top >= d; top--) {
            for (int i = 0; i < d; i++)
                rest[top - d + i] = rest[top - d + i].subtract(rest[top].multiply(monic.get(i)));
        }
        return List.of(rest);
    }

    /** The integers 0, 1, -1, 2, -2, ..., at which a polynomial's values are shortest. */
    static int node(int index) {
        return index % 2 == 0 ? -index / 2 : (index + 1) / 2;
    }

    /** The polynomial of least degree with the given values at the first nodes. */
    static Polynomial interpolate(List<Real> values) {
        return interpolate(
                IntStream.range(0, values.size())
                        .mapToObj(i -> Real.of(node(i)))
                        .toList(),
                values);
    }

    /** The same at the first of any distinct nodes, by divided differences. */
    static Polynomial interpolate(List<Real> nodes, List<Real> values) {
        Real[] c = values.toArray(Real[]::new);
        for (int order = 1; order < c.length; order++) {
            for (int i = c.length - 1; i >= order; i--) {
                c[i] = c[i].subtract(c[i - 1]).divide(nodes.get(i).subtract(nodes.get(i - order)));
            }
        }
        for (int i = c.length - 2; i >= 0; i--) {
            for (int j = i; j < c.length - 1; j++) c[j] = c[j].subtract(c[j + 1].multiply(nodes.get(i)));
        }
        return Polynomial.of(c);
    }

    /** The monic polynomial whose roots have these sums of first, second, ... powers, by Newton's identities. */
    static Polynomial withPowerSums(List<Real> sums) {
        List<Real> c = new ArrayList<>(List.of(Real.ONE));
        for (int k = 1; k <= sums.size(); k++) {
            Real sum = Real.ZERO;
            for (int i = 0; i < k; i++) sum = sum.add(c.get(i).multiply(sums.get(i)));
            c.add(0, sum.multiply(Real.of(-1, k)));
        }
        return new Polynomial(c);
    }
}
