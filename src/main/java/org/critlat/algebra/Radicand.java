package org.critlat.algebra;

import java.math.BigInteger;
import org.critlat.kernel.number.Integers;

/**
 * A positive integer as outside^2 * inside. The effort is bounded, so the square of a large prime may stay inside.
 */
record Radicand(BigInteger outside, BigInteger inside) {
    static final Radicand ONE = new Radicand(BigInteger.ONE, BigInteger.ONE);

    private static final int TRIAL_LIMIT = 10_000;
    private static final int RHO_BITS = 600;
    private static final int RHO_ROUNDS = 500;
    private static final int RHO_BATCH = 64;

    static Radicand of(BigInteger n) {
        Radicand found = ONE;
        BigInteger rest = n;
        for (int d = 2; d < TRIAL_LIMIT && !rest.equals(BigInteger.ONE); d += d == 2 ? 1 : 2) {
            BigInteger divisor = BigInteger.valueOf(d);
            while (rest.mod(divisor).signum() == 0) {
                rest = rest.divide(divisor);
                found = found.multiply(new Radicand(BigInteger.ONE, divisor));
            }
        }
        return found.multiply(withoutSmallPrimes(rest));
    }

    Radicand multiply(Radicand other) {
        BigInteger shared = Integers.gcd(inside, other.inside);
        return new Radicand(
                outside.multiply(other.outside).multiply(shared),
                inside.divide(shared).multiply(other.inside.divide(shared)));
    }

    private static Radicand withoutSmallPrimes(BigInteger n) {
        BigInteger root = n.sqrt();
        if (root.pow(2).equals(n)) return new Radicand(root, BigInteger.ONE);
        BigInteger factor = n.bitLength() > RHO_BITS || n.isProbablePrime(40) ? n : rho(n);
        if (factor.equals(n)) return new Radicand(BigInteger.ONE, n);
        return withoutSmallPrimes(factor).multiply(withoutSmallPrimes(n.divide(factor)));
    }

    /** Pollard's method, which in these many rounds finds primes of up to about nine digits; n if it fails. */
    private static BigInteger rho(BigInteger n) {
        BigInteger slow = BigInteger.TWO;
        BigInteger fast = BigInteger.TWO;
        for (int round = 0; round < RHO_ROUNDS; round++) {
            BigInteger[] gaps = new BigInteger[RHO_BATCH];
            BigInteger product = BigInteger.ONE;
            for (int i = 0; i < RHO_BATCH; i++) {
                slow = next(slow, n);
                fast = next(next(fast, n), n);
                gaps[i] = slow.subtract(fast);
                product = product.multiply(gaps[i]).mod(n);
            }
            if (Integers.gcd(product, n).equals(BigInteger.ONE)) continue;
            for (BigInteger gap : gaps) {
                BigInteger factor = Integers.gcd(gap, n);
                if (!factor.equals(BigInteger.ONE)) return factor;
            }
        }
        return n;
    }

    private static BigInteger next(BigInteger x, BigInteger n) {
        return x.multiply(x).add(BigInteger.ONE).mod(n);
    }
}
