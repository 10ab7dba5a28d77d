package org.critlat.algebra;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.RationalReconstruction;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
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
 * <p>Their coefficients are rational functions. Cauchy's interpolation modulo a prime proposes a common denominator,
 * the numerators follow by exact interpolation, and the result is tested exactly at every value.
 */
public final class Interpolation {
    /** A Mersenne prime. It leaves room for 330 digits in each coefficient of the denominator. */
    private static final IntegersZp RESIDUES =
            new IntegersZp(BigInteger.ONE.shiftLeft(2203).subtract(BigInteger.ONE));

    /** So many values, at least, are left over when the degrees have been met. */
    private static final int SPARE = 3;

    private Interpolation() {}

    /**
     * Empty if the values are too few to determine a relation and confirm it.
     *
     * @param nodes distinct rationals
     * @param values a monic polynomial for each, all of one degree and over one field
     */
    public static Optional<Bivariate> of(List<Real> nodes, List<Polynomial> values, Job job) {
        if (nodes.size() <= SPARE) return Optional.empty();
        BigInteger[] x = nodes.stream().map(s -> residue(s, 0)).toArray(BigInteger[]::new);
        BigInteger[] y = values.stream().map(Interpolation::mixture).toArray(BigInteger[]::new);
        UnivariatePolynomial<BigInteger> remainder = UnivariateInterpolation.interpolateNewton(RESIDUES, x, y);
        UnivariatePolynomial<BigInteger> previous = remainder.createOne();
        for (BigInteger node : x) {
            previous.multiply(UnivariatePolynomial.create(RESIDUES, RESIDUES.negate(node), BigInteger.ONE));
        }
        // In Euclid's algorithm remainder / cofactor always has the given values. A long quotient shows a short pair.
        UnivariatePolynomial<BigInteger> cofactor = remainder.createOne();
        UnivariatePolynomial<BigInteger> earlier = remainder.createZero();
        while (!remainder.isZero()) {
            job.check();
            if (previous.degree() - remainder.degree() > SPARE) {
                int degree = remainder.degree();
                return lifted(cofactor.monic()).flatMap(q -> relation(q, degree, nodes, values, job));
            }
            UnivariatePolynomial<BigInteger>[] division =
                    UnivariateDivision.divideAndRemainder(previous, remainder, true);
            UnivariatePolynomial<BigInteger> next = earlier.subtract(division[0].multiply(cofactor));
            previous = remainder;
            remainder = division[1];
            earlier = cofactor;
            cofactor = next;
        }
        return Optional.empty();
    }

    private static Optional<Bivariate> relation(
            Polynomial denominator, int degree, List<Real> nodes, List<Polynomial> values, Job job) {
        List<Real> scales = nodes.stream().map(denominator::evaluate).toList();
        List<Polynomial> coefficients = new ArrayList<>();
        for (int j = 0; j <= values.get(0).degree(); j++) {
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
        return Optional.of(Bivariate.of(coefficients, job));
    }

    /** The same random combination of every polynomial's coordinates. It has all their poles. */
    private static BigInteger mixture(Polynomial value) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j <= value.degree(); j++) {
            Random weights = new Random(j);
            for (int k = 0; k < value.get(j).field().size(); k++) {
                BigInteger weight = RESIDUES.valueOf(weights.nextLong());
                sum = RESIDUES.add(sum, RESIDUES.multiply(weight, residue(value.get(j), k)));
            }
        }
        return sum;
    }

    private static BigInteger residue(Real x, int coordinate) {
        BigInteger above =
                RESIDUES.valueOf(new BigInteger(x.numerator(coordinate).toByteArray()));
        BigInteger below = RESIDUES.valueOf(new BigInteger(x.denominator().toByteArray()));
        return RESIDUES.multiply(above, RESIDUES.reciprocal(below));
    }

    private static Optional<Polynomial> lifted(UnivariatePolynomial<BigInteger> p) {
        List<Real> coefficients = new ArrayList<>();
        for (int i = 0; i <= p.degree(); i++) {
            BigInteger[] fraction = RationalReconstruction.reconstructFarey(p.get(i), RESIDUES.modulus);
            if (fraction == null) return Optional.empty();
            coefficients.add(Real.of(
                    new java.math.BigInteger(fraction[0].toByteArray()),
                    new java.math.BigInteger(fraction[1].toByteArray())));
        }
        return Optional.of(Polynomials.primitive(new Polynomial(coefficients)));
    }
}
