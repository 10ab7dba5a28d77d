package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.util.List;
import org.critlat.kernel.cell.CellHull;
import org.critlat.kernel.cell.FacetWalls;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Interval;

/** Shows, slice by slice, that every basis of a cell has |det| above the bound or an extra point inside the body. */
final class LooseCell {
    private LooseCell() {}

    static void close(Region region, Proof.Slice proof, List<FacetWalls> body, Interval least) {
        close(CellHull.of(region.kind(), region.facets(), body), region.kind(), proof, least.hi());
    }

    private static void close(CellHull slice, TestSet kind, Proof.Slice proof, double least) {
        if (proof instanceof Proof.Split split) {
            close(slice.part(split.plane(), 1), kind, split.below(), least);
            close(slice.part(split.plane(), -1), kind, split.above(), least);
        } else if (proof instanceof Proof.Inside inside) {
            int position = inside.position();
            unless(position >= kind.size() && position < kind.positions(), "inside", "it names no extra point");
            unless(slice.isInside(position), "inside", "the point may reach the boundary");
        } else {
            unless(slice.exceeds(least), "large", "a coefficient may be too small");
        }
    }
}
