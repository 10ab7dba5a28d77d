package org.critlat.prove;

/** The prover has given up, without finding a denser lattice. */
public final class Unproved extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unproved(String reason) {
        super(reason, null, false, false);
    }
}
