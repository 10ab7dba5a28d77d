/**
 * Results as text, JSON, LaTeX, scripts, meshes and pages.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.report;

import org.jspecify.annotations.NullMarked;
