/**
 * Minkowski's test sets, the set G, orbits and cells.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.cell;

import org.jspecify.annotations.NullMarked;
