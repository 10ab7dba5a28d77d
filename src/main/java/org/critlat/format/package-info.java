/**
 * One reader for each file format, and the text handling that they share.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.format;

import org.jspecify.annotations.NullMarked;
