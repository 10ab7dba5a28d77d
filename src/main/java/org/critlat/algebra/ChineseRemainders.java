package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/** A polynomial over a field, put together from its images modulo more and more primes. */
final class ChineseRemainders {
    /** Bits left unused in a fraction rebuilt from a residue, so that a chance success is rare. */
    private static final int SLACK = 10;

    private final Field field;
    private final BigInteger[][] residues;
    private BigInteger modulus = BigInteger.ONE;

    /** For a polynomial with so many coefficients. */
    ChineseRemainders(Field field, int length) {
        this.field = field;
        residues = new BigInteger[length][field.size()];
        for (BigInteger[] coefficient : residues) Arrays.fill(coefficient, BigInteger.ZERO);
    }

    int length() {
        return residues.length;
    }

    /** The length of the product of the primes so far. */
    int bits() {
        return modulus.bitLength();
    }

    /** Takes in the coordinates of each coefficient modulo a new prime. */
    void add(long[][] image, PrimeField mod) {
        long prime = mod.prime();
        long scale = mod.inverse(mod.image(modulus));
        for (int i = 0; i < image.length; i++) {
            for (int k = 0; k < field.size(); k++) {
                long gap = image[i][k] + prime - mod.image(residues[i][k]);
                residues[i][k] = residues[i][k].add(modulus.multiply(BigInteger.valueOf(gap % prime * scale % prime)));
            }
        }
        modulus = modulus.multiply(BigInteger.valueOf(prime));
    }

    /**
     * The polynomial with short fractions for coordinates that has these images, if there is one. The coordinates share
     * most of a denominator, so it is carried from one to the next.
     */
    Optional<Polynomial> polynomial() {
        int limit = bits() / 2 - SLACK;
        BigInteger denominator = BigInteger.ONE;
        List<Real> coefficients = new ArrayList<>();
        for (BigInteger[] coefficient : residues) {
            for (BigInteger residue : coefficient) {
                denominator = denominator.multiply(denominator(centred(residue.multiply(denominator), modulus), limit));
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

    /** Rational reconstruction: the first multiplier in Euclid's algorithm that makes a residue so short. */
    private BigInteger denominator(BigInteger residue, int numeratorBits) {
        BigInteger[] previous = {modulus, BigInteger.ZERO};
        BigInteger[] current = {residue.abs(), BigInteger.ONE};
        while (current[0].bitLength() > numeratorBits) {
            Meter.charge(100 + bits() / 8);
            BigInteger[] division = previous[0].divideAndRemainder(current[0]);
            BigInteger[] next = {division[1], previous[1].subtract(division[0].multiply(current[1]))};
            previous = current;
            current = next;
        }
        return current[1].abs();
    }

    /** The residue of least absolute value. */
    static BigInteger centred(BigInteger value, BigInteger modulus) {
        Meter.charge(2, Math.max(0, value.bitLength() - modulus.bitLength()), modulus.bitLength());
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }
}
