package org.critlat.search;

import java.util.Arrays;
import org.critlat.geometry.TestSet;

/**
 * Step R0 as the selection grows: a simplicial cone of bases that holds the cell, and whose apex minimises a linear
 * lower bound on the determinant. Each new test point costs a few steps of the dual simplex method.
 *
 * <p>Row 0 is the apex and rows 1 to 6 are the rays. Each is nine entries of a basis and then the bound's value. A ray's
 * coefficient is the distance from one wall, so in the cube it is below {@link #LONGEST}.
 */
final class Cone {
    private static final int ROW = 10;
    private static final int ROWS = 7;
    private static final double LONGEST = 4;
    private static final double TOLERANCE = 1e-9;
    /** A smaller pivot would magnify rounding errors; the cone is then left as wide as it is. */
    private static final double LEAST_PIVOT = 1e-3;

    private static final int MOST_STEPS = 24;

    private final Model model;
    private final double[] rows = new double[ROWS * ROW];
    private final double[] slopes = new double[ROWS];
    /** The rows in use; each equation removes a ray. */
    private int count;
    /** False if a corner is so blunt, sharp or short that rounding would spoil its rays. */
    private boolean usable;

    // The constraint that the apex violates most: sign * normal . W u <= its bound.
    private double violation;
    private int[] point = new int[3];
    private double[] normal = new double[3];
    private double sign;
    private boolean equation;

    Cone(Model model) {
        this.model = model;
    }

    /** The product of the first three facets, at the corner where the determinant's tangent at the centres is least. */
    void start(int[] facets) {
        double[] a = model.centres()[facets[0]];
        double[] b = model.centres()[facets[1]];
        double[] c = model.centres()[facets[2]];
        double[][] tangent = {Floats.cross(b, c), Floats.cross(c, a), Floats.cross(a, b)};
        double side = Floats.dot(a, tangent[0]) < 0 ? -1 : 1;
        Arrays.fill(rows, 0);
        count = ROWS;
        usable = true;
        for (int i = 0; i < 3; i++) {
            tangent[i] = Floats.times(side, tangent[i]);
            corner(i, model.patches().get(facets[i]).mid(), model.walls()[facets[i]], tangent[i]);
        }
        rows[9] += remainder(facets, side, tangent);
    }

    private void corner(int i, double[] polygon, double[][] walls, double[] tangent) {
        int size = walls.length;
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
            double height = -Floats.dot(walls[ray == 0 ? before : least], polygon, end);
            usable &= height > 1e-4;
            double scale = 1 / height;
            for (int k = 0; k < 3; k++) rows[at + 3 * i + k] = scale * (polygon[end + k] - polygon[3 * least + k]);
            rows[at + 9] = Math.max(0, Floats.dot(tangent, rows, at + 3 * i));
        }
    }

    /** The least of the determinant minus its tangent. That is affine in each row, so least at a triple of corners. */
    private double remainder(int[] facets, double side, double[][] tangent) {
        double[] a = model.patches().get(facets[0]).mid();
        double[] b = model.patches().get(facets[1]).mid();
        double[] c = model.patches().get(facets[2]).mid();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < a.length; i += 3) {
            for (int j = 0; j < b.length; j += 3) {
                double level = Floats.dot(tangent[0], a, i) + Floats.dot(tangent[1], b, j);
                double x = side * (a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1]) - tangent[2][0];
                double y = side * (a[i + 2] * b[j] - a[i] * b[j + 2]) - tangent[2][1];
                double z = side * (a[i] * b[j + 1] - a[i + 1] * b[j]) - tangent[2][2];
                for (int k = 0; k < c.length; k += 3) {
                    double value = x * c[k] + y * c[k + 1] + z * c[k + 2] - level;
                    if (value < least) least = value;
                }
            }
        }
        return least;
    }

    void copy(Cone parent) {
        count = parent.count;
        usable = parent.usable;
        System.arraycopy(parent.rows, 0, rows, 0, count * ROW);
    }

    /** Narrows the cone to the placed test points; false if the cell is empty, or its |det| is above the cutoff. */
    boolean narrow(TestSet kind, int[] facets, double cutoff) {
        for (int step = 0; step < MOST_STEPS && usable; step++) {
            if (rows[9] > cutoff + TOLERANCE) return false;
            price(kind, facets);
            if (violation <= TOLERANCE) return true;
            int leaving = -1;
            double ratio = Double.POSITIVE_INFINITY;
            double relief = 0;
            for (int r = 1; r < count; r++) {
                int at = r * ROW;
                double slope = sign
                        * (point[0] * Floats.dot(normal, rows, at)
                                + point[1] * Floats.dot(normal, rows, at + 3)
                                + point[2] * Floats.dot(normal, rows, at + 6));
                slopes[r] = slope;
                if (slope < 0) relief -= slope;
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

    private void price(TestSet kind, int[] facets) {
        violation = 0;
        for (int position = kind.size() - 1; position >= 0; position--) {
            int facet = facets[position];
            if (facet < 0) continue;
            int[] u = kind.point(position);
            double x = u[0] * rows[0] + u[1] * rows[3] + u[2] * rows[6];
            double y = u[0] * rows[1] + u[1] * rows[4] + u[2] * rows[7];
            double z = u[0] * rows[2] + u[1] * rows[5] + u[2] * rows[8];
            double[] plane = model.normals()[facet];
            double gap = plane[0] * x + plane[1] * y + plane[2] * z - 1;
            if (Math.abs(gap) > 1e-6) {
                choose(Math.abs(gap), u, plane, Math.signum(gap));
                equation = true;
                return;
            }
            for (double[] wall : model.walls()[facet]) {
                double value = wall[0] * x + wall[1] * y + wall[2] * z;
                if (value > violation) choose(value, u, wall, 1);
            }
        }
        equation = false;
    }

    private void choose(double amount, int[] u, double[] direction, double side) {
        violation = amount;
        point = u;
        normal = direction;
        sign = side;
    }

    private void pivot(int leaving) {
        int from = leaving * ROW;
        double scale = -1 / slopes[leaving];
        for (int k = 0; k < ROW; k++) rows[from + k] *= scale;
        slopes[0] = violation;
        for (int r = 0; r < count; r++) {
            double factor = slopes[r];
            if (r == leaving || factor == 0) continue;
            for (int k = 0; k < ROW; k++) rows[r * ROW + k] += factor * rows[from + k];
        }
        if (equation) System.arraycopy(rows, --count * ROW, rows, from, ROW);
    }
}
