package org.critlat.family;

import java.util.Optional;
import org.critlat.engine.Solution;
import org.critlat.exact.Derivation;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;

/** One member's best lattice, exactly, with the face of a cell on which it lies. */
record MemberOptimum(Polyhedron polytope, Polyhedron difference, Derivation derivation, int contacts) {
    /** Empty unless the result has an exact lattice. */
    static Optional<MemberOptimum> of(Solution s) {
        return Optional.ofNullable(s.derivation())
                .map(steps -> new MemberOptimum(
                        s.polytope(), s.difference(), steps, s.contacts().size()));
    }

    FollowedLattice.Sample sample(Real at) {
        return new FollowedLattice.Sample(at, polytope, difference, derivation.basis());
    }
}
