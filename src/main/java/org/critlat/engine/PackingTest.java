package org.critlat.engine;

import java.util.Optional;
import org.critlat.kernel.certificate.Statement.Placement;
import org.critlat.kernel.shape.Mat;
import org.critlat.search.Norm;

/** Tests whether lattices pack: roughly, in a frame in which the difference body is round, and then exactly. */
interface PackingTest {
    /** A row vector in the input's coordinates, times this matrix, is the same point in the frame. */
    Mat toFrame();

    Norm norm();

    /**
     * The evidence that a lattice packs; empty if it does not.
     *
     * @param reduction times the basis, it gives a basis that is short in the frame
     */
    Optional<Placement> place(Mat basis, Mat reduction);
}
