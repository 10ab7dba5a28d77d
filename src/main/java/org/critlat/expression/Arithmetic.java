package org.critlat.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.Polynomials;
import org.critlat.algebra.Tower;
import org.critlat.algebra.Trigonometry;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/** Exact arithmetic for one input, which refuses what would pass a {@link Limit}. */
public final class Arithmetic {
    private static final double DIGITS_PER_BIT = Math.log10(2);
    private static final int HULL_PRODUCTS = 30;

    private final Tower tower;
    private long spent;

    Arithmetic(Tower tower) {
        this.tower = tower;
    }

    /** Lets the input take so many steps beyond the limit. */
    public void allow(long steps) {
        spent -= steps;
    }

    Real of(BigDecimal decimal) {
        return charged(Real.of(decimal));
    }

    public Real add(Real a, Real b) {
        return charged(a.add(b));
    }

    public Real multiply(Real a, Real b) {
        return charged(a.multiply(b));
    }

    public Real inverse(Real x) {
        if (x.isZero()) throw new InputException("division by zero");
        Limit.DIGITS.check(x.bitLength() * DIGITS_PER_BIT * x.field().size());
        return charged(x.inverse());
    }

    Real power(Real base, Real exponent) {
        if (!exponent.isRational()) throw new InputException("an exponent must be rational");
        Limit.EXPONENT.check(exponent.numerator(0).abs().doubleValue());
        Limit.DEGREE.check(exponent.denominator().doubleValue());
        int n = exponent.numerator(0).intValue();
        Real root = nthRoot(n < 0 ? inverse(base) : base, exponent.denominator().intValue());
        Real power = Real.ONE;
        for (int bit = Integer.highestOneBit(Math.abs(n)); bit > 0; bit >>= 1) {
            power = multiply(power, power);
            if ((Math.abs(n) & bit) != 0) power = multiply(power, root);
        }
        return power;
    }

    public Real nthRoot(Real x, int n) {
        return n == 2 ? tower.sqrt(x) : tower.nthRoot(x, n);
    }

    /** The value of cos, sin or tan at a rational multiple of π. */
    public Real circular(String function, Real multiple) {
        return charged(
                switch (function) {
                    case "cos" -> Trigonometry.cos(multiple, tower);
                    case "sin" -> Trigonometry.sin(multiple, tower);
                    default -> Trigonometry.tan(multiple, tower);
                });
    }

    public Real root(Polynomial p, Real near) {
        if (p.degree() < 1) throw new InputException("the polynomial in root(...) is constant");
        checkSize(p);
        return tower.root(p, near);
    }

    public Real rootAbove(Polynomial p, int below) {
        checkSize(p);
        return tower.rootAbove(p, below);
    }

    public Real rootBetween(Polynomial p, Real lo, Real hi) {
        checkSize(p);
        return tower.rootBetween(p, lo, hi);
    }

    /** Roots are isolated by bisection, so a huge or tiny one takes long. Newton's polygon gives their sizes. */
    private static void checkSize(Polynomial p) {
        int low = 0;
        int high = p.degree();
        while (low < high && p.get(low).isZero()) low++;
        for (int k = low; k <= high; k++) {
            if (p.get(k).isZero()) continue;
            if (k > low) Limit.ROOT_RANGE.check(high * (log10(p.get(k)) - log10(p.get(low))) / (k - low));
            if (k < high) Limit.ROOT_RANGE.check(high * (log10(p.get(k)) - log10(p.get(high))) / (high - k));
        }
    }

    /** Roughly, for a nonzero number of any size. */
    private static double log10(Real x) {
        double log = Math.log10(Math.abs(x.doubleValue()));
        if (Math.abs(log) < 300) return log;
        int top = IntStream.range(0, x.field().size())
                .map(k -> x.numerator(k).bitLength())
                .max()
                .orElseThrow();
        return (top - x.denominator().bitLength()) * DIGITS_PER_BIT;
    }

    public Polynomial add(Polynomial p, Polynomial q) {
        Polynomial sum = Polynomials.sum(p, q);
        for (int k = 0; k <= q.degree(); k++) charged(q.get(k).isZero() ? Real.ZERO : sum.get(k));
        return sum;
    }

    public Polynomial multiply(Polynomial p, Polynomial q) {
        Limit.DEGREE.check(p.degree() + q.degree());
        List<Real> product = new ArrayList<>();
        for (int k = 0; k <= p.degree() + q.degree(); k++) {
            Real sum = Real.ZERO;
            for (int i = Math.max(0, k - q.degree()); i <= Math.min(k, p.degree()); i++) {
                sum = add(sum, multiply(p.get(i), q.get(k - i)));
            }
            product.add(sum);
        }
        return new Polynomial(product);
    }

    /** Counts in advance what a hull will spend on a coordinate. Short ones are bounded by the limit on rows. */
    public void chargeForHull(Real coordinate) {
        long words = coordinate.bitLength() / 64;
        if (words >= 4)
            spent += HULL_PRODUCTS * words * words * coordinate.field().size();
        Limit.ARITHMETIC.check((double) spent);
    }

    /** Counts the cost of making or using a number. */
    Real charged(Real x) {
        Limit.DIGITS.check(x.bitLength() * DIGITS_PER_BIT - 1);
        long words = x.bitLength() / 64L + 1;
        long size = x.field().size();
        spent += size * (words * words + size) + 10;
        Meter.charge(200);
        Limit.ARITHMETIC.check((double) spent);
        return x;
    }
}
