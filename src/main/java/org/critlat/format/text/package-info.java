/**
 * From bytes to lines, words and lists in brackets, whichever program printed them.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.format.text;

import org.jspecify.annotations.NullMarked;
