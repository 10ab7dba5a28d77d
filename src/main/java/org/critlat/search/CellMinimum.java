package org.critlat.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.critlat.kernel.cell.CellHull;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.cell.Trilinear;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/** Steps R2 and R3 on one cell, in floating point: its best admissible vertex, or minimum of a face. */
final class CellMinimum {
    private final CellHull cell;
    private final double[][] corners;
    private final double cutoff;
    private final List<double[]> bases = new ArrayList<>();

    private CellMinimum(CellHull cell, double cutoff) {
        this.cell = cell;
        this.cutoff = cutoff;
        corners = cell.corners();
    }

    /** Null if there is none whose |det| is at most the cutoff. */
    static double @Nullable [] find(CellHull cell, TestSet kind, Gauge gauge, double cutoff) {
        CellMinimum search = new CellMinimum(cell, cutoff);
        for (int v = 0; v < search.corners.length; v++) {
            search.offer(search.corners[v]);
            search.facesAround(v, cell.walls(v), cell.walls(v), 1);
        }
        search.bases.sort(Comparator.comparingDouble(Floats::volume));
        for (double[] w : search.bases) {
            if (gauge.fits(kind, w, 2e-10)) return w;
        }
        return null;
    }

    /** Goes through the faces that lie on all but one of some walls, and have this corner as their first. */
    private void facesAround(int corner, long walls, long droppable, int dimension) {
        Meter.charge(10L * corners.length);
        for (long rest = droppable; rest != 0; rest &= rest - 1) {
            long face = walls & ~Long.lowestOneBit(rest);
            int first = 0;
            while ((cell.walls(first) & face) != face) first++;
            if (first < corner) continue;
            examine(corner, face, dimension);
            if (dimension < 3) facesAround(corner, face, rest & (rest - 1), dimension + 1);
        }
    }

    /** The stationary point of the face's affine hull that could be a local minimum. It may lie outside the cell. */
    private void examine(int first, long walls, int dimension) {
        List<double[]> members = new ArrayList<>();
        for (int v = first; v < corners.length; v++) {
            if ((cell.walls(v) & walls) == walls) members.add(corners[v]);
        }
        double[][] face = members.toArray(new double[0][]);
        double[] w = Trilinear.exceeds(face, cutoff) ? null : FaceMinimum.find(face, dimension);
        if (w != null) offer(w);
    }

    private void offer(double[] basis) {
        if (Floats.volume(basis) <= cutoff) bases.add(basis);
    }
}
