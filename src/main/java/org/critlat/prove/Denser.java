package org.critlat.prove;

import org.critlat.search.Candidate;

/** The bound to be proved seems false: this cell holds an admissible basis below it. */
public final class Denser extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Candidate candidate;

    Denser(Candidate candidate) {
        super("a denser lattice was found", null, false, false);
        this.candidate = candidate;
    }

    public Candidate candidate() {
        return candidate;
    }
}
