/**
 * Reads polytopes and lattices, holds the built-in ones, and writes files safely.
 *
 * <p>{@link org.critlat.io.Inputs} decodes a file and recognises its format by content. One reader per format fills a
 * draft with points, inequalities and faces, and the draft becomes an exact polytope or a refusal.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.io;

import org.jspecify.annotations.NullMarked;
