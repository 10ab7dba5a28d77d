package org.critlat.algebra;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * The relation of an algebraic function, from its minimal polynomials at rational values of the parameter.
 *
 * <p>Their coefficients are rational functions. Cauchy's interpolation modulo primes proposes a common denominator, the
 * numerators follow by exact interpolation, and the result is tested exactly at the values that are left.
 */
public final class Interpolation {
    /** A rational function modulo a prime: its numerator's degree, and the coordinates of its monic denominator. */
    private record Image(int degree, long[][] denominator) {}

    /** So many values, at least, are left over when the degrees have been met. */
    private static final int SPARE = 3;

    /** They leave room for about 900 digits in each coefficient of the denominator. */
    private static final int MOST_PRIMES = 200;

    private Interpolation() {}

    /**
     * Empty if the values are too few to determine a relation and confirm it.
     *
     * @param nodes distinct rationals
     * @param values a monic polynomial for each, all of one degree and over one field
     */
    public static Optional<Bivariate> of(List<Real> nodes, List<Polynomial> values) {
        if (nodes.size() <= SPARE) return Optional.empty();
        ChineseRemainders denominator = null;
        Optional<Polynomial> previous = Optional.empty();
        PrimeField mod = PrimeField.LARGEST;
        for (int round = 0; round < MOST_PRIMES; round++, mod = mod.next(-1)) {
            Image image;
            try {
                image = image(nodes, values, mod).orElse(null);
            } catch (PrimeField.Unlucky e) {
                continue;
            }
            if (image == null) break;
            if (denominator == null) denominator = new ChineseRemainders(Field.Q, image.denominator().length);
            if (image.denominator().length != denominator.length()) break;
            denominator.add(image.denominator(), mod);
            Optional<Polynomial> lifted = denominator.polynomial();
            if (lifted.isPresent() && lifted.equals(previous)) {
                return relation(Polynomials.primitive(lifted.get()), image.degree(), nodes, values);
            }
            previous = lifted;
        }
        return Optional.empty();
    }

    /** In Euclid's algorithm, remainder / cofactor always has the given values. A long quotient shows a short pair. */
    private static Optional<Image> image(List<Real> nodes, List<Polynomial> values, PrimeField mod)
            throws PrimeField.Unlucky {
        Meter.charge(50L * nodes.size() * nodes.size());
        long p = mod.prime();
        long[] x = new long[nodes.size()];
        long[] y = new long[nodes.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = mod.image(nodes.get(i), 1)[0];
            y[i] = mixture(values.get(i), mod);
        }
        if (Arrays.stream(x).distinct().count() < x.length) throw new PrimeField.Unlucky();
        UnivariatePolynomialZp64 remainder = UnivariateInterpolation.interpolateNewton(p, x, y);
        UnivariatePolynomialZp64 previous = remainder.createOne();
        for (long node : x) previous.multiply(UnivariatePolynomialZp64.create(p, new long[] {p - node, 1}));
        UnivariatePolynomialZp64 cofactor = remainder.createOne();
        UnivariatePolynomialZp64 earlier = remainder.createZero();
        while (!remainder.isZero()) {
            if (previous.degree() - remainder.degree() > SPARE) {
                long[][] denominator =
                        cofactor.monic().stream().mapToObj(c -> new long[] {c}).toArray(long[][]::new);
                return Optional.of(new Image(remainder.degree(), denominator));
            }
            UnivariatePolynomialZp64[] division = UnivariateDivision.divideAndRemainder(previous, remainder, true);
            UnivariatePolynomialZp64 next = earlier.subtract(division[0].multiply(cofactor));
            previous = remainder;
            remainder = division[1];
            earlier = cofactor;
            cofactor = next;
        }
        return Optional.empty();
    }

    /** The same random combination of every polynomial's coordinates. It has all their poles. */
    private static long mixture(Polynomial value, PrimeField mod) throws PrimeField.Unlucky {
        long sum = 0;
        for (int j = 0; j <= value.degree(); j++) {
            Random weights = new Random(j);
            for (long coordinate : mod.image(value.get(j), value.get(j).field().size())) {
                sum = (sum + weights.nextInt(Integer.MAX_VALUE) * coordinate) % mod.prime();
            }
        }
        return sum;
    }

    private static Optional<Bivariate> relation(
            Polynomial denominator, int degree, List<Real> nodes, List<Polynomial> values) {
        List<Real> scales = nodes.stream().map(denominator::evaluate).toList();
        // A value that does not fit the others would be hidden by a zero.
        if (scales.contains(Real.ZERO)) return Optional.empty();
        List<Polynomial> coefficients = new ArrayList<>();
        for (int j = 0; j < values.get(0).degree(); j++) {
            List<Real> scaled = new ArrayList<>();
            for (int i = 0; i < nodes.size(); i++)
                scaled.add(values.get(i).get(j).multiply(scales.get(i)));
            Polynomial c = Polynomials.interpolate(nodes, scaled.subList(0, degree + 1));
            boolean confirmed = IntStream.range(degree + 1, nodes.size())
                    .allMatch(i -> c.evaluate(nodes.get(i)).equals(scaled.get(i)));
            if (!confirmed) return Optional.empty();
            coefficients.add(c);
        }
        coefficients.add(denominator);
        return Optional.of(Bivariate.of(coefficients));
    }
}
