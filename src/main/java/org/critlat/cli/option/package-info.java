/**
 * The options that several commands share.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.cli.option;

import org.jspecify.annotations.NullMarked;
