package org.critlat.engine;

import java.util.List;
import org.critlat.hull.Automorphisms;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.search.Gauge;
import org.jspecify.annotations.Nullable;

/** A polytope with all that the passes need to know of it. Not thread-safe. */
final class Problem {
    private final Polyhedron polytope;
    private final Real volume;
    private final DifferenceBody difference;
    private final Body body;
    private final Gauge gauge;
    private @Nullable List<int[]> symmetries;

    /** No lattice can be vouched for without the difference body, so the time limit does not stop its construction. */
    Problem(Polyhedron polytope, Job job) {
        this.polytope = polytope;
        volume = polytope.volume();
        difference = DifferenceBody.of(polytope, job.withoutTimeLimit());
        body = Frames.round(difference.polytope());
        gauge = new Gauge(body);
    }

    Polyhedron polytope() {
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
            symmetries = body.size() <= FacetSums.MOST_FACETS ? Automorphisms.generators(body) : List.of();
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
