/**
 * Vectors, and polytopes and bodies as the checker confirms them.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.shape;

import org.jspecify.annotations.NullMarked;
