package org.critlat.engine;

/** What kind of answer is asked for. */
public enum Aim {
    /** The floating-point search alone. */
    NUMERIC,
    /** A rational lattice and a proved upper bound close to its density: for rounded coordinates. */
    BOUNDED,
    /** The exact density, with a proof. */
    EXACT
}
