package org.critlat.kernel.cell;

import java.util.Arrays;
import org.critlat.kernel.shape.Vec;

/**
 * Minkowski's test sets (2.2): coordinates of the lattice points that lie on the boundary for a basis of each critical lattice.
 *
 * <p>Points are known by position. Positions 0 to 5 are the paper's u1 to u6. Those from 6 on are the extra points of
 * Lemma 2.3, except in the third kind, where 6 is the seventh test point and there is no extra point.
 */
public enum TestSet {
    FIRST(-1, 6, new int[][] {{-1, 1, 1}, {1, -1, 1}, {1, 1, -1}}),
    SECOND(1, 6, new int[][] {{1, 1, 1}}),
    THIRD(1, 7, new int[][] {{1, 1, 1}});

    /** The number of test points that every kind has. */
    public static final int SIX = 6;

    static final int NOWHERE = Integer.MAX_VALUE;

    private final int size;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[][] points;

    TestSet(int sigma, int size, int[][] more) {
        this.size = size;
        int[][] six = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, sigma}, {sigma, 0, 1}, {1, sigma, 0}};
        points = Arrays.copyOf(six, six.length + more.length);
        System.arraycopy(more, 0, points, six.length, more.length);
    }

    /** 1, 2 or 3, as in the paper. */
    public int number() {
        return ordinal() + 1;
    }

    /** The number of test points. */
    public int size() {
        return size;
    }

    /** The number of test points and extra points together. */
    public int positions() {
        return points.length;
    }

    /** The integer coordinates of a point; callers do not change them. */
    public int[] point(int position) {
        return points[position];
    }

    public Vec vector(int position) {
        int[] u = point(position);
        return Vec.of(u[0], u[1], u[2]);
    }

    /** The combination of the points at signed positions: p stands for the point at p, and ~p for its negative. */
    int[] combine(int[] signedPositions, int[] factors) {
        int[] sum = new int[3];
        for (int k = 0; k < factors.length; k++) {
            int p = signedPositions[k];
            for (int i = 0; i < 3; i++) sum[i] += factors[k] * (p >= 0 ? point(p)[i] : -point(~p)[i]);
        }
        return sum;
    }

    /** The signed position of a point, or {@link #NOWHERE}. */
    int find(int[] u) {
        for (int p = 0; p < positions(); p++) {
            if (Arrays.equals(u, point(p))) return p;
            if (Arrays.equals(new int[] {-u[0], -u[1], -u[2]}, point(p))) return ~p;
        }
        return NOWHERE;
    }

    /** The facet of the point at a signed position, or -1 if it is not placed. */
    static int facet(int[] facets, int signed, int[] opposite) {
        return signed >= 0 ? facets[signed] : facets[~signed] < 0 ? -1 : opposite[facets[~signed]];
    }
}
