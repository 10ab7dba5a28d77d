package org.critlat.kernel.verify;

/**
 * What a checked proof consisted of.
 *
 * @param symmetries the order of the group of the difference body that it used
 * @param cells the complete selections of six facets that it reached, up to symmetry
 * @param emptyLeaves the regions that multipliers showed to be empty
 * @param boundLeaves the regions on which multipliers bounded the determinant
 * @param looseCells the cells closed slice by slice, in floating point with bounds on its errors
 * @param tightCells the cells examined face by face, in exact arithmetic
 * @param faces their faces of dimension 0 to 3
 */
public record Coverage(
        int symmetries, long cells, long emptyLeaves, long boundLeaves, long looseCells, long tightCells, long faces) {
    Coverage plus(Coverage more) {
        return new Coverage(
                symmetries,
                cells + more.cells,
                emptyLeaves + more.emptyLeaves,
                boundLeaves + more.boundLeaves,
                looseCells + more.looseCells,
                tightCells + more.tightCells,
                faces + more.faces);
    }
}
