/**
 * Results for other programs.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.report.export;

import org.jspecify.annotations.NullMarked;
