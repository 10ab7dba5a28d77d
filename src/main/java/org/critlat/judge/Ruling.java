package org.critlat.judge;

import java.util.List;
import java.util.OptionalInt;
import org.critlat.engine.Listing;
import org.critlat.engine.Solution;
import org.critlat.format.lattice.LatticeInput;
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

    /** The kernel has confirmed each but the last. */
    public enum Finding {
        CRITICAL,
        /** Critical to within a tolerance, whether or not it packs as it stands. */
        NEAR_CRITICAL,
        NOT_CRITICAL,
        OVERLAP,
        UNDECIDED
    }

    /** The place of a critical lattice's class among those of the optimum, if it has a finite list. */
    public OptionalInt latticeClass() {
        Listing listing = optimum.listing();
        return verdict != Finding.CRITICAL
                        || listing == null
                        || listing.classes().isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(listing.classOf(claim.basis()));
    }

    /** Whether the fit is exactly that of the claim. That of a cell, or of a curved body, is good to 12 digits. */
    public boolean isExact() {
        return claim.oriented() && !optimum.isCurved();
    }

    /** Whether the lattice is not shown to be near-critical, but would be if the best one found were proved densest. */
    public boolean mayBeNear(Real tolerance) {
        return verdict != Finding.CRITICAL
                && verdict != Finding.NEAR_CRITICAL
                && fit.comesWithin(tolerance, optimum.density());
    }

    /** No lattice packing beats the scaled density by more than this. Null if nothing is proved of the optimum. */
    public @Nullable Real gap() {
        boolean proved = optimum.status() == Solution.Grade.OPTIMAL || optimum.status() == Solution.Grade.BOUNDED;
        return proved ? optimum.ceiling().subtract(fit.scaledDensity()) : null;
    }
}
