package org.critlat.family;

import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece begins or ends.
 *
 * @param exact absent if only the bounds are known
 * @param lower with an exact value, very near it
 */
public record End(@Nullable Real exact, Real lower, Real upper) {
    /** The exact value, or else the middle of the bounds. */
    public Real estimate() {
        return exact != null ? exact : lower.add(upper).divide(Real.of(2));
    }
}
