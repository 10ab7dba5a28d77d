/**
 * From lines and lists to tables: their titles, headers, counts and columns.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.format.table;

import org.jspecify.annotations.NullMarked;
