package org.critlat.engine;

import java.util.List;
import org.critlat.format.LatticeInput;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a claimed packing lattice. All its numbers lie in one tower of fields.
 *
 * @param claim a cell without an orientation has been turned to fit as well as was found possible. Its fit and contacts
 *     are those of that orientation, while an overlap, and not being critical, hold for every one
 * @param contacts coordinates in the claimed basis of the translates that touch; none after an overlap
 * @param optimum the densest packing found
 * @param certificate for the claimed lattice itself, when it is critical
 */
public record Ruling(
        Finding verdict,
        LatticeInput claim,
        Fit fit,
        List<Vec> contacts,
        Solution optimum,
        List<Hint> hints,
        @Nullable Statement certificate) {

    /** Each but the last is proved. */
    public enum Finding {
        CRITICAL,
        /** Critical to within a tolerance, whether or not it packs as it stands. */
        NEAR_CRITICAL,
        NOT_CRITICAL,
        OVERLAP,
        UNDECIDED
    }

    /** No lattice packing beats the scaled density by more than this. Null if nothing is proved of the optimum. */
    public @Nullable Real gap() {
        Real ceiling = ceiling(optimum);
        return ceiling == null ? null : ceiling.subtract(fit.scaledDensity());
    }

    /** The proved bound on the density of every lattice packing, if there is one. */
    static @Nullable Real ceiling(Solution optimum) {
        return optimum.status() == Solution.Grade.OPTIMAL ? optimum.density() : optimum.upper();
    }
}
