package org.critlat.engine;

import java.util.List;
import org.critlat.geometry.Body;
import org.critlat.geometry.DifferenceBody;
import org.critlat.geometry.FacetSums;
import org.critlat.geometry.Mat;
import org.critlat.geometry.Polytope;
import org.critlat.geometry.Symmetries;
import org.critlat.number.Real;

/**
 * A polytope with all that the passes need to know of it.
 *
 * @param symmetries generators of the difference body's group; none are sought if it is too large to be searched
 */
record Problem(Polytope polytope, Real volume, DifferenceBody difference, Body body, List<int[]> symmetries) {
    static Problem of(Polytope polytope) {
        DifferenceBody difference = DifferenceBody.of(polytope);
        Body body = Body.of(difference.polytope());
        List<int[]> symmetries = body.size() <= FacetSums.MOST_FACETS ? Symmetries.generators(body) : List.of();
        return new Problem(polytope, polytope.volume(), difference, body, symmetries);
    }

    List<int[]> group() {
        return Symmetries.group(symmetries, body.opposite());
    }

    /** The density of a lattice with this basis in the input's coordinates. */
    Real density(Mat basis) {
        return volume.divide(basis.det().abs());
    }

    /** The determinant, in frame coordinates, of a lattice of this density. */
    Real determinant(Real density) {
        return volume.multiply(body.toFrame().det()).divide(density);
    }
}
