/**
 * Pass 1: the search over selections of facets, in floating point. It proposes and never decides.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.search;

import org.jspecify.annotations.NullMarked;
