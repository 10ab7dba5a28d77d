/**
 * What all reports share.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.report;

import org.jspecify.annotations.NullMarked;
