package org.critlat.search;

import org.critlat.kernel.cell.Selection;

/** The best basis that floating point finds in one selection's cell, in frame coordinates, and its |det|. */
public record Candidate(Selection selection, double[] basis, double det) {}
