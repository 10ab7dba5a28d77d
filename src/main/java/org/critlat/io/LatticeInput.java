package org.critlat.io;

import org.critlat.geometry.Mat;

/**
 * A regular basis, exactly as written.
 *
 * @param rounded whether its numbers are plainly rounded
 */
public record LatticeInput(Mat basis, boolean rounded) {}
