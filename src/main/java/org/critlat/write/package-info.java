/**
 * Writes certificates, and files that appear whole or not at all.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.write;

import org.jspecify.annotations.NullMarked;
