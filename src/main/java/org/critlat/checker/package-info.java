/**
 * The command line of critlat-checker.jar, which holds this package and the kernel.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.checker;

import org.jspecify.annotations.NullMarked;
