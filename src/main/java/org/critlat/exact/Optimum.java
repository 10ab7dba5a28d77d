package org.critlat.exact;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FaceLattice.Face;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.jspecify.annotations.Nullable;

/**
 * An admissible basis, in frame coordinates, that is a vertex of a cell or the minimum of one of its faces.
 *
 * @param elimination absent for a vertex
 * @param det the absolute value of its determinant
 * @param minima gives the bases that tie with it
 */
public record Optimum(Cell cell, Face face, @Nullable Elimination elimination, Mat basis, Real det, Minima minima) {
    /** The same steps in the input's coordinates. Of the face's walls, those that cut its hull further are named. */
    public Derivation derivation(Body body) {
        Selection selection = cell.selection();
        List<Derivation.Edge> edges = new ArrayList<>();
        AffineSpace space = AffineSpace.solve(cell.equations()).orElseThrow();
        for (int position = 0, wall = 0; position < selection.facets().size(); position++) {
            for (int next : body.neighbours()[selection.facets().get(position)]) {
                if (!face.walls().get(wall++)) continue;
                AffineSpace smaller =
                        space.cut(List.of(cell.walls().get(wall - 1))).orElseThrow();
                if (smaller.dimension() < space.dimension()) edges.add(new Derivation.Edge(position, next));
                space = smaller;
            }
        }
        Mat back = body.toFrame().inverse();
        List<Mat> directions =
                space.directions().stream().map(d -> d.multiply(back)).toList();
        return new Derivation(
                selection,
                edges,
                space.origin().multiply(back),
                directions,
                space.parameters(basis),
                elimination,
                basis.multiply(back));
    }
}
