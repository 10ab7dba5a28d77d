package org.critlat.kernel.certificate;

/** Why no lattice that is admissible for a symmetric polytope has a determinant below the claimed one. */
public sealed interface Argument permits Proof, Argument.Minkowski {
    /** By Minkowski's first theorem, that determinant is at least an eighth of the volume. For version 2 only. */
    record Minkowski() implements Argument {}
}
