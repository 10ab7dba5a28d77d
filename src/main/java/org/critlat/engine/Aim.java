package org.critlat.engine;

/** What kind of answer is asked for. */
public enum Aim {
    /** The floating-point search alone. */
    NUMERIC,
    /** The search and the exact pass, with no proof: for following a lattice along a family. */
    UNPROVED,
    /** A rational lattice, and a proved upper bound close to its density. */
    BOUNDED,
    /** The exact density, with a proof. */
    EXACT
}
