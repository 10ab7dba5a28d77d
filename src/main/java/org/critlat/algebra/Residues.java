package org.critlat.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * A tower's numbers modulo a prime below 2^31, as vectors over its monomials. This ring need not be a field: an
 * operation that meets a divisor of zero throws {@link Unlucky}, and the caller takes another prime.
 */
final class Residues {
    /** The prime divides something that has to be inverted. */
    static final class Unlucky extends Exception {
        private static final long serialVersionUID = 1L;

        Unlucky() {
            super(null, null, false, false);
        }
    }

    private final long prime;
    private final int size;
    private final List<Field> steps;
    /** For each step, the coefficients of its polynomial. */
    private final long[][][] relations;

    Residues(Field field, long prime) throws Unlucky {
        this.prime = prime;
        size = field.size();
        steps = field.tower();
        relations = new long[steps.size()][][];
        for (int k = 0; k < relations.length; k++) {
            Field step = steps.get(k);
            relations[k] = reduce(step.root().polynomial(), step.base().size(), prime);
        }
    }

    /** Miller and Rabin's test, which with these three bases is never wrong below 2^32. */
    static boolean isPrime(long odd) {
        int twos = Long.numberOfTrailingZeros(odd - 1);
        for (long base : new long[] {2, 7, 61}) {
            long x = power(base, (odd - 1) >> twos, odd);
            if (x == 1 || base == odd) continue;
            for (int k = 1; k < twos && x != odd - 1; k++) x = x * x % odd;
            if (x != odd - 1) return false;
        }
        return true;
    }

    static long inverse(long a, long prime) {
        return power(a, prime - 2, prime);
    }

    private static long power(long a, long exponent, long modulus) {
        long result = 1;
        long square = a;
        for (long e = exponent; e > 0; e >>= 1) {
            if (e % 2 == 1) result = result * square % modulus;
            square = square * square % modulus;
        }
        return result;
    }

    /** Whether a number has an image modulo the prime, and that differs from its power. */
    static boolean isMovedByPower(Real x, long prime, long exponent) {
        try {
            Residues ring = new Residues(x.field(), prime);
            long[] image = reduce(Polynomial.of(x), ring.size, prime)[0];
            long[] power = image;
            for (long bit = Long.highestOneBit(exponent) / 2; bit > 0; bit /= 2) {
                power = ring.multiply(ring.steps.size(), power, power);
                if ((exponent & bit) != 0) power = ring.multiply(ring.steps.size(), image, power);
            }
            return !Arrays.equals(power, image);
        } catch (Unlucky e) {
            return false;
        }
    }

    /** The coordinates of each coefficient, in a field of the given size. */
    static long[][] reduce(Polynomial p, int size, long prime) throws Unlucky {
        BigInteger modulus = BigInteger.valueOf(prime);
        long[][] image = new long[p.degree() + 1][size];
        for (int i = 0; i < image.length; i++) {
            Real c = p.get(i);
            long denominator = c.denominator().mod(modulus).longValue();
            if (denominator == 0) throw new Unlucky();
            long scale = denominator == 1 ? 1 : inverse(denominator, prime);
            for (int k = 0; k < c.field().size(); k++) {
                image[i][k] = c.numerator(k).mod(modulus).longValue() * scale % prime;
            }
        }
        return image;
    }

    /** The monic greatest common divisor of the images of two nonzero polynomials, by Euclid's algorithm. */
    long[][] gcd(Polynomial first, Polynomial second) throws Unlucky {
        long[][] a = reduce(first, size, prime);
        long[][] b = reduce(second, size, prime);
        while (b.length > 0) {
            long[] scale = invert(steps.size(), b[b.length - 1]);
            for (int i = 0; i < b.length; i++) b[i] = multiply(steps.size(), b[i], scale);
            int length = a.length;
            for (; length >= b.length; length--) {
                for (int i = 0; i < b.length - 1; i++) {
                    subtract(a[length - b.length + i], multiply(steps.size(), a[length - 1], b[i]));
                }
            }
            while (length > 0 && isZero(a[length - 1])) length--;
            long[][] rest = Arrays.copyOf(a, length);
            a = b;
            b = rest;
        }
        return a;
    }

    /** The product in the field that the lowest {@code height} steps make. */
    private long[] multiply(int height, long[] a, long[] b) {
        if (height == 0) return new long[] {a[0] * b[0] % prime};
        if (isZero(a) || isZero(b)) return new long[a.length];
        long[][] relation = relations[height - 1];
        int d = relation.length - 1;
        int m = a.length / d;
        if (m == 1) return multiplyOverIntegers(relation, a, b);
        long[][] full = new long[2 * d - 1][m];
        for (int i = 0; i < d; i++) {
            long[] negated = new long[m];
            subtract(negated, Arrays.copyOfRange(a, i * m, i * m + m));
            if (isZero(negated)) continue;
            for (int j = 0; j < d; j++) {
                subtract(full[i + j], multiply(height - 1, negated, Arrays.copyOfRange(b, j * m, j * m + m)));
            }
        }
        for (int top = 2 * d - 2; top >= d; top--) {
            if (isZero(full[top])) continue;
            for (int i = 0; i < d; i++) subtract(full[top - d + i], multiply(height - 1, relation[i], full[top]));
        }
        long[] product = new long[a.length];
        for (int i = 0; i < d; i++) System.arraycopy(full[i], 0, product, i * m, m);
        return product;
    }

    /** The lowest step takes most of the time, and needs no arrays for its coefficients. */
    private long[] multiplyOverIntegers(long[][] relation, long[] a, long[] b) {
        int d = a.length;
        long[] full = new long[2 * d - 1];
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d && a[i] != 0; j++) full[i + j] = (full[i + j] + a[i] * b[j]) % prime;
        }
        for (int top = 2 * d - 2; top >= d; top--) {
            for (int i = 0; i < d && full[top] != 0; i++) {
                full[top - d + i] = (full[top - d + i] + (prime - full[top]) * relation[i][0]) % prime;
            }
        }
        return Arrays.copyOf(full, d);
    }

    /** Euclid's algorithm over the field below, on a and the step's polynomial, keeping the multiple of a. */
    private long[] invert(int height, long[] a) throws Unlucky {
        if (isZero(a)) throw new Unlucky();
        if (height == 0) return new long[] {inverse(a[0], prime)};
        long[][] relation = relations[height - 1];
        int d = relation.length - 1;
        int m = a.length / d;
        // Each row is a remainder, from index 0, and then its cofactor, from index d + 1.
        long[][] previous = new long[2 * d + 2][m];
        long[][] current = new long[2 * d + 2][m];
        for (int i = 0; i <= d; i++) previous[i] = relation[i].clone();
        for (int i = 0; i < d; i++) current[i] = Arrays.copyOfRange(a, i * m, i * m + m);
        current[d + 1][0] = 1;
        for (int top = d - 1; top >= 0; top--) {
            if (isZero(current[top])) continue;
            long[] scale = invert(height - 1, current[top]);
            for (int i = 0; i < current.length; i++) current[i] = multiply(height - 1, current[i], scale);
            if (top == 0) {
                long[] inverse = new long[a.length];
                for (int i = 0; i < d; i++) System.arraycopy(current[d + 1 + i], 0, inverse, i * m, m);
                return inverse;
            }
            for (int shift = d - top; shift >= 0; shift--) {
                long[] lead = previous[top + shift].clone();
                for (int i = 0; i + shift < current.length && !isZero(lead); i++) {
                    subtract(previous[i + shift], multiply(height - 1, current[i], lead));
                }
            }
            long[][] rest = previous;
            previous = current;
            current = rest;
        }
        throw new Unlucky();
    }

    private void subtract(long[] from, long[] amount) {
        for (int k = 0; k < from.length; k++) from[k] += from[k] < amount[k] ? prime - amount[k] : -amount[k];
    }

    private static boolean isZero(long[] vector) {
        for (long entry : vector) {
            if (entry != 0) return false;
        }
        return true;
    }
}
