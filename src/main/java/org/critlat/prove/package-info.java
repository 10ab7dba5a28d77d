/**
 * Builds the proof that no lattice is denser. Nothing here is trusted: the checker has the last word.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.prove;

import org.jspecify.annotations.NullMarked;
