package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Tells when a partial selection cannot be the least of its orbit, under the symmetries of the body and the changes of
 * basis that keep the test set. Selections are compared facet by facet in the order {@link #ORDER}.
 */
public final class Orbits {
    /** Each sum comes as soon as its terms are placed. */
    public static final List<Integer> ORDER = List.of(0, 1, 5, 2, 4, 3);

    private static final int[] POSITIONS = ORDER.stream().mapToInt(p -> p).toArray();
    private static final int[][][] FIRST_CHANGES = changes(TestSet.FIRST);
    private static final int[][][] SECOND_CHANGES = changes(TestSet.SECOND);

    private final int[] opposite;
    /** The least facet of each facet's orbit. */
    private final int[] least;
    /** For each facet, the symmetries that send it there. */
    private final int[][][] toLeast;

    private final int[][] fromLeast;

    /** The group must start with the identity, and hold the point reflection. */
    public Orbits(List<int[]> group, int[] opposite) {
        this.opposite = opposite;
        least = new int[opposite.length];
        toLeast = new int[opposite.length][][];
        fromLeast = new int[opposite.length][];
        IdentityHashMap<int[], int[]> inverses = new IdentityHashMap<>();
        for (int f = 0; f < least.length; f++) {
            least[f] = f;
            for (int[] g : group) least[f] = Math.min(least[f], g[f]);
            List<int[]> there = new ArrayList<>();
            for (int[] g : group) {
                if (g[f] == least[f]) there.add(g);
            }
            toLeast[f] = there.toArray(new int[0][]);
            fromLeast[f] = inverses.computeIfAbsent(there.get(0), Orbits::inverse);
        }
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int f = 0; f < inverse.length; f++) inverse[permutation[f]] = f;
        return inverse;
    }

    int least(int facet) {
        return least[facet];
    }

    /** A symmetry that sends a facet to the least of its orbit; for that one, the identity. */
    int[] toLeast(int facet) {
        return toLeast[facet][0];
    }

    /** Its inverse. */
    int[] fromLeast(int facet) {
        return fromLeast[facet];
    }

    /** Whether the facets placed so far (the others are -1) already show an image of the selection to be less. */
    boolean hasLessImage(TestSet kind, int[] facets) {
        if (facets[0] < 0) return false;
        int[][][] changes = kind == TestSet.FIRST ? FIRST_CHANGES : SECOND_CHANGES;
        for (int position = 0; position < TestSet.SIX; position++) {
            int first = facets[position];
            if (first < 0 || least[first] > facets[0]) continue;
            for (int[] change : changes[position]) {
                if (least[first] < facets[0]) return true;
                // These images have the same first facet, and the second tells most of them apart.
                int second = TestSet.facet(facets, change[1], opposite);
                if (second < 0 || least[second] > facets[1]) continue;
                for (int[] symmetry : toLeast[first]) {
                    if (symmetry[second] <= facets[1] && isLess(facets, change, symmetry)) return true;
                }
            }
        }
        return false;
    }

    private boolean isLess(int[] facets, int[] change, int[] symmetry) {
        for (int position : POSITIONS) {
            int moved = TestSet.facet(facets, change[position], opposite);
            if (moved < 0 || facets[position] < 0) return false;
            if (symmetry[moved] != facets[position]) return symmetry[moved] < facets[position];
        }
        return false;
    }

    /**
     * The changes of basis that permute the six test points, and the extra points, up to sign: for each position, the
     * signed position that the new point had before. Of a change and its negative, only one is listed. They are
     * grouped by the position that comes first.
     */
    private static int[][][] changes(TestSet kind) {
        int[][][] grouped = new int[TestSet.SIX][][];
        for (int a = 0; a < TestSet.SIX; a++) {
            List<int[]> changes = new ArrayList<>();
            for (int b = -TestSet.SIX; b < TestSet.SIX; b++) {
                for (int c = -TestSet.SIX; c < TestSet.SIX; c++) {
                    int[] change = new int[kind.positions()];
                    int reached = 0;
                    for (int p = 0; p < change.length; p++) {
                        int[] u = kind.point(p);
                        change[p] = kind.find(kind.combine(new int[] {a, b, c}, u));
                        int position = Math.max(change[p], ~change[p]);
                        if (change[p] != TestSet.NOWHERE && (p < TestSet.SIX) == (position < TestSet.SIX)) {
                            reached |= 1 << position;
                        }
                    }
                    // The new test points are the old ones, so they generate the same lattice.
                    if (Integer.bitCount(reached) == change.length) changes.add(Arrays.copyOf(change, TestSet.SIX));
                }
            }
            grouped[a] = changes.toArray(int[][]::new);
        }
        return grouped;
    }
}
