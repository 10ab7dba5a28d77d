/**
 * The built-in bodies and the paper's table, and what an argument names.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.catalogue;

import org.jspecify.annotations.NullMarked;
