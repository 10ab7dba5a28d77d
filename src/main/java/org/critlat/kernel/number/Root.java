package org.critlat.kernel.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The one root of a monic polynomial over a base field in a rational interval, enclosed as tightly as is asked. */
public final class Root {
    private final Field base;
    private final Polynomial polynomial;
    private final Real lo;
    private final Real hi;
    private final Enclosure box;
    private final Enclosure slope;
    private final List<Real> powerSums = new ArrayList<>();
    private final Map<Integer, Enclosure[]> monomials = new ConcurrentHashMap<>();
    /** A cache; a race computes the same immutable value twice. */
    private @Nullable List<Interval> roughMonomials;

    Root(Field base, Polynomial polynomial, Real lo, Real hi) {
        this.base = base;
        this.polynomial = polynomial;
        this.lo = lo;
        this.hi = hi;
        if (!lo.isRational() || !hi.isRational() || lo.compareTo(hi) >= 0) {
            throw new IllegalArgumentException("the interval's ends are not two increasing rationals");
        }
        if (polynomial.evaluate(lo).signum() * polynomial.evaluate(hi).signum() >= 0) {
            throw new IllegalArgumentException("the polynomial does not change sign on the interval");
        }
        int longest = Math.max(lo.bitLength(), hi.bitLength());
        for (Real c : polynomial.coefficients()) longest = Math.max(longest, c.bitLength());
        int bits = Integer.highestOneBit(longest + Real.FIRST_BITS) * 2;
        box = lo.enclose(bits).hull(hi.enclose(bits));
        slope = evaluate(enclose(polynomial.derivative(), bits), box);
        if (slope.knownSign() == 0) {
            throw new IllegalArgumentException("the interval is too wide to show that it holds only one root");
        }
        // Newton's identities.
        int d = polynomial.degree();
        powerSums.add(Real.of(d));
        for (int k = 1; k < d; k++) {
            Real sum = polynomial.get(d - k).multiply(k);
            for (int i = 1; i < k; i++) sum = sum.add(polynomial.get(d - i).multiply(powerSums.get(k - i)));
            powerSums.add(sum.negate());
        }
    }

    public Polynomial polynomial() {
        return polynomial;
    }

    public Real lo() {
        return lo;
    }

    public Real hi() {
        return hi;
    }

    /** The sum of p's values at all the conjugates of this root; p has lower degree than the root. */
    public Real trace(Polynomial p) {
        Real sum = Real.ZERO;
        for (int i = 0; i <= p.degree(); i++) sum = sum.add(p.get(i).multiply(powerSums.get(i)));
        return sum;
    }

    /** A quick interval around an integer combination of the monomials; wide where its terms cancel. */
    Interval estimate(BigInteger[] coordinates) {
        List<Interval> known = roughMonomials;
        if (known == null) {
            known = List.of(Arrays.stream(monomials(Real.FIRST_BITS))
                    .map(Enclosure::toInterval)
                    .toArray(Interval[]::new));
            roughMonomials = known;
        }
        Interval sum = Interval.ZERO;
        for (int k = 0; k < coordinates.length; k++) {
            double c = coordinates[k].doubleValue();
            if (c != 0) sum = sum.add(known.get(k).multiply(Interval.outward(c, c)));
        }
        return sum;
    }

    /** Encloses the monomials of the field that this root generates. */
    Enclosure[] monomials(int bits) {
        Enclosure[] known = monomials.get(bits);
        return known != null ? known : encloseMonomials(bits);
    }

    /** One thread at a time, so that the work is done, and counted, once. */
    private synchronized Enclosure[] encloseMonomials(int bits) {
        Enclosure[] known = monomials.get(bits);
        if (known != null) return known;
        Enclosure root = refine(bits);
        int m = base.size();
        Enclosure[] all = new Enclosure[m * polynomial.degree()];
        all[0] = Enclosure.of(BigInteger.ONE, bits);
        if (m > 1) System.arraycopy(base.root().monomials(bits), 0, all, 0, m);
        for (int k = m; k < all.length; k++) all[k] = all[k - m].multiply(root);
        monomials.put(bits, all);
        return all;
    }

    /** Interval Newton: by the mean value theorem the root lies in mid - f(mid) / f'(x) whenever it lies in x. */
    private Enclosure refine(int wanted) {
        int bits = Math.max(wanted, box.bits());
        Enclosure x = (bits >= 2 * box.bits() ? monomials(bits / 2)[base.size()] : box).withBits(bits);
        x = x.intersect(box.withBits(bits));
        List<Enclosure> f = enclose(polynomial, bits);
        List<Enclosure> derivative = enclose(polynomial.derivative(), bits);
        for (int width = Integer.MAX_VALUE; x.widthBits() < width; ) {
            width = x.widthBits();
            BigInteger mid = x.lo().add(x.hi()).shiftRight(1);
            Enclosure step = evaluate(f, new Enclosure(mid, mid, bits))
                    .divide(evaluate(derivative, x).intersect(slope.withBits(bits)));
            x = x.intersect(new Enclosure(mid.subtract(step.hi()), mid.subtract(step.lo()), bits));
        }
        int drop = bits - wanted;
        return new Enclosure(x.lo().shiftRight(drop), x.hi().shiftRight(drop).add(BigInteger.ONE), wanted);
    }

    private static List<Enclosure> enclose(Polynomial p, int bits) {
        return p.coefficients().stream().map(c -> c.enclose(bits)).toList();
    }

    private static Enclosure evaluate(List<Enclosure> coefficients, Enclosure x) {
        Enclosure value = Enclosure.of(BigInteger.ZERO, x.bits());
        for (int i = coefficients.size() - 1; i >= 0; i--)
            value = value.multiply(x).add(coefficients.get(i));
        return value;
    }
}
