/**
 * The checker. It follows docs/certificate.md, believes nothing in a certificate, and never searches.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.verify;

import org.jspecify.annotations.NullMarked;
