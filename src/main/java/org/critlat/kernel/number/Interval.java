package org.critlat.kernel.number;

/**
 * A closed interval of doubles. Every operation rounds outward, so the true value stays inside. After an overflow the
 * ends may be NaN, for which every test here answers no.
 */
public record Interval(double lo, double hi) {
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);

    public static Interval of(double exact) {
        return new Interval(exact, exact);
    }

    /** The interval around ends that each come from one correctly rounded operation. */
    public static Interval outward(double lo, double hi) {
        return new Interval(-up(-lo), up(hi));
    }

    /** At least the next double above x: the step is a unit in the last place or more, and needs no branch. */
    public static double up(double x) {
        return x + (Math.abs(x) * 0x1p-52 + Double.MIN_NORMAL);
    }

    public Interval add(Interval other) {
        return outward(lo + other.lo, hi + other.hi);
    }

    public Interval subtract(Interval other) {
        return outward(lo - other.hi, hi - other.lo);
    }

    public Interval negate() {
        return new Interval(-hi, -lo);
    }

    public Interval multiply(Interval other) {
        double a = lo * other.lo;
        double b = lo * other.hi;
        double c = hi * other.lo;
        double d = hi * other.hi;
        return outward(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    public Interval multiply(double exact) {
        return exact >= 0 ? outward(lo * exact, hi * exact) : outward(hi * exact, lo * exact);
    }

    /** The divisor must be positive throughout. */
    public Interval divide(Interval positive) {
        return multiply(outward(1 / positive.hi, 1 / positive.lo));
    }

    public boolean isPositive() {
        return lo > 0;
    }

    public boolean isNegative() {
        return hi < 0;
    }

    /** 1 or -1 if the whole interval has that sign, and 0 if the sign is open. */
    public int knownSign() {
        return isPositive() ? 1 : isNegative() ? -1 : 0;
    }

    public double mid() {
        return 0.5 * lo + 0.5 * hi;
    }
}
