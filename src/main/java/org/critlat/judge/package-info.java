/**
 * Judges a claimed lattice against the optimum, and says how it resembles a critical one.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.judge;

import org.jspecify.annotations.NullMarked;
