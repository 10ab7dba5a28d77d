package org.critlat.prove;

import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FaceLattice;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.certificate.Proof;
import org.critlat.search.Candidate;

/** How the search for a proof has ended. */
public sealed interface ProofResult {
    /** Every cell is closed. The checker has yet to see it. */
    record Found(Proof proof) implements ProofResult {}

    /** The bound seems false: this face of a cell holds an admissible basis below it. */
    record Denser(Candidate candidate, Cell cell, FaceLattice.Face face) implements ProofResult {}

    /** No rule closes some cell, though no denser lattice was found in it. */
    record Stuck(Selection cell) implements ProofResult {
        public String reason() {
            return "no rule closed the cell of the facets " + cell.facets() + " in test set "
                    + cell.kind().number();
        }
    }

    /** The proof would take more room or work than were allowed. */
    record TooLarge() implements ProofResult {}
}
