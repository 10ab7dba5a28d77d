package org.critlat.kernel.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.critlat.kernel.work.Meter;

/** Integer arithmetic for which the JDK's is missing or too slow. */
public final class Integers {
    private static final long WORD = 0xffff_ffffL;

    private Integers() {}

    /** Lehmer's algorithm. BigInteger.gcd works a bit at a time, and every fraction needs a gcd. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger x = first.abs();
        BigInteger y = second.abs();
        while (true) {
            if (fitsLong(x) && fitsLong(y)) return BigInteger.valueOf(gcd(x.longValue(), y.longValue()));
            if (y.signum() == 0) return x;
            // This costs two products. The second is paid as the work goes on, so that a long gcd can be stopped.
            long due = (x.bitLength() / 32 + 6L) * (y.bitLength() / 32 + 6L);
            Meter.charge(due);
            BigInteger rest = x.mod(y);
            x = y;
            y = rest;
            if (!fitsLong(y)) {
                int[] u = words(x, x.bitLength() / 32 + 1);
                int[] v = words(y, u.length);
                due = shrink(u, v, due);
                x = integer(u).max(integer(v));
                y = integer(u).min(integer(v));
            }
            Meter.charge(due);
        }
    }

    static boolean fitsLong(BigInteger n) {
        return n.bitLength() < 63;
    }

    /** Stein's algorithm, for nonnegative numbers. */
    static long gcd(long first, long second) {
        if (first == 0 || second == 0) return first | second;
        long x = first >> Long.numberOfTrailingZeros(first);
        for (long y = second; y != 0 && x != 1; ) {
            long odd = y >> Long.numberOfTrailingZeros(y);
            y = Math.abs(odd - x);
            x = Math.min(odd, x);
        }
        return x << Long.numberOfTrailingZeros(first | second);
    }

    /**
     * Runs Euclid's algorithm on the leading 61 bits of two numbers and applies its steps to the whole of them, for as
     * long as they are of like size. A wrong quotient does no harm: any unimodular map keeps the gcd.
     *
     * @return what is left to charge of the given steps
     */
    private static long shrink(int[] x, int[] y, long steps) {
        long due = steps;
        for (int top = x.length - 1; top >= 2; ) {
            if ((x[top] | y[top]) == 0) {
                top--;
                continue;
            }
            int zeros = Integer.numberOfLeadingZeros(x[top] | y[top]);
            long u = head(x, top, zeros);
            long v = head(y, top, zeros);
            if (Math.min(u, v) <= WORD) break;
            Meter.charge(Math.min(due, top));
            due = Math.max(0, due - top);
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            // The cofactors stay below 2^61 / 2^32, so that their products with words fit a long.
            while (v > WORD) {
                long q = u / v;
                long nextC = a - q * c;
                long nextD = b - q * d;
                long nextV = u - q * v;
                a = c;
                b = d;
                u = v;
                c = nextC;
                d = nextD;
                v = nextV;
            }
            long carryX = 0;
            long carryY = 0;
            for (int k = 0; k <= top; k++) {
                carryX += a * (x[k] & WORD) + b * (y[k] & WORD);
                carryY += c * (x[k] & WORD) + d * (y[k] & WORD);
                x[k] = (int) carryX;
                y[k] = (int) carryY;
                carryX >>= 32;
                carryY >>= 32;
            }
            if (carryX < 0) negate(x, top);
            if (carryY < 0) negate(y, top);
        }
        return due;
    }

    private static long head(int[] n, int top, int zeros) {
        long high = (long) n[top] << 32 | (n[top - 1] & WORD);
        return (high << zeros | (n[top - 2] & WORD) >>> (32 - zeros)) >>> 3;
    }

    private static void negate(int[] n, int top) {
        long carry = 0;
        for (int k = 0; k <= top; k++) {
            carry -= n[k] & WORD;
            n[k] = (int) carry;
            carry >>= 32;
        }
    }

    /** The digits to base 2^32, lowest first. */
    private static int[] words(BigInteger n, int count) {
        byte[] bytes = n.toByteArray();
        int[] words = new int[count];
        for (int k = 0; k < bytes.length; k++) words[k / 4] |= (bytes[bytes.length - 1 - k] & 0xff) << (k % 4 * 8);
        return words;
    }

    private static BigInteger integer(int[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
        for (int k = words.length - 1; k >= 0; k--) bytes.putInt(words[k]);
        return new BigInteger(1, bytes.array());
    }

    /** Divides integers, in place, by the greatest divisor that they share with a positive limit, and returns that. */
    static BigInteger cancel(BigInteger[] integers, BigInteger limit) {
        if (limit.equals(BigInteger.ONE)) return limit;
        boolean small = fitsLong(limit);
        for (BigInteger n : integers) small &= fitsLong(n);
        if (small) {
            long common = limit.longValue();
            for (BigInteger n : integers) common = gcd(common, Math.abs(n.longValue()));
            for (int k = 0; k < integers.length && common > 1; k++) {
                integers[k] = BigInteger.valueOf(integers[k].longValue() / common);
            }
            return BigInteger.valueOf(common);
        }
        // The first gcd is mostly the last, so each later integer takes one division and no more.
        BigInteger common = gcd(integers[0], limit);
        BigInteger[] quotients = new BigInteger[integers.length];
        for (int k = 0; k < integers.length; k++) {
            if (common.equals(BigInteger.ONE)) return common;
            BigInteger[] division = integers[k].divideAndRemainder(common);
            quotients[k] = division[0];
            if (division[1].signum() == 0) continue;
            BigInteger smaller = gcd(common, division[1]);
            if (smaller.equals(BigInteger.ONE)) return smaller;
            BigInteger excess = common.divide(smaller);
            for (int i = 0; i <= k; i++) quotients[i] = quotients[i].multiply(excess);
            quotients[k] = quotients[k].add(division[1].divide(smaller));
            common = smaller;
        }
        System.arraycopy(quotients, 0, integers, 0, integers.length);
        return common;
    }

    /** The quotient of a division that is known to leave nothing. */
    static BigInteger divideExactly(BigInteger a, BigInteger b) {
        if (b.equals(BigInteger.ONE)) return a;
        return fitsLong(a) ? BigInteger.valueOf(a.longValue() / b.longValue()) : a.divide(b);
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return divideExactly(a, gcd(a, b)).multiply(b).abs();
    }

    /** The greatest integer not above a / b, for positive b. */
    public static BigInteger floorDivide(BigInteger a, BigInteger b) {
        return a.subtract(a.mod(b)).divide(b);
    }
}
