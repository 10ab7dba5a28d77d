package org.critlat.search;

import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.TestSet;
import org.jspecify.annotations.Nullable;

/**
 * Step R0 as the selection grows: a simplicial cone of bases that holds the cell, and whose apex minimises a linear
 * lower bound on the determinant. Each new test point costs a few steps of the dual simplex method.
 *
 * <p>Row 0 is the apex and rows 1 to 6 are the rays. Each is nine entries of a basis and then the bound's value. A ray's
 * coefficient is the distance from one wall, so in the cube it is below {@link #LONGEST}.
 */
public final class Cone {
    private static final int ROW = 10;
    private static final int ROWS = 7;
    private static final double LONGEST = 4;
    private static final double TOLERANCE = 1e-9;
    /** A smaller pivot would magnify rounding errors; the cone is then left as wide as it is. */
    private static final double LEAST_PIVOT = 1e-3;

    private static final int MOST_STEPS = 24;

    private final Model model;
    private final boolean keepsMultipliers;
    /** For each ray, the normal of the wall or plane that it leaves, and its position; in row 0, the violated one's. */
    private final double[] walls = new double[ROWS * 4];

    private final double[] rows = new double[ROWS * ROW];
    private final double[] slopes = new double[ROWS];
    /** The rows in use; each equation removes a ray, which moves behind them. */
    private int count;
    /** False if a corner is so blunt, sharp or short that rounding would spoil its rays. */
    private boolean usable;

    /** The sign of the determinant at the centres. */
    private int side;
    /** How far the apex is beyond the wall in row 0 of {@link #walls}; 0 if the bound is what closed the cone. */
    private double violation;

    private boolean equation;

    /** Keeping the multipliers takes about twice the time. */
    public Cone(Model model, boolean keepsMultipliers) {
        this.model = model;
        this.keepsMultipliers = keepsMultipliers;
    }

    /** The product of the first three facets, at the corner where the determinant's tangent at the centres is least. */
    public void start(int[] facets) {
        double[] a = model.centres()[facets[0]];
        double[] b = model.centres()[facets[1]];
        double[] c = model.centres()[facets[2]];
        double[][] tangent = {Floats.cross(b, c), Floats.cross(c, a), Floats.cross(a, b)};
        side = Floats.dot(a, tangent[0]) < 0 ? -1 : 1;
        Arrays.fill(rows, 0);
        Arrays.fill(walls, 0);
        count = ROWS;
        usable = true;
        for (int i = 0; i < 3; i++) {
            tangent[i] = Floats.times(side, tangent[i]);
            Model.Rim rim = model.rims()[facets[i]];
            corner(i, rim.corners(), rim.walls(), tangent[i]);
        }
        rows[9] += remainder(facets, tangent);
    }

    private void corner(int i, double[] polygon, double[][] edges, double[] tangent) {
        int size = edges.length;
        int least = 0;
        for (int k = 1; k < size; k++) {
            if (Floats.dot(tangent, polygon, 3 * k) < Floats.dot(tangent, polygon, 3 * least)) least = k;
        }
        System.arraycopy(polygon, 3 * least, rows, 3 * i, 3);
        rows[9] += Floats.dot(tangent, polygon, 3 * least);
        int before = least == 0 ? size - 1 : least - 1;
        int after = least == size - 1 ? 0 : least + 1;
        for (int ray = 0; ray < 2; ray++) {
            int at = (1 + 2 * i + ray) * ROW;
            int end = 3 * (ray == 0 ? after : before);
            double height = -Floats.dot(edges[ray == 0 ? before : least], polygon, end);
            usable &= height > 1e-4;
            double scale = 1 / height;
            for (int k = 0; k < 3; k++) rows[at + 3 * i + k] = scale * (polygon[end + k] - polygon[3 * least + k]);
            rows[at + 9] = Math.max(0, Floats.dot(tangent, rows, at + 3 * i));
        }
    }

    /** The least of the determinant minus its tangent. That is affine in each row, so least at a triple of corners. */
    private double remainder(int[] facets, double[][] tangent) {
        List<Patch> polygons = model.patches();
        Triples triples = new Triples();
        triples.load(
                polygons.get(facets[0]).mid(),
                polygons.get(facets[1]).mid(),
                polygons.get(facets[2]).mid(),
                side);
        return triples.least(Floats.ofRows(tangent[0], tangent[1], tangent[2]));
    }

    public Cone child() {
        Cone child = new Cone(model, keepsMultipliers);
        child.copy(this);
        return child;
    }

    public void copy(Cone parent) {
        count = parent.count;
        usable = parent.usable;
        side = parent.side;
        System.arraycopy(parent.rows, 0, rows, 0, rows.length);
        if (keepsMultipliers) System.arraycopy(parent.walls, 0, walls, 0, walls.length);
    }

    /** Narrows the cone to the placed points; false if the cell is empty, or its |det| is above the cutoff. */
    public boolean narrow(TestSet kind, int[] facets, double cutoff) {
        for (int step = 0; step < MOST_STEPS && usable; step++) {
            violation = 0;
            if (rows[9] > cutoff + TOLERANCE) return false;
            price(kind, facets);
            if (violation <= TOLERANCE) return true;
            int[] u = kind.point((int) walls[3]);
            int leaving = -1;
            double ratio = Double.POSITIVE_INFINITY;
            double relief = 0;
            for (int r = 1; r < (keepsMultipliers ? ROWS : count); r++) {
                int at = r * ROW;
                double slope = u[0] * Floats.dot(walls, rows, at)
                        + u[1] * Floats.dot(walls, rows, at + 3)
                        + u[2] * Floats.dot(walls, rows, at + 6);
                slopes[r] = slope;
                if (slope >= 0 || r >= count) continue;
                relief -= slope;
                // The small term favours large pivots among ties.
                if (slope < -1e-12 && rows[at + 9] + 1e-12 < -ratio * slope) {
                    ratio = -(rows[at + 9] + 1e-12) / slope;
                    leaving = r;
                }
            }
            if (violation > LONGEST * relief + TOLERANCE) return false;
            if (leaving < 0 || slopes[leaving] > -LEAST_PIVOT) return true;
            pivot(leaving);
        }
        return true;
    }

    /** After {@link #narrow} has said yes: a basis of the region, unless it had to stop early. */
    public double @Nullable [] apex() {
        return usable && violation <= TOLERANCE ? Arrays.copyOf(rows, 9) : null;
    }

    /** After {@link #narrow} has said no: 0 if the cell is empty, and otherwise the sign of its determinant. */
    public int weight() {
        return violation > 0 ? 0 : side;
    }

    /** The violation that makes the cell empty, or else the lower bound on its |det|. */
    public double value() {
        return violation > 0 ? violation : rows[9];
    }

    /** The multipliers that show it: three for each position from 3. */
    public double[] multipliers(TestSet kind) {
        double[] y = new double[3 * (kind.positions() - 3)];
        for (int r = 0; r < ROWS; r++) {
            int at = 3 * ((int) walls[4 * r + 3] - 3);
            double factor = r == 0 ? Math.signum(violation) : violation > 0 ? slopes[r] : rows[r * ROW + 9];
            for (int k = 0; k < 3 && at >= 0; k++) y[at + k] += factor * walls[4 * r + k];
        }
        return y;
    }

    /** Finds an equation that the apex violates, or else the wall that it is furthest beyond. */
    private void price(TestSet kind, int[] facets) {
        for (int position = kind.positions() - 1; position >= 0; position--) {
            int facet = facets[position];
            if (facet < 0) continue;
            int[] u = kind.point(position);
            double x = u[0] * rows[0] + u[1] * rows[3] + u[2] * rows[6];
            double y = u[0] * rows[1] + u[1] * rows[4] + u[2] * rows[7];
            double z = u[0] * rows[2] + u[1] * rows[5] + u[2] * rows[8];
            double[] plane = model.normals()[facet];
            double gap = plane[0] * x + plane[1] * y + plane[2] * z - 1;
            equation = position < kind.size() && Math.abs(gap) > 1e-6;
            if (equation) {
                choose(Math.abs(gap), position, plane, 0, Math.signum(gap));
                return;
            }
            if (position >= kind.size() && -gap > violation) choose(-gap, position, plane, 0, -1);
            double[] row = model.wallRows()[facet];
            double reach = position < kind.size() ? 1 : 2;
            double most = violation;
            int worst = -1;
            for (int at = 0; at < row.length; at += 4) {
                double value = row[at] * x + row[at + 1] * y + row[at + 2] * z - reach * row[at + 3];
                worst = value > most ? at : worst;
                most = value > most ? value : most;
            }
            if (worst >= 0) choose(most, position, row, worst, 1);
        }
    }

    private void choose(double amount, int position, double[] normals, int at, double sign) {
        violation = amount;
        for (int k = 0; k < 3; k++) walls[k] = sign * normals[at + k];
        walls[3] = position;
    }

    private void pivot(int leaving) {
        int from = leaving * ROW;
        double scale = -1 / slopes[leaving];
        for (int k = 0; k < ROW; k++) rows[from + k] *= scale;
        slopes[0] = violation;
        for (int r = 0; r < (keepsMultipliers ? ROWS : count); r++) {
            double factor = slopes[r];
            if (r == leaving || factor == 0) continue;
            for (int k = 0; k < ROW; k++) rows[r * ROW + k] += factor * rows[from + k];
        }
        System.arraycopy(walls, 0, walls, 4 * leaving, 4);
        if (equation) {
            count--;
            swap(rows, ROW, leaving, count);
            swap(walls, 4, leaving, count);
        }
    }

    private static void swap(double[] table, int width, int i, int j) {
        for (int k = 0; k < width; k++) {
            double kept = table[i * width + k];
            table[i * width + k] = table[j * width + k];
            table[j * width + k] = kept;
        }
    }
}
