/**
 * Pass 2: the paper's steps R1, R2 and R3 in exact arithmetic.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.exact;

import org.jspecify.annotations.NullMarked;
