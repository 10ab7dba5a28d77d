package org.critlat.kernel.verify;

import java.util.List;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FaceLattice.Face;
import org.critlat.kernel.shape.Mat;

/** What a certificate of an optimum shows about all critical lattices. */
public sealed interface Census {
    /** Each critical lattice once, in frame coordinates, and by its orbit under the symmetries that the proof lists. */
    record Finite(List<List<Mat>> orbits) implements Census {
        public int count() {
            return orbits.stream().mapToInt(List::size).sum();
        }
    }

    /** Every basis between two different ones, in the solid's coordinates, is critical. */
    record Infinite(Mat from, Mat to) implements Census {}

    /**
     * Neither is shown. The places are for a solver to look at.
     *
     * @param level where a segment may lie
     * @param unshown critical lattices of an inner body that are not shown to pack
     */
    record Undecided(String reason, List<Place> level, List<Place> unshown) implements Census {
        public Undecided(String reason) {
            this(reason, List.of(), List.of());
        }
    }

    /** One or two bases with the least determinant, in frame coordinates, in the affine hull of a face. */
    record Place(Cell cell, Face face, List<Mat> bases) {}
}
