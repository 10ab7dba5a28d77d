/**
 * Where the commands write, and in what form: streams, files, formats, failures and exit codes.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package org.critlat.cli.output;

import org.jspecify.annotations.NullMarked;
