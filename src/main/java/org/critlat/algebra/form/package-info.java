/**
 * Closed forms: exact numbers and relations as a mathematician would write them, in plain text, LaTeX and MathML.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.algebra.form;

import org.jspecify.annotations.NullMarked;
