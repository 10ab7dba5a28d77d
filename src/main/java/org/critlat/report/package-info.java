/**
 * What all reports share: numbers and bases as they are shown, and the words for each status and verdict.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.report;

import org.jspecify.annotations.NullMarked;
