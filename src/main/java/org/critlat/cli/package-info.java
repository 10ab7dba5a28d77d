/**
 * The commands of docs/commands.md. Only this package prints or exits.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.cli;

import org.jspecify.annotations.NullMarked;
