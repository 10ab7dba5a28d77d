package org.critlat.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Integers;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * A positive integer as outside^2 * inside. The effort is bounded, so the square of a large prime may stay inside.
 */
public record Radicand(BigInteger outside, BigInteger inside) {
    public static final Radicand ONE = new Radicand(BigInteger.ONE, BigInteger.ONE);

    private static final int TRIAL_LIMIT = 10_000;
    private static final int RHO_BITS = 600;
    private static final int RHO_ROUNDS = 500;
    private static final int RHO_BATCH = 64;

    /**
     * The positive rational that comes out of the square root of some numbers: divided by its square they have integer
     * coordinates, which share no square factor that could be found.
     */
    public static Real outside(List<Real> numbers) {
        Real scale = Real.primitiveScale(numbers);
        return Real.of(of(scale.numerator(0)).multiply(of(scale.denominator())).outside, scale.numerator(0));
    }

    /** The n-th root of a positive rational, if that is rational. */
    public static Optional<Real> rationalRoot(Real x, int n) {
        return Optional.of(Real.of(floorRoot(x.numerator(0), n), floorRoot(x.denominator(), n)))
                .filter(root -> root.pow(n).equals(x));
    }

    /** The floor of the n-th root of a positive integer, by Newton's method from above. */
    private static BigInteger floorRoot(BigInteger a, int n) {
        if (a.bitLength() <= n) return BigInteger.ONE;
        // The root of the leading half of the digits is so near that few long steps are left.
        int shift = (a.bitLength() / n + 1) / 2;
        BigInteger x = floorRoot(a.shiftRight(shift * n), n).add(BigInteger.ONE).shiftLeft(shift);
        while (true) {
            Meter.charge(2, a.bitLength(), x.bitLength());
            BigInteger next = x.multiply(BigInteger.valueOf(n - 1L))
                    .add(a.divide(x.pow(n - 1)))
                    .divide(BigInteger.valueOf(n));
            if (next.compareTo(x) >= 0) return x;
            x = next;
        }
    }

    private static Radicand of(BigInteger n) {
        Radicand found = ONE;
        BigInteger rest = n;
        for (int d = 2; d < TRIAL_LIMIT && !rest.equals(BigInteger.ONE); d += d == 2 ? 1 : 2) {
            BigInteger divisor = BigInteger.valueOf(d);
            while (divides(divisor, rest)) {
                rest = rest.divide(divisor);
                found = found.multiply(new Radicand(BigInteger.ONE, divisor));
            }
        }
        return found.multiply(withoutSmallPrimes(rest));
    }

    public Radicand multiply(Radicand other) {
        BigInteger shared = Integers.gcd(inside, other.inside);
        return new Radicand(
                outside.multiply(other.outside).multiply(shared),
                inside.divide(shared).multiply(other.inside.divide(shared)));
    }

    private static boolean divides(BigInteger small, BigInteger n) {
        Meter.charge(50 + n.bitLength() / 8);
        return n.mod(small).signum() == 0;
    }

    private static Radicand withoutSmallPrimes(BigInteger n) {
        BigInteger root = floorRoot(n, 2);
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
            Meter.charge(10 * RHO_BATCH, n.bitLength(), n.bitLength());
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
