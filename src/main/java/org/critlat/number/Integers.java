package org.critlat.number;

import java.math.BigInteger;

/** Integer arithmetic for which the JDK's is missing or too slow. */
public final class Integers {
    private Integers() {}

    /** Lehmer's algorithm (Knuth, 4.5.2 L). BigInteger.gcd works a bit at a time, and every fraction needs a gcd. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger x = first.abs().max(second.abs());
        BigInteger y = first.abs().min(second.abs());
        while (y.bitLength() > 62) {
            int shift = x.bitLength() - 61;
            long u = x.shiftRight(shift).longValue();
            long v = y.shiftRight(shift).longValue();
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (v + c > 0 && v + d > 0) {
                long q = (u + a) / (v + c);
                if (q != (u + b) / (v + d)) break;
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
            BigInteger next = b == 0 ? x.mod(y) : combine(x, c, y, d);
            x = b == 0 ? y : combine(x, a, y, b);
            y = next;
        }
        if (y.signum() == 0) return x;
        return BigInteger.valueOf(gcd(y.longValue(), x.bitLength() > 62 ? x.mod(y).longValue() : x.longValue()));
    }

    private static long gcd(long first, long second) {
        long x = first;
        long y = second;
        while (y != 0) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return x;
    }

    private static BigInteger combine(BigInteger x, long a, BigInteger y, long b) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(gcd(a, b)).multiply(b).abs();
    }

    /** The greatest integer not above a / b, for positive b. */
    public static BigInteger floorDivide(BigInteger a, BigInteger b) {
        return a.subtract(a.mod(b)).divide(b);
    }
}
