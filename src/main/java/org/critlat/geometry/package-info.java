/**
 * Exact polytopes, difference bodies, symmetries, lattices, and the test sets and cells of Minkowski's method.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.geometry;

import org.jspecify.annotations.NullMarked;
