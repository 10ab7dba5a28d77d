package org.critlat.kernel.cell;

import java.util.Arrays;
import org.critlat.kernel.work.Meter;

/**
 * Points whose hull holds a polytope of up to six dimensions, which is cut by one wall after another in floating point.
 *
 * <p>Each point is labelled with as many walls as there are dimensions, and lies strictly beyond them. A cut replaces
 * the points beyond its wall by the crossings towards those whose labels differ in one wall. Rounding may put a point
 * on either side of a cut: docs/certificate.md shows that the hull holds the polytope whichever it is.
 */
final class Clipper {
    /** The room for one point; unused coordinates are 0. */
    static final int WIDTH = 6;

    /**
     * A wall is to be moved out by this share of the sum of its coefficients. No coordinate is above 17, so one cut
     * moves a point across a wall by less than 2^-46 of that sum.
     */
    static final double DRIFT = 0x1p-38;

    // A cut past these limits is left out, which only leaves the hull larger.
    private static final int MOST_CUTS = 200;
    private static final int MOST_POINTS = 1000;

    /** A point that is no further beyond a wall stays, so a wall that only touches makes no new points. */
    private static final double TOUCHING = 1e-12;

    private final int dimension;
    private double[] points;
    private double[] values;

    /** A bit for each wall. The bit of a wall that labels no point is used again. */
    private long[] labels;

    private int count;
    private int cuts;

    /** Starts from a simplex that has the cube |t_i| <= 1 well inside. */
    Clipper(int dimension) {
        this.dimension = dimension;
        count = dimension + 1;
        labels = new long[20];
        values = new double[labels.length];
        points = new double[labels.length * WIDTH];
        for (int v = 0; v < count; v++) {
            for (int k = 0; k < dimension; k++) points[v * WIDTH + k] = k == v ? 3.0 * dimension - 1.5 : -1.5;
            labels[v] = ((1L << count) - 1) & ~(1L << v);
        }
    }

    Clipper(Clipper other) {
        dimension = other.dimension;
        points = other.points.clone();
        values = other.values.clone();
        labels = other.labels.clone();
        count = other.count;
        cuts = other.cuts;
    }

    /** Keeps the part where wall[0] + wall[1] t_1 + ... <= 0. */
    void cut(double[] wall) {
        int before = count;
        long used = 0;
        double highest = 0;
        for (int v = 0, at = 0; v < before; v++, at += WIDTH) {
            double value = wall[0] + wall[1] * points[at] + wall[2] * points[at + 1] + wall[3] * points[at + 2];
            for (int k = 3; k < dimension; k++) value += wall[1 + k] * points[at + k];
            values[v] = value;
            if (value > highest) highest = value;
            used |= labels[v];
        }
        long bit = Long.lowestOneBit(~used);
        if (highest <= TOUCHING || bit == 0 || cuts == MOST_CUTS || !addCrossings(bit)) return;
        cuts++;
        for (int v = before - 1; v >= 0; v--) {
            if (!(values[v] > TOUCHING)) continue;
            labels[v] = labels[--count];
            for (int k = 0; k < dimension; k++) points[v * WIDTH + k] = points[count * WIDTH + k];
        }
    }

    /** Adds none, and says no, if there would be too many or two points on different sides have the same label. */
    private boolean addCrossings(long bit) {
        int before = count;
        if (before > WIDTH * WIDTH) Meter.charge((long) before * before);
        for (int out = 0; out < before; out++) {
            if (!(values[out] > TOUCHING)) continue;
            long label = labels[out];
            for (int in = 0; in < before; in++) {
                long shared = labels[in] & label;
                long lost = label ^ shared;
                if ((lost & (lost - 1)) != 0 || values[in] > TOUCHING) continue;
                if (lost == 0 || count == MOST_POINTS) {
                    count = before;
                    return false;
                }
                add(in, out, shared | bit);
            }
        }
        return true;
    }

    private void add(int in, int out, long label) {
        if (count == labels.length) {
            points = Arrays.copyOf(points, 2 * count * WIDTH);
            values = Arrays.copyOf(values, 2 * count);
            labels = Arrays.copyOf(labels, 2 * count);
        }
        double share = values[in] < 0 ? values[in] / (values[in] - values[out]) : 0;
        for (int k = 0; k < dimension; k++) {
            double start = points[in * WIDTH + k];
            points[count * WIDTH + k] = start + share * (points[out * WIDTH + k] - start);
        }
        labels[count++] = label;
    }

    int size() {
        return count;
    }

    double coordinate(int point, int k) {
        return points[point * WIDTH + k];
    }

    long label(int point) {
        return labels[point];
    }
}
