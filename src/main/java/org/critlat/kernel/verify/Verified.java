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
 * @param census present if the claim is optimal
 */
public record Verified(
        Statement.Claim claim,
        Solid solid,
        Bracket volume,
        Real density,
        Real upper,
        int contacts,
        @Nullable Coverage coverage,
        @Nullable Census census) {

    private static final String FIRST_THEOREM =
            "Minkowski's first theorem: an admissible lattice's determinant is at least an eighth of the volume";
    private static final String TEST_SETS =
            "Minkowski's Lemma 2.2 in Betke and Henk: every critical lattice has a test set on the boundary";
    private static final String EXTRA_POINTS =
            "Minkowski's Lemma 2.3 in Betke and Henk: such a lattice is admissible if no extra point is inside";

    /** The results that the proof uses. docs/lemmas.md derives the two lemmas from the first theorem. */
    public List<String> lemmas() {
        if (coverage != null) return List.of(TEST_SETS, EXTRA_POINTS);
        if (census instanceof Census.Infinite) return List.of(EXTRA_POINTS);
        return upper.equals(Real.ONE) ? List.of() : List.of(FIRST_THEOREM);
    }
}
