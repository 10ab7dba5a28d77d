/**
 * Densest lattice packings of 3-polytopes, found exactly and proved. Start at {@link org.critlat.Critlat}.
 *
 * <p>This package is the whole public API; every other package is internal. Its values are immutable and safe to share
 * between threads. Nothing in it prints or exits, and no method takes or returns null. Later releases may add methods,
 * and constants to the enums.
 */
@NullMarked
package org.critlat;

import org.jspecify.annotations.NullMarked;
