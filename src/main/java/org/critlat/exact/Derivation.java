package org.critlat.exact;

import java.util.List;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.jspecify.annotations.Nullable;

/**
 * How steps R1 and R2 lead from a selection to a basis, in the input's coordinates.
 *
 * @param edges the further equations of the winning face: test points that lie on a second facet too
 * @param origin with {@code directions}, the affine space of R1
 * @param parameters the point of that space that R2 found
 * @param elimination how R2 found it; absent if the space is a single point
 * @param basis the basis that puts each test point on its selected facet
 */
public record Derivation(
        Selection selection,
        List<Edge> edges,
        Mat origin,
        List<Mat> directions,
        List<Real> parameters,
        @Nullable Elimination elimination,
        Mat basis) {

    /** The test point at a position lies on this facet too. */
    public record Edge(int position, int facet) {}

    /** The case of Theorem 2.1. In case IV a point of the third test set is held on an edge of its facet. */
    public String paperCase() {
        if (selection.kind() == TestSet.THIRD) return edges.isEmpty() ? "III" : "IV";
        return selection.kind() == TestSet.FIRST ? "I" : "II";
    }
}
