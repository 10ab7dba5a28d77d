package org.critlat;

import org.critlat.engine.Solution.Grade;

/** How much is proved of a lattice packing. */
public enum Status {
    /** The lattice packs, and no lattice packing is denser. */
    OPTIMAL,
    /** The lattice packs, and the greatest density lies between its density and an upper bound. */
    BOUNDED,
    /** The lattice packs. That none is denser is not proved. */
    PACKING,
    /** Nothing: the lattice comes from the floating-point search. */
    NUMERIC;

    static Status of(Grade grade) {
        return valueOf(grade.name());
    }
}
