package org.critlat.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The vertices of a polytope that is cut by one inequality after another, each with the inequalities tight at it.
 *
 * @param <P> a point, exact or in floating point
 */
public final class DoubleDescription<P> {
    /** An inequality. */
    public interface Wall<P> {
        /** Negative where it holds strictly, zero where it is tight, positive where it fails. */
        int side(P point);

        /** The point between two others at which it is tight. */
        P crossing(P inside, P outside);
    }

    /** A point, and the numbers of the inequalities that are tight at it, as bits. */
    public record Vertex<P>(P point, long[] tight) {
        public BitSet walls() {
            return BitSet.valueOf(tight);
        }
    }

    private final int dimension;
    private final int words;
    private List<Vertex<P>> vertices = new ArrayList<>();

    /** Starts from a simplex, whose walls take the numbers from {@code firstWall} on. */
    public DoubleDescription(List<P> simplex, int firstWall) {
        dimension = simplex.size() - 1;
        words = (firstWall + dimension) / Long.SIZE + 1;
        for (int i = 0; i <= dimension; i++) {
            long[] tight = new long[words];
            for (int k = 0; k <= dimension; k++) {
                if (k != i) set(tight, firstWall + k);
            }
            vertices.add(new Vertex<>(simplex.get(i), tight));
        }
    }

    public List<Vertex<P>> vertices() {
        return vertices;
    }

    public void cut(int number, Wall<P> wall) {
        int[] sides = new int[vertices.size()];
        boolean cuts = false;
        for (int i = 0; i < sides.length; i++) {
            sides[i] = wall.side(vertices.get(i).point);
            cuts |= sides[i] > 0;
        }
        List<Vertex<P>> kept = cuts ? survivors(number, wall, sides) : vertices;
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] == 0) set(vertices.get(i).tight, number);
        }
        vertices = kept;
    }

    /** The vertices that satisfy the inequality, and the points where edges cross its wall. */
    private List<Vertex<P>> survivors(int number, Wall<P> wall, int[] sides) {
        List<Vertex<P>> kept = new ArrayList<>(2 * sides.length);
        long[] all = new long[sides.length * words];
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] <= 0) kept.add(vertices.get(i));
            for (int k = 0; k < words; k++) all[i * words + k] = vertices.get(i).tight[k];
        }
        long[] common = new long[words];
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
                kept.add(new Vertex<>(wall.crossing(vertices.get(in).point, vertices.get(out).point), tight));
            }
        }
        return kept;
    }

    /** Two vertices span an edge exactly when no third one lies on all the walls that they share. */
    private boolean spansEdge(long[] common, long[] all) {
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
