package org.critlat.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/** Operations on polynomials that the checker does not need, and that therefore stay out of its packages. */
public final class Polynomials {
    record Division(Polynomial quotient, Polynomial remainder) {}

    private Polynomials() {}

    public static Polynomial sum(Polynomial a, Polynomial b) {
        List<Real> sum = new ArrayList<>();
        for (int i = 0; i <= Math.max(a.degree(), b.degree()); i++)
            sum.add(a.get(i).add(b.get(i)));
        return new Polynomial(sum);
    }

    public static Polynomial product(Polynomial a, Polynomial b) {
        List<Real> product = new ArrayList<>(Collections.nCopies(a.degree() + b.degree() + 2, Real.ZERO));
        for (int i = 0; i <= a.degree(); i++) {
            // Arithmetic on small rationals does not charge for itself.
            Meter.charge(20L * (b.degree() + 1));
            for (int j = 0; j <= b.degree(); j++) {
                product.set(i + j, product.get(i + j).add(a.get(i).multiply(b.get(j))));
            }
        }
        return new Polynomial(product);
    }

    public static Polynomial power(Polynomial p, int exponent) {
        Polynomial power = Polynomial.of(Real.ONE);
        for (int i = 0; i < exponent; i++) power = product(power, p);
        return power;
    }

    /** Applies a function to each coefficient. */
    static Polynomial map(Polynomial p, UnaryOperator<Real> f) {
        return new Polynomial(p.coefficients().stream().map(f).toList());
    }

    /** The length of the longest integer in the coefficients. */
    public static int bitLength(Polynomial p) {
        return p.coefficients().stream().mapToInt(Real::bitLength).max().orElse(0);
    }

    /** The positive rational multiple with coprime integer coordinates. */
    public static Polynomial primitive(Polynomial p) {
        return p.multiply(Real.primitiveScale(p.coefficients()));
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
    public static Polynomial quotient(Polynomial p, Polynomial monic) {
        return divide(p, monic, c -> c).quotient();
    }

    public static boolean divides(Polynomial monic, Polynomial p) {
        return divide(p, monic, c -> c).remainder().degree() < 0;
    }

    /** Long division, with each coefficient of the results reduced as soon as it is known. */
    static Division divide(Polynomial p, Polynomial monic, UnaryOperator<Real> reduce) {
        Real[] rest = p.coefficients().toArray(Real[]::new);
        int d = Math.min(monic.degree(), rest.length);
        for (int top = p.degree(); top >= 0; top--) {
            rest[top] = reduce.apply(rest[top]);
            if (top < d) continue;
            Real factor = rest[top].negate();
            for (int i = 0; i < d; i++) rest[top - d + i] = rest[top - d + i].add(factor.multiply(monic.get(i)));
        }
        List<Real> both = List.of(rest);
        return new Division(new Polynomial(both.subList(d, rest.length)), new Polynomial(both.subList(0, d)));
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

    /** The polynomial of least degree with the given values at the first of any distinct nodes, by divided differences. */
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
