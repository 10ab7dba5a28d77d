package org.critlat.prove;

import org.critlat.kernel.cell.CellHull;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.cell.Trilinear;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Slice;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;
import org.critlat.search.Gauge;
import org.jspecify.annotations.Nullable;

/** Splits a cell into slices, on each of which the determinant is large or an extra point is inside. */
final class Slices {
    static final Proof.Large LARGE = new Proof.Large();

    private static final int DEEPEST = 100;

    /** The largest integer in a plane. */
    private static final double GRID = 1 << 30;

    private final TestSet kind;
    private final Gauge gauge;
    private final double least;
    private int budget = 2000;

    Slices(TestSet kind, Gauge gauge, double least) {
        this.kind = kind;
        this.gauge = gauge;
        this.least = least;
    }

    /** Null if the cell has a basis that is all but admissible and all but reaches the bound, or needs too many slices. */
    @Nullable
    Slice close(CellHull cell) {
        return close(cell, 0);
    }

    private @Nullable Slice close(CellHull slice, int depth) {
        if (slice.exceeds(least)) return LARGE;
        if (--budget < 0 || depth > DEEPEST) return null;
        double[][] corners = slice.corners();
        double low = least + 4 * slice.distance();
        double[] probe = lowestCorner(corners);
        if (Floats.volume(probe) < low) return aroundExtraPoint(slice, probe, depth);
        double[][] chord = mostBent(corners);
        double[] along = Floats.plus(chord[1], -1, chord[0]);
        probe = Floats.plus(chord[0], lowestShare(chord[0], chord[1]), along);
        if (Floats.volume(probe) < low) return aroundExtraPoint(slice, probe, depth);
        // The plane that is conjugate to the chord is parallel to any valley. Now and then a plain one ensures
        // progress.
        return split(slice, depth % 4 == 3 ? along : Floats.polar(probe, along), probe, depth);
    }

    /** The corner of least |det|, or if the sign changes a point near where it does. */
    private static double[] lowestCorner(double[][] corners) {
        double[] lowest = corners[0];
        double first = Floats.det(lowest);
        for (double[] corner : corners) {
            double det = Floats.det(corner);
            if (det * first < 0) return Floats.plus(corner, det / (det - first), Floats.plus(corners[0], -1, corner));
            if (Math.abs(det) < Floats.volume(lowest)) lowest = corner;
        }
        return lowest;
    }

    /** Of the three corners at which the trilinear form is least, the two between which |det| sags most. */
    private static double[][] mostBent(double[][] corners) {
        Meter.charge(2L * corners.length * corners.length * corners.length);
        double sign = Math.signum(Floats.det(corners[0]));
        double[] form = new double[9];
        double lowest = Double.POSITIVE_INFINITY;
        double[][] triple = {};
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j <= i; j++) {
                Trilinear.polar(corners[i], corners[j], form);
                for (int k = 0; k <= j; k++) {
                    double value = sign * Trilinear.dot(form, corners[k]);
                    if (value >= lowest) continue;
                    lowest = value;
                    triple = new double[][] {corners[i], corners[j], corners[k]};
                }
            }
        }
        double[][] chord = triple;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double[] a = triple[i];
            double[] b = triple[(i + 1) % 3];
            double[] d = Floats.plus(a, -1, b);
            double sag = sign * Floats.mixed(d, d, triple[(i + 2) % 3]);
            if (sag <= most || Floats.norm(d) == 0) continue;
            most = sag;
            chord = new double[][] {a, b};
        }
        return chord;
    }

    /** About where |det| is least between two points, but not close to either. */
    private static double lowestShare(double[] a, double[] b) {
        double start = Floats.mixed(a, a, b) - Floats.det(a);
        double end = Floats.det(b) - Floats.mixed(a, b, b);
        double share = start / (start - end);
        return start * end < 0 ? Math.max(0.05, Math.min(0.95, share)) : 0.5;
    }

    /** Parts the bases that keep an extra point of the probe inside from those that take it past one facet's plane. */
    private @Nullable Slice aroundExtraPoint(CellHull slice, double[] probe, int depth) {
        double step = 2e-9 + 12 * slice.distance();
        int deepest = -1;
        double least = 1 - 2 * step;
        for (int position = kind.size(); position < kind.positions(); position++) {
            double value = gauge.of(Floats.at(probe, kind.point(position)));
            if (value >= 1 - 2 * step) continue;
            if (slice.isInside(position)) return new Proof.Inside(position);
            deepest = value < least ? position : deepest;
            least = Math.min(least, value);
        }
        if (deepest < 0) return null;
        int[] u = kind.point(deepest);
        double[] outermost = probe;
        double most = least;
        for (double[] corner : slice.corners()) {
            double value = gauge.of(Floats.at(corner, u));
            outermost = value > most ? corner : outermost;
            most = Math.max(most, value);
        }
        double[] normal = gauge.normalAt(Floats.at(outermost, u));
        double[] form = new double[9];
        for (int k = 0; k < 9; k++) form[k] = u[k / 3] * normal[k % 3];
        double start = Floats.dot(form, probe);
        double[] on = Floats.plus(probe, (1 - step - start) / (most - start), Floats.plus(outermost, -1, probe));
        return split(slice, form, on, depth);
    }

    private @Nullable Slice split(CellHull slice, double[] form, double[] through, int depth) {
        double largest = Math.abs(Floats.dot(form, through));
        for (double entry : form) largest = Math.max(largest, Math.abs(entry));
        int[] plane = new int[10];
        double level = 0;
        for (int k = 0; k < 9; k++) {
            plane[1 + k] = (int) Math.rint(form[k] * GRID / largest);
            level += plane[1 + k] * through[k];
        }
        plane[0] = (int) Math.rint(level);
        Slice below = close(slice.part(plane, 1), depth + 1);
        Slice above = below == null ? null : close(slice.part(plane, -1), depth + 1);
        return below == null || above == null ? null : new Proof.Split(plane, below, above);
    }
}
