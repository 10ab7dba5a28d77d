package org.critlat.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.critlat.kernel.shape.LatticeSet;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.search.Floats;

/**
 * Critical lattices that the linear symmetries of P - P carry to each other.
 *
 * @param basis a reduced basis of the first, in the input's coordinates
 * @param contacts coordinates in that basis of the translates that touch
 * @param inFrame some basis of each, in a frame
 * @param toFrame a row vector in the input's coordinates, times this matrix, is the same point in that frame
 */
public record LatticeClass(Mat basis, List<Vec> contacts, List<Mat> inFrame, Mat toFrame) {
    public int size() {
        return inFrame.size();
    }

    /** Some basis of each lattice, in the input's coordinates. */
    public List<Mat> bases() {
        Mat back = toFrame.inverse();
        return Stream.concat(Stream.of(basis), inFrame.stream().skip(1).map(w -> w.multiply(back)))
                .toList();
    }

    /** A reduced basis of each. */
    public List<Mat> reducedBases() {
        return Stream.concat(Stream.of(basis), bases().stream().skip(1).map(PackedLattice::reduced))
                .toList();
    }

    /** By floating point, how far a short basis is from an integer matrix times that of the nearest lattice. */
    public double distance(Mat lattice) {
        double[] framed = Floats.of(lattice.multiply(toFrame));
        return inFrame.stream()
                .map(w -> Floats.multiply(framed, Floats.inverse(Floats.of(w))))
                .mapToDouble(change -> Arrays.stream(change)
                        .map(u -> Math.abs(u - Math.rint(u)))
                        .sum())
                .min()
                .orElseThrow();
    }

    /** For a critical lattice, in the input's coordinates. */
    public boolean holds(Mat lattice) {
        Mat framed = lattice.multiply(toFrame);
        return inFrame.stream().anyMatch(w -> LatticeSet.isSame(framed, w));
    }
}
