/**
 * The threads and the clock: runs each input within its time limit, and leaves nothing running.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.run;

import org.jspecify.annotations.NullMarked;
