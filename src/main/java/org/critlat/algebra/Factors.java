package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** Factoring over a tower: first over the field of the coefficients, then one step at a time. */
public final class Factors {
    /** The subsets of the factors modulo a prime are tried one by one. */
    private static final int MAX_MODULAR_FACTORS = 24;

    private static final int MAX_NORM_DEGREE = 256;

    private Factors() {}

    /**
     * The distinct monic irreducible factors of a nonzero polynomial over a field that holds its coefficients.
     *
     * @throws AlgebraException if finding them is out of reach
     */
    public static List<Polynomial> of(Polynomial p, Field field) {
        if (p.degree() < 1) return List.of();
        if (p.degree() == 1) return List.of(Gcd.monic(p));
        // Repeated factors come apart by gcds alone, and what is left is then often seen to be irreducible.
        Polynomial repeated = Gcd.repeatedPart(p);
        Polynomial distinct = Polynomials.quotient(p, repeated);
        Polynomial once = Polynomials.quotient(distinct, Gcd.of(distinct, repeated));
        List<Polynomial> factors = new ArrayList<>(of(repeated, field));
        if (once.degree() > 0) {
            Polynomial monic = Gcd.monic(once);
            Field low = Fields.of(monic);
            for (Polynomial factor : split(monic, low)) factors.addAll(lift(factor, low, field));
        }

        factors.sort(Comparator.comparingInt(Polynomial::degree).thenComparingInt(Polynomial::hashCode));
        return factors;
    }

    /** The factors over a high field of a monic polynomial that is irreducible over a low one. */
    static List<Polynomial> lift(Polynomial irreducible, Field low, Field high) {
        if (low.contains(high) || irreducible.degree() == 1) return List.of(irreducible);
        List<Polynomial> factors = new ArrayList<>();
        for (Polynomial f : lift(irreducible, low, high.base())) {
            if (BigInteger.valueOf(f.degree())
                    .gcd(BigInteger.valueOf(high.degree()))
                    .equals(BigInteger.ONE)) {
                factors.add(f);
            } else if (f.equals(high.root().polynomial())) {
                Polynomial linear = Polynomial.of(high.generator().negate(), Real.ONE);
                factors.add(linear);
                factors.addAll(split(Polynomials.quotient(f, linear), high));
            } else {
                factors.addAll(split(f, high));
            }
        }
        return factors;
    }

    private static List<Polynomial> split(Polynomial monic, Field field) {
        if (monic.degree() == 1) return List.of(monic);
        if (monic.degree() > 2) return byNorm(monic, field);
        Real half = monic.get(1).multiply(Real.of(1, 2));
        return squareRoot(half.pow(2).subtract(monic.get(0)), field)
                .map(r -> List.of(Polynomial.of(half.add(r), Real.ONE), Polynomial.of(half.subtract(r), Real.ONE)))
                .orElse(List.of(monic));
    }

    /** The nonnegative square root, if it lies in the field. Steps of degree two need no factoring. */
    public static Optional<Real> squareRoot(Real x, Field field) {
        if (x.signum() <= 0) return x.isZero() ? Optional.of(x) : Optional.empty();
        if (field.isRationals()) return Radicand.rationalRoot(x, 2);
        Field base = field.base();
        if (x.field() != field) {
            Optional<Real> below = squareRoot(x, base);
            if (below.isPresent() || field.degree() % 2 == 1) return below;
        }
        if (field.degree() > 2) {
            Polynomial factor = byNorm(Polynomial.of(x.negate(), Real.ZERO, Real.ONE), field)
                    .get(0);
            return factor.degree() == 1 ? Optional.of(factor.get(0).abs()) : Optional.empty();
        }
        // With g^2 in the base, x = u + v g is the square of s + t g when s^2 = (u ± sqrt(norm x)) / 2 and 2 s t = v.
        Real half = field.root().polynomial().get(1).multiply(Real.of(1, 2));
        Real g = field.generator().add(half);
        Real v = x.over(field).get(1);
        Real u = x.subtract(v.multiply(g));
        if (v.isZero()) return squareRoot(u.multiply(g.pow(2)), base).map(r -> r.divide(g.abs()));
        return squareRoot(u.pow(2).subtract(v.multiply(g).pow(2)), base)
                .flatMap(n -> squareRoot(u.add(n).multiply(Real.of(1, 2)), base)
                        .or(() -> squareRoot(u.subtract(n).multiply(Real.of(1, 2)), base)))
                .map(s -> s.add(v.divide(s.multiply(2)).multiply(g)).abs());
    }

    /** Trager's method: if a shifted polynomial's norm has no repeated root, their factors correspond one to one. */
    private static List<Polynomial> byNorm(Polynomial monic, Field field) {
        if (monic.degree() * field.size() > MAX_NORM_DEGREE || !field.isRationals()) {
            if (DegreePatterns.of(monic, field).irreducible()) return List.of(monic);
            if (monic.degree() * field.size() > MAX_NORM_DEGREE) throw outOfReach(monic, field);
        }
        for (int attempt = Fields.of(monic) == field ? 0 : 1; ; attempt++) {
            Real shift = Real.ZERO;
            for (Field step : field.tower()) shift = shift.add(step.generator()).multiply(attempt);
            Polynomial shifted = Polynomials.primitive(Polynomials.substitute(monic, shift, Real.ONE));
            Polynomial norm = MinimalPolynomial.norm(field, Field.Q, shifted);
            if (Gcd.repeatedPart(norm).degree() > 0) continue;
            DegreePatterns patterns = DegreePatterns.of(norm.monic(), Field.Q);
            if (patterns.irreducible()) return List.of(monic);
            boolean hasSmallFactors = patterns.fewestFactors() == norm.degree();
            if (patterns.fewestFactors() > MAX_MODULAR_FACTORS && !hasSmallFactors) throw outOfReach(monic, field);
            List<Polynomial> parts = new ArrayList<>(RationalFactors.of(norm, patterns.bestPrime()));
            parts.sort(Comparator.comparingInt(Polynomial::degree));
            List<Polynomial> factors = new ArrayList<>();
            Polynomial rest = monic;
            for (Polynomial part : parts.subList(0, parts.size() - 1)) {
                Polynomial factor = Polynomials.substitute(Gcd.of(part, shifted), shift.negate(), Real.ONE);
                factors.add(factor);
                rest = Polynomials.quotient(rest, factor);
            }
            factors.add(rest);
            return factors;
        }
    }

    private static AlgebraException outOfReach(Polynomial p, Field field) {
        return new AlgebraException("factoring a polynomial of degree " + p.degree() + " over a field of degree "
                + field.size() + " would take too long");
    }
}
