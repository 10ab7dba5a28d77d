package org.critlat.format.table;

/**
 * A face of a mesh, by the indices of its corners.
 *
 * @param line where it was written, or 0 in a binary file
 */
public record Polygon(int line, int[] corners) {}
