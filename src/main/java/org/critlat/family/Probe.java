package org.critlat.family;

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
    Probe with(Relation other) {
        return new Probe(at, optimum, other, message);
    }
}
