/**
 * Computer algebra over real number fields: resultants, factors, roots and decimals. The only door to Symja and Rings.
 * Nothing here takes a job: all work is charged to the meter, which is what stops it.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.algebra;

import org.jspecify.annotations.NullMarked;
