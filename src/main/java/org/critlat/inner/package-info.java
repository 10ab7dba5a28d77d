/**
 * Finds a simple symmetric polytope inside the difference body that has nearly the same critical determinant, without
 * building the difference body.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.inner;

import org.jspecify.annotations.NullMarked;
