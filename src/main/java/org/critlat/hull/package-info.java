/**
 * What builds and need not be trusted: hulls, half-spaces, difference bodies and reduced bases.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.hull;

import org.jspecify.annotations.NullMarked;
