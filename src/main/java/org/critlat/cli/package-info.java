/**
 * The {@code critlat} command: its entry point.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.cli;

import org.jspecify.annotations.NullMarked;
