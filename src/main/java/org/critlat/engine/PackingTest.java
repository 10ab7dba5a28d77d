package org.critlat.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.critlat.kernel.certificate.Statement.Placement;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.search.Floats;
import org.critlat.search.Norm;

/** Tests whether lattices pack: roughly, in a frame in which the difference body is round, and then exactly. */
public interface PackingTest {
    /** A translate nearly touches if its lattice point has at most this gauge. */
    double NEARLY_TOUCHING = 1 + 1e-6;

    /** A row vector in the input's coordinates, times this matrix, is the same point in the frame. */
    Mat toFrame();

    Norm norm();

    /**
     * The lattice points of gauge up to a limit, by floating point. They come in the coordinates of the basis, nearest
     * first, and each is followed by its negative.
     *
     * @param reduction times the basis, it gives a basis that is short in the frame
     */
    default List<Vec> pointsWithin(Mat basis, Mat reduction, double limit) {
        double[] reduced = Floats.of(reduction.multiply(basis).multiply(toFrame()));
        return norm().pointsWithin(reduced, limit).stream()
                .sorted(Comparator.comparingDouble(u -> norm().of(Floats.at(reduced, u))))
                .map(u -> reduction.at(Vec.of(u[0], u[1], u[2])))
                .flatMap(u -> Stream.of(u, u.negate()))
                .toList();
    }

    /**
     * The evidence that a lattice packs; empty if it does not.
     *
     * @param reduction times the basis, it gives a basis that is short in the frame
     */
    Optional<Placement> place(Mat basis, Mat reduction);
}
