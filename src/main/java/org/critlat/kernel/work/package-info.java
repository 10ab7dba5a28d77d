/**
 * What a computation may use, how it is stopped, and the count of its work.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.work;

import org.jspecify.annotations.NullMarked;
