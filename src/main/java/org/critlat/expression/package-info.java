/**
 * The language of entries and inequalities.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.expression;

import org.jspecify.annotations.NullMarked;
