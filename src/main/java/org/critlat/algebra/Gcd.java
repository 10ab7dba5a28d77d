package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/**
 * Greatest common divisors over a tower, from images modulo primes. The remainders of Euclid's algorithm are far longer
 * than its result. No image has a lower degree than the divisor, so a common divisor of an image's degree is greatest.
 */
public final class Gcd {
    /** Bits left unused in a fraction rebuilt from a residue, so that a chance success is rare. */
    private static final int SLACK = 10;

    private static final int MAX_UNLUCKY_IN_A_ROW = 10_000;

    private final Field field;
    private final BigInteger[][] residues;
    private BigInteger modulus = BigInteger.ONE;

    private Gcd(Field field, int length) {
        this.field = field;
        residues = new BigInteger[length][field.size()];
        for (BigInteger[] coefficient : residues) Arrays.fill(coefficient, BigInteger.ZERO);
    }

    /** The monic greatest common divisor, or zero if both polynomials are. */
    public static Polynomial of(Polynomial a, Polynomial b, Job job) {
        if (a.degree() < b.degree()) return of(b, a, job);
        if (b.degree() < 0) return a.degree() < 0 ? a : a.monic();
        if (b.degree() == 0) return Polynomial.of(Real.ONE);
        Field field = Polynomials.field(a.coefficients()).max(Polynomials.field(b.coefficients()));
        Gcd images = new Gcd(field, b.degree() + 1);
        int nextTry = 0;
        int unlucky = 0;
        for (long prime = Integer.MAX_VALUE; unlucky < MAX_UNLUCKY_IN_A_ROW; prime -= 2) {
            if (!Residues.isPrime(prime)) continue;
            job.check();
            long[][] image;
            try {
                image = new Residues(field, prime).gcd(a, b);
                unlucky = 0;
            } catch (Residues.Unlucky e) {
                unlucky++;
                continue;
            }
            if (image.length == 1) return Polynomial.of(Real.ONE);
            if (image.length > images.residues.length) continue;
            if (image.length < images.residues.length) images = new Gcd(field, image.length);
            images.add(image, prime);
            if (images.modulus.bitLength() < nextTry) continue;
            nextTry = images.modulus.bitLength() * 5 / 4;
            Optional<Polynomial> divisor = images.rebuild()
                    .filter(d -> Polynomials.divides(d, b) && (a.equals(b) || Polynomials.divides(d, a)));
            if (divisor.isPresent()) return divisor.get();
        }
        throw new ArithmeticException("every prime meets a divisor of zero; is a field's polynomial reducible?");
    }

    /** Outside Q, an inverse is many times as long as its number, and often far longer than the quotients. */
    static Polynomial monic(Polynomial p, Job job) {
        return p.get(p.degree()).isRational() ? p.monic() : of(p, p, job);
    }

    private void add(long[][] image, long prime) {
        BigInteger big = BigInteger.valueOf(prime);
        long scale = Residues.inverse(modulus.mod(big).longValue(), prime);
        for (int i = 0; i < image.length; i++) {
            for (int k = 0; k < field.size(); k++) {
                long gap = image[i][k] + prime - residues[i][k].mod(big).longValue();
                residues[i][k] = residues[i][k].add(modulus.multiply(BigInteger.valueOf(gap % prime * scale % prime)));
            }
        }
        modulus = modulus.multiply(big);
    }

    /** Rational reconstruction. The coordinates share most of a denominator, so it is carried from one to the next. */
    private Optional<Polynomial> rebuild() {
        int limit = modulus.bitLength() / 2 - SLACK;
        BigInteger denominator = BigInteger.ONE;
        List<Real> coefficients = new ArrayList<>();
        for (BigInteger[] coefficient : residues) {
            for (BigInteger residue : coefficient) {
                BigInteger[] previous = {modulus, BigInteger.ZERO};
                BigInteger[] current = {residue.multiply(denominator).mod(modulus), BigInteger.ONE};
                while (current[0].bitLength() > limit) {
                    BigInteger[] division = previous[0].divideAndRemainder(current[0]);
                    BigInteger[] next = {division[1], previous[1].subtract(division[0].multiply(current[1]))};
                    previous = current;
                    current = next;
                }
                denominator = denominator.multiply(current[1].abs());
                if (denominator.bitLength() > limit) return Optional.empty();
            }
            BigInteger[] numerators = new BigInteger[coefficient.length];
            for (int k = 0; k < numerators.length; k++) {
                numerators[k] = centred(coefficient[k].multiply(denominator), modulus);
            }
            coefficients.add(Real.of(field, numerators, denominator));
        }
        return Optional.of(new Polynomial(coefficients));
    }

    /** The residue of least absolute value. */
    static BigInteger centred(BigInteger value, BigInteger modulus) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }
}
