/**
 * Runs search, exact pass, prover and checker in turn, and labels each result with what was proved.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.engine;

import org.jspecify.annotations.NullMarked;
