package org.critlat.algebra;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/**
 * The relation of an algebraic function, from its minimal polynomials at rational values of the parameter.
 *
 * <p>Their coefficients are rational functions. Cauchy's interpolation modulo primes proposes a common denominator, the
 * numerators follow by exact interpolation, and the result is tested exactly at the values that are left.
 */
public final class Interpolation {
    /** A rational function modulo a prime: its numerator's degree, and its monic denominator. */
    private record Image(int degree, UnivariatePolynomialZp64 denominator) {}

    /** So many values, at least, are left over when the degrees have been met. */
    private static final int SPARE = 3;

    /** They leave room for about 900 digits in each coefficient of the denominator. */
    private static final int MOST_PRIMES = 100;

    private Interpolation() {}

    /**
     * Empty if the values are too few to determine a relation and confirm it.
     *
     * @param nodes distinct rationals
     * @param values a monic polynomial for each, all of one degree and over one field
     */
    public static Optional<Bivariate> of(List<Real> nodes, List<Polynomial> values, Job job) {
        if (nodes.size() <= SPARE) return Optional.empty();
        List<BigInteger> residues = new ArrayList<>();
        BigInteger modulus = BigInteger.ONE;
        BigInteger prime = BigInteger.ONE.shiftLeft(60);
        Optional<Polynomial> previous = Optional.empty();
        for (int round = 0; round < MOST_PRIMES; round++) {
            job.check();
            prime = prime.nextProbablePrime();
            Image image = image(nodes, values, prime).orElse(null);
            if (image == null) break;
            int length = image.denominator().degree() + 1;
            if (round == 0) residues.addAll(Collections.nCopies(length, BigInteger.ZERO));
            if (length != residues.size()) break;
            BigInteger unit = modulus.multiply(modulus.modInverse(prime));
            modulus = modulus.multiply(prime);
            for (int i = 0; i < length; i++) {
                BigInteger gap = BigInteger.valueOf(image.denominator().get(i)).subtract(residues.get(i));
                residues.set(i, residues.get(i).add(gap.multiply(unit)).mod(modulus));
            }
            Optional<Polynomial> lifted = lifted(residues, modulus);
            if (lifted.isPresent() && lifted.equals(previous)) {
                return relation(Polynomials.primitive(lifted.get()), image.degree(), nodes, values, job);
            }
            previous = lifted;
        }
        return Optional.empty();
    }

    /** In Euclid's algorithm, remainder / cofactor always has the given values. A long quotient shows a short pair. */
    private static Optional<Image> image(List<Real> nodes, List<Polynomial> values, BigInteger prime) {
        long p = prime.longValueExact();
        long[] x =
                nodes.stream().mapToLong(s -> residue(s, 0, prime).longValue()).toArray();
        long[] y = values.stream().mapToLong(value -> mixture(value, prime)).toArray();
        UnivariatePolynomialZp64 remainder = UnivariateInterpolation.interpolateNewton(p, x, y);
        UnivariatePolynomialZp64 previous = remainder.createOne();
        for (long node : x) previous.multiply(UnivariatePolynomialZp64.create(p, new long[] {p - node, 1}));
        UnivariatePolynomialZp64 cofactor = remainder.createOne();
        UnivariatePolynomialZp64 earlier = remainder.createZero();
        while (!remainder.isZero()) {
            if (previous.degree() - remainder.degree() > SPARE) {
                return Optional.of(new Image(remainder.degree(), cofactor.monic()));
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
    private static long mixture(Polynomial value, BigInteger prime) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j <= value.degree(); j++) {
            Random weights = new Random(j);
            for (int k = 0; k < value.get(j).field().size(); k++) {
                sum = sum.add(BigInteger.valueOf(weights.nextLong()).multiply(residue(value.get(j), k, prime)));
            }
        }
        return sum.mod(prime).longValue();
    }

    private static BigInteger residue(Real x, int coordinate, BigInteger prime) {
        return x.numerator(coordinate)
                .multiply(x.denominator().mod(prime).modInverse(prime))
                .mod(prime);
    }

    private static Optional<Polynomial> lifted(List<BigInteger> residues, BigInteger modulus) {
        List<Real> coefficients = residues.stream()
                .map(residue -> RingsCalls.fraction(residue, modulus))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return coefficients.size() < residues.size() ? Optional.empty() : Optional.of(new Polynomial(coefficients));
    }

    private static Optional<Bivariate> relation(
            Polynomial denominator, int degree, List<Real> nodes, List<Polynomial> values, Job job) {
        List<Real> scales = nodes.stream().map(denominator::evaluate).toList();
        // A value that does not fit the others would be hidden by a zero.
        if (scales.contains(Real.ZERO)) return Optional.empty();
        List<Polynomial> coefficients = new ArrayList<>();
        for (int j = 0; j < values.get(0).degree(); j++) {
            job.check();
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
        return Optional.of(Bivariate.of(coefficients, job));
    }
}
