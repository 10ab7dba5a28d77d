package org.critlat.kernel.certificate;

import java.math.BigInteger;
import java.util.List;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate says, true or not. docs/certificate.md defines each part.
 *
 * @param name a label that proves nothing
 * @param proof absent if the upper bound is 1
 */
public record Statement(
        String name,
        Claim claim,
        Shape polytope,
        Density density,
        Placement lattice,
        @Nullable Steps derivation,
        Difference difference,
        @Nullable Proof proof) {

    /** Each claim includes that the lattice packs the polytope with the stated density. */
    public enum Claim {
        /** No lattice packing is denser. */
        OPTIMAL,
        /** No lattice packing is denser than the stated upper bound. */
        BOUNDED,
        /** Nothing more. */
        PACKING
    }

    public record Shape(List<Vec> vertices, List<int[]> facets, Real volume) {}

    /**
     * The density of the lattice.
     *
     * @param decimal the exact value, cut off
     * @param polynomial integer coefficients, constant first, of a polynomial that vanishes at it
     * @param upper the bound of a bounded claim
     */
    public record Density(
            Real exact,
            String decimal,
            List<BigInteger> polynomial,
            @Nullable Real upper) {}

    /**
     * The lattice that packs.
     *
     * @param reduction a unimodular matrix; times the basis it gives a short basis of the same lattice
     * @param contacts the lattice points on the boundary of the difference body, in the short basis
     */
    public record Placement(Mat basis, Mat reduction, List<Vec> contacts) {}

    /** The results of R1 and R2: the short basis is origin + the sum of parameter times direction. */
    public record Steps(Selection selection, Mat origin, List<Mat> directions, List<Real> parameters) {}

    /** The difference body. Each of its vertices is a pair of vertices of the polytope. */
    public record Difference(List<int[]> pairs, List<int[]> facets, int[] frame) {}

    public Statement named(String label) {
        return new Statement(label, claim, polytope, density, lattice, derivation, difference, proof);
    }
}
