package org.critlat.kernel.number;

/** The numbers from one exact end to another, both included. */
public record Bracket(Real lo, Real hi) {
    public static Bracket of(Real exact) {
        return new Bracket(exact, exact);
    }

    public boolean contains(Bracket other) {
        return lo.compareTo(other.lo) <= 0 && hi.compareTo(other.hi) >= 0;
    }
}
