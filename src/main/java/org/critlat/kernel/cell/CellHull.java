package org.critlat.kernel.cell;

import java.util.List;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A cell, or a part of one, in floating point: some bases, whose hull comes within a known error of every basis of the
 * cell. A basis is nine numbers, row by row.
 */
public final class CellHull {
    /** Times the sizes of its terms, this bounds the rounding error of a short sum of products. */
    private static final double ROUNDING = 0x1p-48;

    /** An equation whose solution would be less accurate is kept as two walls. */
    private static final double MOST_ERROR = 1e-9;

    private final TestSet kind;
    private final List<FacetWalls> body;

    /** 1 if walls are moved out to cover all rounding, as a proof needs. The search has 0, and so truer vertices. */
    private final int caution;

    /** Step R1: an origin, and then the directions. Each parameter is an entry of the basis, so at most 1 in size. */
    private final double[][] space;

    /** For each entry, how far a basis of the cell can be from the point of the space with its parameters. */
    private final double[] error;

    /** For each entry, a bound on the sum of its sizes in the origin and the directions. */
    private final double[] size;

    private int dimension;
    private final Clipper clipper;
    private double @Nullable [][] corners;

    /** The latest linear form, less its level, in the parameters: the constant first. */
    private final double[] form = new double[10];

    /** How far that can be from the form's true value at a basis of the cell. */
    private double doubt;

    private CellHull(TestSet kind, int[] facets, List<FacetWalls> body, int caution) {
        Meter.charge(3000);
        this.kind = kind;
        this.body = body;
        this.caution = caution;
        space = new double[10][];
        error = new double[9];
        size = new double[9];
        for (int i = 0; i < space.length; i++) space[i] = new double[9];
        for (int k = 0; k < 9; k++) {
            space[1 + k][k] = 1;
            size[k] = 1;
            error[k] = ROUNDING;
        }
        dimension = 9;
        int unsolved = 0;
        for (int p = 0; p < kind.size(); p++) unsolved |= solve(kind.point(p), body.get(facets[p])) ? 0 : 1 << p;
        if (dimension > Clipper.WIDTH) throw new ArithmeticException("a facet's plane is too poorly known");
        clipper = new Clipper(dimension);
        for (int p = 0; p < kind.size(); p++) {
            if ((unsolved >> p & 1) == 0) continue;
            FacetWalls facet = body.get(facets[p]);
            cut(evaluate(kind.point(p), facet.normal(), facet.level().hi()), 1);
            cut(evaluate(kind.point(p), facet.normal(), facet.level().lo()), -1);
        }
        // A few walls of each facet leave little for its others to cut.
        for (int from = 0, to = 6, most = 1; from < most; from = to, to *= 4) {
            for (int p = 0; p < kind.size(); p++) {
                double[][] walls = body.get(facets[p]).walls();
                most = Math.max(most, walls.length);
                for (int k = from; k < Math.min(to, walls.length); k++)
                    cut(evaluate(kind.point(p), walls[k], walls[k][3]), 1);
            }
        }
    }

    private CellHull(CellHull whole) {
        kind = whole.kind;
        body = whole.body;
        caution = whole.caution;
        space = whole.space;
        error = whole.error;
        size = whole.size;
        dimension = whole.dimension;
        clipper = new Clipper(whole.clipper);
    }

    public static CellHull of(TestSet kind, int[] facets, List<FacetWalls> body) {
        return new CellHull(kind, facets, body, 1);
    }

    /** With no allowance for rounding, so it proves nothing. */
    public static CellHull estimate(TestSet kind, int[] facets, List<FacetWalls> body) {
        return new CellHull(kind, facets, body, 0);
    }

    /** The part where side * (E . W - c) <= 0. The plane is c, and then the nine entries of E. */
    public CellHull part(int[] plane, int side) {
        CellHull part = new CellHull(this);
        part.start(plane[0]);
        for (int k = 0; k < 9; k++) part.include(k, plane[1 + k]);
        part.cut(part.form, side);
        return part;
    }

    /** Removes a parameter by a test point's equation, unless that would lose too much accuracy. */
    private boolean solve(int[] u, FacetWalls facet) {
        evaluate(u, facet.normal(), facet.level().lo());
        int pivot = 1;
        for (int d = 2; d <= dimension; d++) pivot = Math.abs(form[d]) > Math.abs(form[pivot]) ? d : pivot;
        double loss = (doubt + (facet.level().hi() - facet.level().lo())) / Math.abs(form[pivot]) * (1 + 0x1p-30);
        if (!(loss < MOST_ERROR)) return false;
        double[] step = space[pivot];
        double growth = 0;
        for (int d = 0; d <= dimension; d++) {
            double ratio = form[d] / form[pivot];
            if (d == pivot || ratio == 0) continue;
            growth += Math.abs(ratio);
            for (int k = 0; k < 9; k++) space[d][k] -= ratio * step[k];
        }
        for (int k = 0; k < 9; k++) {
            if (step[k] == 0) continue;
            size[k] += growth * Math.abs(step[k]);
            error[k] += loss * Math.abs(step[k]) + 2 * ROUNDING * size[k];
        }
        space[pivot] = space[dimension--];
        return true;
    }

    /** The form a . uW - level. */
    private double[] evaluate(int[] u, double[] a, double level) {
        start(level);
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3 && u[i] != 0; k++) include(3 * i + k, u[i] * a[k]);
        }
        return form;
    }

    private void start(double level) {
        for (int d = 1; d < form.length; d++) form[d] = 0;
        form[0] = -level;
        doubt = ROUNDING * Math.abs(level);
    }

    /** An entry's error has room for the rounding of these sums. */
    private void include(int entry, double factor) {
        for (int d = 0; d <= dimension; d++) form[d] += factor * space[d][entry];
        doubt += Math.abs(factor) * error[entry];
    }

    private void cut(double[] wall, int side) {
        double sum = 0;
        for (int d = 0; d <= dimension; d++) {
            sum += Math.abs(wall[d]);
            wall[d] *= side;
        }
        wall[0] -= caution * (doubt + Clipper.DRIFT * (sum + doubt));
        clipper.cut(wall);
    }

    /** The bases; none if the cell is shown to be empty. */
    public double[][] corners() {
        if (corners != null) return corners;
        corners = new double[clipper.size()][];
        for (int v = 0; v < corners.length; v++) {
            corners[v] = space[0].clone();
            for (int d = 0; d < dimension; d++) {
                double t = clipper.coordinate(v, d);
                for (int k = 0; k < 9; k++) corners[v][k] += t * space[1 + d][k];
            }
        }
        return corners;
    }

    /** A bit for each wall on which a corner lies. */
    public long walls(int corner) {
        return clipper.label(corner);
    }

    /** A bound on the sum of the entries' distances from a basis of the cell to the hull of the corners. */
    public double distance() {
        double sum = 0;
        for (int k = 0; k < 9; k++) sum += error[k] + 8 * ROUNDING * size[k];
        return sum;
    }

    /** Whether, for one sign s, s * m(P, Q, R) is above the bound for all bases P, Q and R of the cell. */
    public boolean exceeds(double bound) {
        double[][] corners = corners();
        double reach = 1;
        for (double[] corner : corners) {
            for (double entry : corner) reach = Math.abs(entry) <= reach ? reach : Math.abs(entry);
        }
        // A change in one entry of all three arguments changes m by at most 2 reach^2 times as much.
        return Trilinear.exceeds(corners, bound + 3 * reach * reach * (distance() + 4 * ROUNDING * reach));
    }

    /** Whether the point at a position is inside the body, and off its boundary, for all bases of the cell. */
    public boolean isInside(int position) {
        int[] u = kind.point(position);
        double distance = 2 * distance();
        for (double[] w : corners()) {
            Meter.charge(5L * body.size());
            double x = u[0] * w[0] + u[1] * w[3] + u[2] * w[6];
            double y = u[0] * w[1] + u[1] * w[4] + u[2] * w[7];
            double z = u[0] * w[2] + u[1] * w[5] + u[2] * w[8];
            for (FacetWalls facet : body) {
                double[] a = facet.normal();
                double slack = distance * (Math.abs(a[0]) + Math.abs(a[1]) + Math.abs(a[2]));
                double level = facet.level().lo();
                if (!(a[0] * x + a[1] * y + a[2] * z + slack < level && level > 0)) return false;
            }
        }
        return true;
    }
}
