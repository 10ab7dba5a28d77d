package org.critlat.engine;

/** One way to a result. docs/method.md has the same list as a table. */
enum Attempt {
    /** A lattice from a coarse inner body, and the bound that Minkowski's first theorem gives for that body. */
    FIRST_BOUND,
    /** Bounds within the gap, proved on all of P - P. */
    BOUNDS_ON_WHOLE,
    /** Bounds within the gap, if a small inner body gives them. */
    BOUNDS_ON_SMALL_INNER,
    /** A proof on a small inner body, with room to spare, unless that body's volume gives a close bound. */
    ROUGH_BOUNDS,
    /** The same on a larger inner body, if the gap is still wide by then. */
    FINER_BOUNDS,
    /** Bounds within the gap, proved on an inner body. */
    BOUNDS_ON_INNER,
    /** The best that the inner bodies so far can give, when the answer is out of reach. */
    CLOSEST_BOUNDS,
    /** The search and the exact pass on all of P - P, with no proof that the lattice is densest. */
    EXACT_LATTICE,
    /** The optimum that was asked for, exact or numeric, from an inner body. */
    OPTIMUM_ON_INNER,
    /** The optimum that was asked for, exact or numeric, from all of P - P. */
    OPTIMUM_ON_WHOLE,
    /** All critical lattices, if the optimum has been proved on an inner body and that proof does not give them. */
    LIST_ON_INNER,
    /** The same on all of P - P. */
    LIST_ON_WHOLE;

    boolean givesBounds() {
        return compareTo(CLOSEST_BOUNDS) <= 0;
    }
}
