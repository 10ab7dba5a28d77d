/**
 * Takes one body from a request to a result: a plan of attempts, and one loop that keeps the best that the checker has
 * accepted. {@link org.critlat.engine.Solver} is the place to start.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.engine;

import org.jspecify.annotations.NullMarked;
