package org.critlat.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;

/**
 * Axes in which as many of a body's near-symmetries as possible only permute the coordinates and change their signs.
 * Rounding commutes with those, so an inner body with rational planes can have them exactly.
 *
 * @param axes the unit vectors, in the coordinates in which the symmetries were given
 * @param group those symmetries in the new coordinates, with the point reflection; their entries are 0, 1 and -1
 */
record Alignment(double[] axes, List<double[]> group) {
    private static final double TOLERANCE = 1e-4;

    /** The unit vectors along (1, 1, 1), along (1, -1, 0), and across both. */
    private static final double[] DIAGONAL = frame(new double[] {1, 1, 1}, new double[] {1, -1, 0});

    /** For a group of matrices, which holds the identity at least. */
    static Alignment of(List<double[]> group) {
        // In coordinates in which the mean of the forms x g g' x' is the sum of squares, the group is orthogonal.
        double[] round = orthonormal(Floats.mean(
                group.stream().map(g -> Floats.multiply(g, Floats.transpose(g))).toArray(double[][]::new)));
        List<double[]> halfTurns = new ArrayList<>();
        List<double[]> thirdTurns = new ArrayList<>();
        for (double[] g : group) {
            double[] turn = conjugate(Floats.times(Math.signum(Floats.det(g)), g), round);
            double trace = turn[0] + turn[4] + turn[8];
            if (Math.abs(trace + 1) < TOLERANCE) halfTurns.add(axis(turn, trace));
            if (Math.abs(trace) < TOLERANCE) thirdTurns.add(axis(turn, trace));
        }
        Alignment best = in(Floats.identity(), group);
        for (List<double[]> firsts : List.of(halfTurns, thirdTurns)) {
            for (double[] first : firsts) {
                for (double[] second : across(first, halfTurns)) {
                    double[] frame = frame(first, second);
                    if (thirdTurns.contains(first)) frame = Floats.multiply(Floats.transpose(DIAGONAL), frame);
                    Alignment next = in(Floats.multiply(frame, round), group);
                    if (next.group.size() > best.group.size()) best = next;
                }
            }
        }
        return best;
    }

    /** The group is closed under products here, since a tolerance may have let in only a part of one. */
    private static Alignment in(double[] axes, List<double[]> symmetries) {
        Meter.charge(300L * symmetries.size());
        List<double[]> group = new ArrayList<>(List.of(Floats.times(-1, Floats.identity())));
        for (double[] g : symmetries) {
            double[] moved = conjugate(g, axes);
            double[] whole = Arrays.stream(moved).map(Math::rint).toArray();
            boolean fits = Floats.norm(Floats.plus(moved, -1, whole)) < TOLERANCE && Floats.dot(whole, whole) == 3;
            if (fits) include(group, whole);
        }
        for (int i = 0; i < group.size(); i++) {
            for (int j = 0; j <= i; j++) include(group, Floats.multiply(group.get(i), group.get(j)));
        }
        return new Alignment(axes, group);
    }

    private static void include(List<double[]> group, double[] g) {
        if (group.stream().noneMatch(known -> Floats.dot(known, g) == 3)) group.add(g);
    }

    /** A few of the axes that are perpendicular to a given one, and one direction that is so in any case. */
    private static List<double[]> across(double[] first, List<double[]> axes) {
        List<double[]> across = new ArrayList<>(axes.stream()
                .filter(axis -> Math.abs(Floats.dot(axis, first)) < TOLERANCE)
                .limit(4)
                .toList());
        across.add(Floats.cross(first, Math.abs(first[0]) < 0.7 ? new double[] {1, 0, 0} : new double[] {0, 1, 0}));
        return across;
    }

    /** R + R' - (trace - 1) I has rank one, and its rows lie along the axis. */
    private static double[] axis(double[] turn, double trace) {
        double[] m = Floats.plus(Floats.plus(turn, 1, Floats.transpose(turn)), 1 - trace, Floats.identity());
        return Floats.unit(Floats.row(m, m[0] > Math.max(m[4], m[8]) ? 0 : m[4] > m[8] ? 1 : 2));
    }

    private static double[] frame(double[] first, double[] second) {
        double[] a = Floats.unit(first);
        double[] c = Floats.unit(Floats.cross(a, second));
        return Floats.ofRows(a, Floats.cross(c, a), c);
    }

    /** Gram and Schmidt's basis for a positive definite form. */
    private static double[] orthonormal(double[] form) {
        double[] rows = Floats.identity();
        for (int i = 0; i < 3; i++) {
            double[] row = Floats.row(rows, i);
            for (int j = 0; j < i; j++) {
                double[] earlier = Floats.row(rows, j);
                row = Floats.plus(row, -Floats.dot(Floats.image(row, form), earlier), earlier);
            }
            double length = Math.sqrt(Floats.dot(Floats.image(row, form), row));
            System.arraycopy(Floats.times(1 / length, row), 0, rows, 3 * i, 3);
        }
        return rows;
    }

    private static double[] conjugate(double[] g, double[] axes) {
        return Floats.multiply(Floats.multiply(axes, g), Floats.inverse(axes));
    }
}
