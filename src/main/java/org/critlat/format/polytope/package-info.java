/**
 * One reader for each format of polytope files, and the checks on the body that they find.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.format.polytope;

import org.jspecify.annotations.NullMarked;
