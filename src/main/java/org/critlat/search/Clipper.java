package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.critlat.kernel.work.Meter;

/**
 * A polytope of up to six dimensions that is cut by one half-space after another, in floating point and in place: the
 * search's counterpart of the exact double description.
 */
final class Clipper {
    /** The room for one point; unused coordinates are 0. */
    static final int WIDTH = 6;

    private static final double TIGHT = 1e-11;

    /** Rounding can confuse the incidences of a very thin polytope and multiply its vertices; then it is cut no further. */
    private static final int MOST_VERTICES = 4000;

    private double[] points = new double[64 * WIDTH];
    private double[] values = new double[64];
    private int[] inside = new int[64];
    /** By word and vertex, the bits of the tight walls. */
    private long[][] tight = new long[1][64];

    private int dimension;
    private int count;
    private int walls;

    /** Starts from a simplex that has the cube |t_i| <= 1 well inside. */
    void reset(int newDimension) {
        dimension = newDimension;
        count = dimension + 1;
        walls = count;
        if (tight.length > 1) tight = new long[1][values.length];
        Arrays.fill(points, 0, count * WIDTH, 0);
        for (int v = 0; v < count; v++) {
            for (int k = 0; k < dimension; k++) points[v * WIDTH + k] = k == v ? 3.0 * dimension - 1.5 : -1.5;
            tight[0][v] = ((1L << count) - 1) & ~(1L << v);
        }
    }

    /** Keeps the part where offset + slopes . t <= 0. */
    void cut(double offset, double[] slopes) {
        if (isOverfull()) return;
        int before = count;
        int insiders = 0;
        for (int v = 0, at = 0; v < before; v++, at += WIDTH) {
            double value = offset + slopes[0] * points[at] + slopes[1] * points[at + 1] + slopes[2] * points[at + 2];
            for (int k = 3; k < dimension; k++) value += slopes[k] * points[at + k];
            values[v] = value;
            inside[insiders] = v;
            insiders += value < -TIGHT ? 1 : 0;
        }
        if (insiders == before) return;

        int word = walls / Long.SIZE;
        long bit = 1L << (walls++ % Long.SIZE);
        if (word == tight.length) {
            tight = Arrays.copyOf(tight, word + 1);
            tight[word] = new long[values.length];
        }
        for (int out = 0; out < before; out++) {
            if (!(values[out] > TIGHT)) continue;
            // With one word of walls, most pairs are told from an edge without looking at other vertices.
            Meter.charge((long) before * (tight.length == 1 ? dimension : insiders));
            for (int i = 0; i < insiders; i++) {
                if (spansEdge(inside[i], out, before)) addCrossing(inside[i], out);
            }
        }
        for (int v = count - 1; v >= 0; v--) {
            if (values[v] > TIGHT) {
                move(--count, v);
            } else if (values[v] >= -TIGHT) {
                tight[word][v] |= bit;
            }
        }
    }

    /** Two vertices span an edge exactly when no third one lies on all the walls that they share. */
    private boolean spansEdge(int a, int b, int vertices) {
        long[] first = tight[0];
        long common = first[a] & first[b];
        if (tight.length == 1 && Long.bitCount(common) < dimension - 1) return false;
        int sharing = 0;
        for (int v = 0; v < vertices; v++) {
            long missing = common & ~first[v];
            for (int w = 1; w < tight.length; w++) missing |= tight[w][a] & tight[w][b] & ~tight[w][v];
            sharing += missing == 0 ? 1 : 0;
        }
        return sharing <= 2;
    }

    private void addCrossing(int in, int out) {
        if (count == values.length) {
            points = Arrays.copyOf(points, 2 * count * WIDTH);
            values = Arrays.copyOf(values, 2 * count);
            inside = Arrays.copyOf(inside, 2 * count);
            for (int w = 0; w < tight.length; w++) tight[w] = Arrays.copyOf(tight[w], 2 * count);
        }
        double share = values[in] / (values[in] - values[out]);
        for (int k = 0; k < WIDTH; k++) {
            double start = points[in * WIDTH + k];
            points[count * WIDTH + k] = start + share * (points[out * WIDTH + k] - start);
        }
        for (long[] word : tight) word[count] = word[in] & word[out];
        values[count++] = 0;
    }

    private void move(int from, int to) {
        for (int k = 0; k < WIDTH; k++) points[to * WIDTH + k] = points[from * WIDTH + k];
        for (long[] word : tight) word[to] = word[from];
    }

    boolean isOverfull() {
        return count >= MOST_VERTICES;
    }

    int vertices() {
        return count;
    }

    double coordinate(int vertex, int k) {
        return points[vertex * WIDTH + k];
    }

    /** For each vertex, the walls that are tight at it. */
    List<BitSet> incidences() {
        List<BitSet> all = new ArrayList<>();
        long[] words = new long[tight.length];
        for (int v = 0; v < count; v++) {
            for (int w = 0; w < words.length; w++) words[w] = tight[w][v];
            all.add(BitSet.valueOf(words));
        }
        return all;
    }
}
