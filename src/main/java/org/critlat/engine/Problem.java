package org.critlat.engine;

import java.util.List;
import org.critlat.geometry.Body;
import org.critlat.geometry.DifferenceBody;
import org.critlat.geometry.FacetSums;
import org.critlat.geometry.Mat;
import org.critlat.geometry.Polytope;
import org.critlat.geometry.Symmetries;
import org.critlat.number.Real;
import org.critlat.search.Gauge;
import org.critlat.work.Job;
import org.jspecify.annotations.Nullable;

/** A polytope with all that the passes need to know of it. Not thread-safe. */
final class Problem {
    private final Polytope polytope;
    private final Real volume;
    private final DifferenceBody difference;
    private final Body body;
    private final Gauge gauge;
    private @Nullable List<int[]> symmetries;

    /** No lattice can be vouched for without the difference body, so the time limit does not stop its construction. */
    Problem(Polytope polytope, Job job) {
        this.polytope = polytope;
        volume = polytope.volume();
        difference = DifferenceBody.of(polytope, job.withoutTimeLimit());
        body = Body.of(difference.polytope());
        gauge = new Gauge(body);
    }

    Polytope polytope() {
        return polytope;
    }

    Real volume() {
        return volume;
    }

    DifferenceBody difference() {
        return difference;
    }

    Body body() {
        return body;
    }

    Gauge gauge() {
        return gauge;
    }

    /** Generators of the difference body's group; none are sought if it is too large for a proof. */
    List<int[]> symmetries() {
        if (symmetries == null)
            symmetries = body.size() <= FacetSums.MOST_FACETS ? Symmetries.generators(body) : List.of();
        return symmetries;
    }

    List<int[]> group() {
        return Symmetries.group(symmetries(), body.opposite());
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
