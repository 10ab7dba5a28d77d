package org.critlat.format;

import org.critlat.kernel.shape.Mat;

/**
 * A regular basis, exactly as written.
 *
 * @param rounded whether its numbers are plainly rounded
 */
public record LatticeInput(Mat basis, boolean rounded) {}
