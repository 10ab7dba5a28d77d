/**
 * Real algebraic numbers with exact sign, and the outward-rounded intervals that decide most signs cheaply.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.number;

import org.jspecify.annotations.NullMarked;
