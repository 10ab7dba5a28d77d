package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.critlat.algebra.RingsCalls.ModularFactor;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Zassenhaus's factoring over Q: Rings factors modulo a prime, Hensel's lemma lifts those factors to a power of it, and
 * the true factors are products of some of them. Rings could do it all, but could not be stopped.
 */
final class RationalFactors {
    /** The modulus has so many bits more than a factor needs, so that few wrong products look short. */
    private static final int SLACK = 32;

    /** A primitive integer polynomial. */
    private final Polynomial f;

    /** Mignotte's bound on the bits of a factor that is scaled to have the leading coefficient of f. */
    private final int bits;

    /** Powers of the prime, each at most the square of the one before. */
    private final List<BigInteger> moduli = new ArrayList<>();

    private RationalFactors(Polynomial f, long prime) {
        this.f = f;
        bits = f.degree()
                + Polynomials.bitLength(f)
                + BigInteger.valueOf(f.degree()).bitLength()
                + 1;
        int exponent = (int) ((bits + SLACK) * StrictMath.log(2) / StrictMath.log((double) prime)) + 1;
        for (; exponent > 1; exponent = (exponent + 1) / 2)
            moduli.add(0, BigInteger.valueOf(prime).pow(exponent));
    }

    /** The monic irreducible factors of a rational polynomial whose monic image modulo the prime has no repeated root. */
    static List<Polynomial> of(Polynomial p, long prime) {
        RationalFactors work = new RationalFactors(Polynomials.primitive(p), prime);
        List<Polynomial> unused = new ArrayList<>();
        for (ModularFactor start : RingsCalls.factorsModulo(work.f, new PrimeField(prime)))
            unused.add(work.lift(start));
        List<Polynomial> factors = new ArrayList<>();
        Polynomial rest = p.monic();
        for (int count = 1; 2 * count <= unused.size(); ) {
            List<Polynomial> parts = work.choose(List.of(), work.lead(), unused, count);
            if (parts.isEmpty()) {
                count++;
                continue;
            }
            Polynomial factor = work.product(parts).monic();
            factors.add(factor);
            rest = Polynomials.quotient(rest, factor);
            unused.removeAll(parts);
        }
        factors.add(rest);
        return factors;
    }

    /** Newton's method, on the factor g and on the inverse u of its cofactor: if f = q g + r, then g + u r is better. */
    private Polynomial lift(ModularFactor start) {
        Polynomial g = start.factor();
        Polynomial u = start.inverse();
        for (BigInteger modulus : moduli) {
            UnaryOperator<Real> reduce = c -> reduced(c, modulus);
            Polynomials.Division division = Polynomials.divide(f, g, reduce);
            Polynomial divisor = g;
            UnaryOperator<Polynomial> rest =
                    p -> Polynomials.divide(p, divisor, reduce).remainder();
            Polynomial nearOne = rest.apply(Polynomials.product(u, rest.apply(division.quotient())));
            u = rest.apply(
                    Polynomials.product(u, Polynomials.sum(Polynomial.of(Real.of(2)), nearOne.multiply(Real.of(-1)))));
            g = Polynomials.sum(g, rest.apply(Polynomials.product(u, division.remainder())));
        }
        return g;
    }

    /**
     * Adds so many of the candidates to those chosen that together they give a true factor; empty if none do.
     *
     * @param constant the constant term of the product of those chosen, which rules out most sets at little cost
     */
    private List<Polynomial> choose(List<Polynomial> chosen, Real constant, List<Polynomial> candidates, int count) {
        if (count == 0) return constant.bitLength() <= bits && isFactor(product(chosen)) ? chosen : List.of();
        for (int k = 0; k + count <= candidates.size(); k++) {
            List<Polynomial> more = new ArrayList<>(chosen);
            more.add(candidates.get(k));
            Real next = reduced(constant.multiply(candidates.get(k).get(0)));
            List<Polynomial> found = choose(more, next, candidates.subList(k + 1, candidates.size()), count - 1);
            if (!found.isEmpty()) return found;
        }
        return List.of();
    }

    private boolean isFactor(Polynomial product) {
        return Polynomials.bitLength(product) <= bits && Polynomials.divides(product.monic(), f);
    }

    /** The product of lifted factors, times the leading coefficient of f so that a true factor is integral. */
    private Polynomial product(List<Polynomial> parts) {
        Polynomial product = Polynomial.of(lead());
        for (Polynomial part : parts) product = Polynomials.map(Polynomials.product(product, part), this::reduced);
        return product;
    }

    private Real lead() {
        return f.get(f.degree());
    }

    private Real reduced(Real integer) {
        return reduced(integer, moduli.get(moduli.size() - 1));
    }

    private static Real reduced(Real integer, BigInteger modulus) {
        return Real.of(ChineseRemainders.centred(integer.numerator(0), modulus));
    }
}
