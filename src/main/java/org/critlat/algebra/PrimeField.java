package org.critlat.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/** The integers modulo a prime below 2^31, and polynomials over them as arrays, constant first. */
record PrimeField(long prime) {
    /** The prime divides something that has to be inverted, so the caller takes another. */
    static final class Unlucky extends Exception {
        private static final long serialVersionUID = 1L;

        Unlucky() {
            super(null, null, false, false);
        }
    }

    /** The field of the prime 2^31 - 1. */
    static final PrimeField LARGEST = new PrimeField(Integer.MAX_VALUE);

    /** The field of the next prime above (direction 1) or below (-1). */
    PrimeField next(int direction) {
        long odd = prime + 2L * direction;
        while (!isPrime(odd)) odd += 2L * direction;
        return new PrimeField(odd);
    }

    /** Miller and Rabin's test, which with these three bases is never wrong below 2^32. */
    private static boolean isPrime(long odd) {
        int twos = Long.numberOfTrailingZeros(odd - 1);
        for (long base : new long[] {2, 7, 61}) {
            long x = power(base, (odd - 1) >> twos, odd);
            if (x == 1 || base == odd) continue;
            for (int k = 1; k < twos && x != odd - 1; k++) x = x * x % odd;
            if (x != odd - 1) return false;
        }
        return true;
    }

    long inverse(long a) {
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

    long image(BigInteger n) {
        Meter.charge(50 + n.bitLength() / 8);
        return n.mod(BigInteger.valueOf(prime)).longValue();
    }

    /** The images of a number's coordinates, in a field of the given size. */
    long[] image(Real x, int size) throws Unlucky {
        long denominator = image(x.denominator());
        if (denominator == 0) throw new Unlucky();
        long scale = denominator == 1 ? 1 : inverse(denominator);
        long[] image = new long[size];
        for (int k = 0; k < x.field().size(); k++) image[k] = image(x.numerator(k)) * scale % prime;
        return image;
    }

    /** The images of each coefficient's coordinates. */
    long[][] image(Polynomial p, int size) throws Unlucky {
        long[][] image = new long[p.degree() + 1][];
        for (int i = 0; i < image.length; i++) image[i] = image(p.get(i), size);
        return image;
    }

    /** The product modulo a monic polynomial, with as many coefficients as that has degree. */
    long[] multiply(long[] a, long[] b, long[] monic) {
        Meter.charge(40 + (long) a.length * b.length);
        long[] product = new long[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) addMultiple(product, i, a[i], b);
        return remainder(product, monic);
    }

    /** The monic greatest common divisor of a monic polynomial and any other. */
    long[] gcd(long[] monic, long[] other) {
        int length = other.length;
        while (length > 0 && other[length - 1] == 0) length--;
        if (length == 0) return monic;
        long[] divisor = Arrays.copyOf(other, length);
        long scale = inverse(other[length - 1]);
        Arrays.setAll(divisor, i -> other[i] * scale % prime);
        return gcd(divisor, remainder(monic.clone(), divisor));
    }

    /** Overwrites the dividend, whose coefficients may be anywhere below the square of the prime. */
    private long[] remainder(long[] dividend, long[] monic) {
        int degree = monic.length - 1;
        Meter.charge((dividend.length - degree + 10L) * monic.length);
        for (int top = dividend.length - 1; top >= degree; top--) {
            addMultiple(dividend, top - degree, prime - dividend[top] % prime, monic);
        }
        long[] rest = Arrays.copyOf(dividend, degree);
        for (int i = 0; i < degree; i++) rest[i] %= prime;
        return rest;
    }

    /** The sums are reduced only modulo the square of the prime, which takes no division. */
    private void addMultiple(long[] sum, int shift, long factor, long[] p) {
        long square = prime * prime;
        for (int i = 0; i < p.length; i++) {
            long excess = sum[shift + i] + factor * p[i] - square;
            sum[shift + i] = excess + ((excess >> 63) & square);
        }
    }

    long[] derivative(long[] f) {
        long[] derived = new long[f.length - 1];
        Arrays.setAll(derived, i -> f[i + 1] * (i + 1) % prime);
        return derived;
    }

    long evaluate(long[] f, long x) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) value = (value * x + f[i]) % prime;
        return value;
    }

    /** A positive power in any ring of such arrays, by repeated squaring. */
    static long[] power(long[] base, long exponent, BinaryOperator<long[]> product) {
        long[] result = base;
        for (long bit = Long.highestOneBit(exponent) / 2; bit > 0; bit /= 2) {
            result = product.apply(result, result);
            if ((exponent & bit) != 0) result = product.apply(base, result);
        }
        return result;
    }
}
