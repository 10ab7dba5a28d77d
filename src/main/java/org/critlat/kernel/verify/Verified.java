package org.critlat.kernel.verify;

import java.util.List;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Solid;
import org.jspecify.annotations.Nullable;

/**
 * What the checker has proved of a certificate.
 *
 * @param density that of the certificate's lattice, which packs the solid; for a curved body, a lower bound on it
 * @param upper no lattice packing is denser: the density itself when optimal, and 1 when only a packing is claimed
 * @param coverage absent if the bound is 1, or follows from Minkowski's first theorem
 */
public record Verified(
        Statement.Claim claim,
        Solid solid,
        Bracket volume,
        Real density,
        Real upper,
        int contacts,
        @Nullable Coverage coverage) {

    /** The results that the proof takes on trust. */
    public List<String> lemmas() {
        if (upper.equals(Real.ONE)) return List.of();
        if (coverage == null) {
            return List.of(
                    "Minkowski's first theorem: an admissible lattice's determinant is at least an eighth of the volume");
        }
        return List.of(
                "Minkowski's Lemma 2.2 in Betke and Henk: some critical lattice has a test set on the boundary",
                "Minkowski's Lemma 2.3 in Betke and Henk: such a lattice is admissible if no extra point is inside");
    }
}
