/**
 * Works along the parameters of a family of polytopes: grids of values, and the density as exact pieces.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.family;

import org.jspecify.annotations.NullMarked;
