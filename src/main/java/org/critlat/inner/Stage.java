package org.critlat.inner;

import java.util.List;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.search.Candidate;
import org.critlat.search.Floats;

/**
 * An inner body that has been searched: all of it, if it has no rival.
 *
 * @param target the determinant, in its frame, below which a lattice was a rival
 * @param rivals the lowest of them, lowest first
 */
public record Stage(Body body, double target, List<Candidate> rivals) {
    /** What the search takes for a lower bound on the determinant. */
    public double least() {
        return rivals.isEmpty() ? target : rivals.get(0).det();
    }

    /** Minkowski's lower bound on the determinant, an eighth of a body's volume in its frame. */
    public static double byVolume(Body body) {
        Polyhedron shape = body.polytope();
        double sum = 0;
        for (int f = 0; f < body.size(); f++) {
            double[] first = Floats.of(shape.corner(f, 0));
            for (int k = 2; k < shape.facets().get(f).length; k++) {
                sum += Floats.dot(
                        first, Floats.cross(Floats.of(shape.corner(f, k - 1)), Floats.of(shape.corner(f, k))));
            }
        }
        return sum / 48;
    }
}
