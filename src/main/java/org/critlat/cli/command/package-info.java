/**
 * The commands, and the one batch that runs their inputs.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.cli.command;

import org.jspecify.annotations.NullMarked;
