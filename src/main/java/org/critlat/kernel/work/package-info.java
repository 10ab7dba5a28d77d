/**
 * Threads, time limits, cancellation and progress.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.work;

import org.jspecify.annotations.NullMarked;
