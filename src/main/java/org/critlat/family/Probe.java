package org.critlat.family;

import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * What was found at one rational value of the parameter.
 *
 * @param stance absent if there is no body, or no exact lattice was found
 * @param message why there is no body, if there is none
 */
record Probe(
        Real at,
        @Nullable MemberOptimum stance,
        Relation law,
        @Nullable String message) {
    Probe with(Relation other) {
        return new Probe(at, stance, other, message);
    }
}
