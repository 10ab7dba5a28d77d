package org.critlat.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds selections point by point: which facets are left for the next point, once the set G and the symmetries have
 * ruled out the rest. The search, the prover and the checker all walk this way.
 *
 * <p>A partial selection is an array with a facet, or -1, for each position. An extra point's facet is the one beyond
 * which it lies.
 */
public final class Cases {
    /** The point at position {@code sum} is the sum of the test points at signed positions {@code a} and {@code b}. */
    private record Relation(int sum, int a, int b) {
        boolean has(int position) {
            return sum == position || Math.max(a, ~a) == position || Math.max(b, ~b) == position;
        }
    }

    /** By kind and position, the relations in which the position occurs. */
    private static final Relation[][][] RELATIONS =
            Arrays.stream(TestSet.values()).map(Cases::relations).toArray(Relation[][][]::new);

    private final FacetSums sums;
    private final Orbits orbits;
    private final int[] opposite;

    public Cases(FacetSums sums, Orbits orbits, int[] opposite) {
        this.sums = sums;
        this.orbits = orbits;
        this.opposite = opposite;
    }

    /** A selection with nothing placed. */
    public static int[] none(TestSet kind) {
        int[] facets = new int[kind.positions()];
        Arrays.fill(facets, -1);
        return facets;
    }

    /** The facets still possible for the point at an open position, in order. */
    public int[] at(TestSet kind, int[] facets, int position) {
        Relation[] relations = RELATIONS[kind.ordinal()][position];
        int[] candidates = candidates(kind, facets, position, relations);
        int[] trial = facets.clone();
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int facet : candidates) {
            trial[position] = facet;
            if (allHold(kind, trial, relations) && !isSkipped(kind, trial)) kept[count++] = facet;
        }
        return Arrays.copyOf(kept, count);
    }

    /** Whether symmetry alone disposes of a partial selection. */
    public boolean isSkipped(TestSet kind, int[] facets) {
        return orbits.hasLessImage(kind, facets);
    }

    /** A short list that holds every possible facet. */
    private int[] candidates(TestSet kind, int[] facets, int position, Relation[] relations) {
        int term = -1;
        for (Relation r : relations) {
            if (r.sum != position) continue;
            int a = TestSet.facet(facets, r.a, opposite);
            int b = TestSet.facet(facets, r.b, opposite);
            if (a >= 0 && b >= 0) return reach(kind, r, a, b);
            term = Math.max(term, Math.max(a, b));
        }
        // The point less one of its terms is the other term, which is on the boundary.
        if (term >= 0 && position < kind.size()) return sums.partners(opposite[term]);
        return IntStream.range(0, opposite.length).toArray();
    }

    private boolean allHold(TestSet kind, int[] facets, Relation[] relations) {
        for (Relation r : relations) {
            int a = TestSet.facet(facets, r.a, opposite);
            int b = TestSet.facet(facets, r.b, opposite);
            if (a < 0 || b < 0) continue;
            boolean holds = facets[r.sum] >= 0
                    ? Arrays.binarySearch(reach(kind, r, a, b), facets[r.sum]) >= 0
                    : r.sum < kind.size() ? sums.sum(a, b).length > 0 : sums.reachesOut(a, b);
            if (!holds) return false;
        }
        return true;
    }

    private int[] reach(TestSet kind, Relation r, int a, int b) {
        return r.sum < kind.size() ? sums.sum(a, b) : sums.beyond(a, b);
    }

    private static Relation[][] relations(TestSet kind) {
        List<Relation> all = new ArrayList<>();
        for (int a = -TestSet.SIX; a < TestSet.SIX; a++) {
            for (int b = a + 1; b < TestSet.SIX; b++) {
                int sum = kind.find(kind.combine(new int[] {a, b}, new int[] {1, 1}));
                if (sum >= 0 && sum != TestSet.NOWHERE) all.add(new Relation(sum, a, b));
            }
        }
        // Test points first: their lists are ready, while those of extra points are made on demand.
        all.sort((r, s) -> Integer.compare(r.sum, s.sum));
        return IntStream.range(0, kind.positions())
                .mapToObj(p -> all.stream().filter(r -> r.has(p)).toArray(Relation[]::new))
                .toArray(Relation[][]::new);
    }
}
