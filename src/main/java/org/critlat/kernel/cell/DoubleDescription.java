package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * The vertices of a polytope that is cut by one inequality after another, each with the inequalities tight at it.
 *
 * <p>A point t is kept as a positive multiple of (1, t) with integer coordinates, which spares almost all cancelling.
 */
final class DoubleDescription {
    /** A point, and the numbers of the inequalities that are tight at it, as bits. */
    record Vertex(List<Real> point, long[] tight, List<Interval> rough) {
        Vertex(List<Real> point, long[] tight) {
            this(
                    point,
                    tight,
                    point.stream()
                            .map(c -> c.interval().divide(point.get(0).interval()))
                            .toList());
        }

        Interval value(Interval[] wall) {
            Interval sum = wall[0];
            for (int k = 1; k < wall.length; k++) sum = sum.add(wall[k].multiply(rough.get(k)));
            return sum;
        }

        BitSet walls() {
            return BitSet.valueOf(tight);
        }
    }

    private final int dimension;
    private final int words;
    private List<Vertex> vertices = new ArrayList<>();

    /** Starts from a simplex that has the cube |t_i| <= 1 well inside. Its walls are numbered from {@code firstWall}. */
    DoubleDescription(int dimension, int firstWall) {
        this.dimension = dimension;
        words = (firstWall + dimension) / Long.SIZE + 1;
        for (int i = 0; i <= dimension; i++) {
            long[] tight = new long[words];
            for (int k = 0; k <= dimension; k++) {
                if (k != i) set(tight, firstWall + k);
            }
            List<Real> corner = new ArrayList<>(Collections.nCopies(dimension + 1, Real.of(-2)));
            corner.set(i, Real.of(4L * dimension - 2));
            corner.set(0, Real.ONE);
            vertices.add(new Vertex(corner, tight));
        }
    }

    List<Vertex> vertices() {
        return vertices;
    }

    /**
     * Of the open walls, the one that seems to cut off most, or -1 if none is left. A wall that intervals show to miss
     * the polytope is closed on the way; in this order, that is most of them.
     */
    int deepest(Interval[][] walls, BitSet open) {
        Meter.charge(50L * open.cardinality() * vertices.size());
        int deepest = -1;
        double most = 0;
        for (int w = open.nextSetBit(0); w >= 0; w = open.nextSetBit(w + 1)) {
            double high = Double.NEGATIVE_INFINITY;
            double low = Double.POSITIVE_INFINITY;
            for (Vertex vertex : vertices) {
                Interval value = vertex.value(walls[w]);
                high = Math.max(high, value.hi());
                low = Math.min(low, value.lo());
            }
            if (high < 0) {
                open.clear(w);
            } else if (deepest < 0 || high / (high - low) > most) {
                most = high / (high - low);
                deepest = w;
            }
        }
        return deepest;
    }

    /** Keeps the points p with wall . p <= 0. */
    void cut(int number, List<Real> wall) {
        List<Real> values = vertices.stream().map(v -> dot(wall, v.point)).toList();
        int[] sides = new int[vertices.size()];
        boolean cuts = false;
        for (int i = 0; i < sides.length; i++) {
            sides[i] = values.get(i).signum();
            cuts |= sides[i] > 0;
        }
        List<Vertex> kept = cuts ? survivors(number, values, sides) : vertices;
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] == 0) set(vertices.get(i).tight, number);
        }
        vertices = kept;
    }

    /** The vertices that satisfy the inequality, and the points where edges cross its wall. */
    private List<Vertex> survivors(int number, List<Real> values, int[] sides) {
        List<Vertex> kept = new ArrayList<>(2 * sides.length);
        long[] all = new long[sides.length * words];
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] <= 0) kept.add(vertices.get(i));
            for (int k = 0; k < words; k++) all[i * words + k] = vertices.get(i).tight[k];
        }
        long[] common = new long[words];
        Meter.charge((long) sides.length * all.length);
        for (int out = 0; out < sides.length; out++) {
            for (int in = 0; in < sides.length && sides[out] > 0; in++) {
                if (sides[in] >= 0) continue;
                int shared = 0;
                for (int k = 0; k < words; k++) {
                    common[k] = all[in * words + k] & all[out * words + k];
                    shared += Long.bitCount(common[k]);
                }
                if (shared < dimension - 1 || !spansEdge(common, all)) continue;
                long[] tight = common.clone();
                set(tight, number);
                kept.add(new Vertex(crossing(in, out, values), tight));
            }
        }
        return kept;
    }

    private List<Real> crossing(int in, int out, List<Real> values) {
        List<Real> point = new ArrayList<>();
        for (int k = 0; k <= dimension; k++) {
            point.add(vertices.get(in)
                    .point
                    .get(k)
                    .multiply(values.get(out))
                    .subtract(vertices.get(out).point.get(k).multiply(values.get(in))));
        }
        // An irrational common factor would not cancel, and would square at each cut.
        if (!point.get(0).isRational()) point.replaceAll(point.get(0).inverse()::multiply);
        point.replaceAll(Real.primitiveScale(point)::multiply);
        return point;
    }

    private static Real dot(List<Real> a, List<Real> b) {
        Real sum = Real.ZERO;
        for (int k = 0; k < a.size(); k++) sum = sum.add(a.get(k).multiply(b.get(k)));
        return sum;
    }

    /** Two vertices span an edge exactly when no third one lies on all the walls that they share. */
    private boolean spansEdge(long[] common, long[] all) {
        Meter.charge(all.length);
        int count = 0;
        for (int at = 0; at < all.length && count <= 2; at += words) {
            long missing = common[0] & ~all[at];
            for (int k = 1; k < words; k++) missing |= common[k] & ~all[at + k];
            if (missing == 0) count++;
        }
        return count <= 2;
    }

    private static void set(long[] bits, int number) {
        bits[number / Long.SIZE] |= 1L << (number % Long.SIZE);
    }
}
