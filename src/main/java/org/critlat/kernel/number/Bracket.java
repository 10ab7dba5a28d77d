package org.critlat.kernel.number;

import java.math.BigInteger;

/** The numbers from one exact end to another, both included. */
public record Bracket(Real lo, Real hi) {
    public static Bracket of(Real exact) {
        return new Bracket(exact, exact);
    }

    public boolean contains(Bracket other) {
        return lo.compareTo(other.lo) <= 0 && hi.compareTo(other.hi) >= 0;
    }

    /** Rounded outward to so many decimal places. */
    public Bracket rounded(int places) {
        BigInteger unit = BigInteger.TEN.pow(places);
        return new Bracket(
                Real.of(lo.multiply(Real.of(unit)).floor(), unit),
                Real.of(hi.multiply(Real.of(unit.negate())).floor().negate(), unit));
    }
}
