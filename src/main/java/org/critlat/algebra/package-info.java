/**
 * Computer algebra over real number fields: resultants, factors, roots, closed forms and decimals. The only door to
 * Symja and Rings.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.algebra;

import org.jspecify.annotations.NullMarked;
