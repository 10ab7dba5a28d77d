package org.critlat.algebra;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Cosines, sines and tangents of rational multiples of π, each given by that multiple. The tower grows by no more than
 * the value needs, since it goes through the cosines of multiples of the angle, and those lie in the value's field.
 */
public final class Trigonometry {
    private static final Real HALF = Real.of(1, 2);

    /** The cosines with any greater denominator have degrees above {@link Tower#MAX_DEGREE}. */
    private static final int LAST_DENOMINATOR = 1000;

    private Trigonometry() {}

    public static Real cos(Real multiple, Tower tower) {
        BigInteger denominator = multiple.denominator();
        int n = denominator.min(BigInteger.valueOf(LAST_DENOMINATOR)).intValue();
        long degree = IntStream.range(0, n)
                .filter(k -> BigInteger.valueOf(k).gcd(denominator.shiftLeft(1)).equals(BigInteger.ONE))
                .count();
        if (degree > Tower.MAX_DEGREE || n == LAST_DENOMINATOR) {
            throw new AlgebraException("the angle needs a field past the limit of degree " + Tower.MAX_DEGREE
                    + "; write the value as a decimal");
        }
        int k = multiple.numerator(0).mod(denominator.shiftLeft(1)).intValue();
        if (n == 1) return Real.of(k == 0 ? 1 : -1);
        Real near = Real.exactly(2 * StrictMath.cos(Math.PI * k / n));
        if (n % 2 == 0) {
            Real square = cos(multiple.multiply(2), tower).add(Real.ONE).multiply(HALF);
            return tower.sqrt(square).multiply(near.signum());
        }
        if (k % 2 == 1) return cos(multiple.add(Real.ONE), tower).negate();
        int prime = 3;
        while (n % prime != 0) prime += 2;
        // In t = 2 cos x these are sin(nx/2)/sin(x/2), and 2 cos(px) less its value.
        Polynomial p = prime == n
                ? recurrence(Polynomial.of(Real.ONE), Polynomial.of(Real.ONE, Real.ONE), n / 2)
                : Polynomials.sum(
                        recurrence(Polynomial.of(Real.of(2)), Polynomial.X, prime),
                        Polynomial.of(cos(multiple.multiply(prime), tower).multiply(-2)));
        return tower.root(p, near).multiply(HALF);
    }

    public static Real sin(Real multiple, Tower tower) {
        return cos(HALF.subtract(multiple), tower);
    }

    public static Real tan(Real multiple, Tower tower) {
        Real part = multiple.subtract(Real.of(multiple.floor()));
        if (part.equals(HALF)) throw new AlgebraException("the tangent of a right angle is infinite");
        Real doubled = cos(part.multiply(2), tower);
        return tower.sqrt(Real.ONE.subtract(doubled).divide(Real.ONE.add(doubled)))
                .multiply(HALF.compareTo(part));
    }

    /** Sines and cosines of angles that grow by x obey next = t · last - previous, where t = 2 cos x. */
    private static Polynomial recurrence(Polynomial first, Polynomial second, int index) {
        if (index == 0) return first;
        return recurrence(
                second,
                Polynomials.sum(Polynomials.product(second, Polynomial.X), first.multiply(Real.of(-1))),
                index - 1);
    }
}
