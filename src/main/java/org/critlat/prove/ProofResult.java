package org.critlat.prove;

import org.critlat.kernel.certificate.Proof;
import org.critlat.search.Candidate;

/** How the search for a proof has ended. */
public sealed interface ProofResult {
    /** Every cell is closed. The checker has yet to see it. */
    record Found(Proof proof) implements ProofResult {}

    /** The bound seems false: this cell holds an admissible basis below it. */
    record Denser(Candidate candidate) implements ProofResult {}

    /** No rule closes some cell, though no denser lattice was found in it. */
    record Stuck(String reason) implements ProofResult {}

    /** The proof would take more nodes or work than were allowed. */
    record TooLarge() implements ProofResult {}
}
