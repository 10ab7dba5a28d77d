/**
 * Results for the terminal.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.report.text;

import org.jspecify.annotations.NullMarked;
