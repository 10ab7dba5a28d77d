package org.critlat.family;

import java.util.List;
import java.util.Optional;
import org.critlat.exact.Derivation;
import org.critlat.exact.ExactPass;
import org.critlat.hull.Automorphisms;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.search.Search;

/** One member's best lattice, exactly, with the face of a cell on which it lies. */
record MemberOptimum(Polyhedron polytope, Polyhedron difference, Derivation derivation, int contacts) {
    FollowedLattice.Footing footing(Real at) {
        return new FollowedLattice.Footing(at, polytope, difference, derivation.basis());
    }

    /** By the search and the exact pass, without a proof. Empty if they do not suffice. */
    static Optional<MemberOptimum> of(Polyhedron polytope, Field ground, Job job) {
        Polyhedron difference = DifferenceBody.of(polytope, job).polytope();
        Body body = Frames.round(difference);
        if (body.size() > FacetSums.MOST_FACETS) return Optional.empty();
        List<int[]> generators = Automorphisms.generators(body);
        return new ExactPass(body, Symmetries.group(generators, body.opposite()), ground.max(polytope.field()), job)
                .best(new Search(body, generators, job).run())
                .map(best -> new MemberOptimum(
                        polytope,
                        difference,
                        best.derivation(body),
                        LatticePoints.of(body, best.basis()).onBoundary().size()));
    }
}
