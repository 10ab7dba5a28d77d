/**
 * Results for the browser.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.report.page;

import org.jspecify.annotations.NullMarked;
