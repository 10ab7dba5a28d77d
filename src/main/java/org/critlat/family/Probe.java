package org.critlat.family;

import java.util.Optional;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * What was found at one rational value of the parameter.
 *
 * @param optimum absent if there is no body, or no exact lattice was found
 * @param message why there is no body, if there is none
 */
record Probe(
        Real at,
        @Nullable MemberOptimum optimum,
        Relation relation,
        @Nullable String message) {
    /** From a member's result, before its relation is looked for. */
    static Probe of(Real at, Optional<Solution> solution) {
        MemberOptimum optimum = solution.flatMap(MemberOptimum::of).orElse(null);
        return new Probe(
                at,
                optimum,
                optimum == null ? Relation.unknown(0, "no exact density was found") : Relation.PENDING,
                null);
    }

    Probe with(Relation other) {
        return new Probe(at, optimum, other, message);
    }
}
