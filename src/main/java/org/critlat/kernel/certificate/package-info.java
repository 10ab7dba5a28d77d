/**
 * The certificate as plain data, and its file format. Nothing here vouches for what a certificate says.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.kernel.certificate;

import org.jspecify.annotations.NullMarked;
