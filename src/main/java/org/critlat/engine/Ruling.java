package org.critlat.engine;

import java.util.List;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a claimed packing lattice. All its numbers lie in one tower of fields.
 *
 * @param basis the claimed basis
 * @param density the polytope's volume over the claimed lattice's determinant
 * @param shortest coordinates in the claimed basis of a lattice vector of least gauge: the witness of an overlap
 * @param gauge that vector's gauge in P - P. The lattice packs if it is at least 1; 1 - gauge is an overlap's depth, and
 *     scaling the lattice by 1 / gauge makes it just pack
 * @param contacts coordinates in the claimed basis of the translates that touch; none after an overlap
 * @param optimum the densest packing found. After an overlap it is sought only for a rounded lattice
 * @param certificate for the claimed lattice itself, when it is critical
 */
public record Ruling(
        Finding verdict,
        Polyhedron polytope,
        Polyhedron difference,
        Mat basis,
        Real density,
        Vec shortest,
        Real gauge,
        List<Vec> contacts,
        @Nullable Solution optimum,
        @Nullable Statement certificate) {

    /** Each but the last is proved. */
    public enum Finding {
        CRITICAL,
        NOT_CRITICAL,
        OVERLAP,
        UNDECIDED
    }

    /** The density after scaling the lattice so that it just packs. */
    public Real scaledDensity() {
        return density.multiply(gauge.pow(3));
    }
}
