/**
 * One reader for each format of lattice files.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.format.lattice;

import org.jspecify.annotations.NullMarked;
