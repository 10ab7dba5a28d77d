package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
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
    private record Relation(int sum, int a, int b) {}

    /** By kind, position and the set of other placed positions: the relations that placing it lets one test. */
    private static final AtomicReferenceArray<Relation[]> RELATIONS = new AtomicReferenceArray<>(1 << 15);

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
        return at(kind, facets, position, true);
    }

    /** The same, with or without the help of symmetry. */
    public int[] at(TestSet kind, int[] facets, int position, boolean upToSymmetry) {
        Relation[] relations = relations(kind, facets, position);
        int[] candidates = candidates(kind, facets, position, relations);
        int[] trial = facets.clone();
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int facet : candidates) {
            trial[position] = facet;
            if (allHold(kind, trial, relations) && !(upToSymmetry && isSkipped(kind, trial))) kept[count++] = facet;
        }
        return Arrays.copyOf(kept, count);
    }

    /** Whether symmetry alone disposes of a partial selection. */
    public boolean isSkipped(TestSet kind, int[] facets) {
        return orbits.hasLessImage(kind, facets);
    }

    /** A short list that holds every possible facet. */
    private int[] candidates(TestSet kind, int[] facets, int position, Relation[] relations) {
        for (Relation r : relations) {
            int a = TestSet.facet(facets, r.a, opposite);
            int b = TestSet.facet(facets, r.b, opposite);
            if (r.sum == position) return reach(kind, r, a, b);
            // The point, or its negative, adds up with a placed one to a test point.
            int placed = Math.max(a, b);
            int open = a < 0 ? r.a : r.b;
            if (r.sum < kind.size()) return sums.partners(open >= 0 ? placed : opposite[placed]);
        }
        return IntStream.range(0, opposite.length).toArray();
    }

    private boolean allHold(TestSet kind, int[] facets, Relation[] relations) {
        for (Relation r : relations) {
            int a = TestSet.facet(facets, r.a, opposite);
            int b = TestSet.facet(facets, r.b, opposite);
            boolean holds = facets[r.sum] >= 0
                    ? Arrays.binarySearch(reach(kind, r, a, b), facets[r.sum]) >= 0
                    : r.sum < kind.size() ? sums.arePartners(a, b) : sums.reachesOut(a, b);
            if (!holds) return false;
        }
        return true;
    }

    private int[] reach(TestSet kind, Relation r, int a, int b) {
        return r.sum < kind.size() ? sums.sum(a, b) : sums.beyond(a, b);
    }

    private static Relation[] relations(TestSet kind, int[] facets, int position) {
        int placed = 0;
        for (int p = 0; p < facets.length; p++) placed |= facets[p] >= 0 ? 1 << p : 0;
        int key = (placed * 16 + position) * 4 + kind.ordinal();
        Relation[] known = RELATIONS.get(key);
        if (known != null) return known;
        List<Relation> found = new ArrayList<>();
        for (int a = -TestSet.SIX; a < TestSet.SIX; a++) {
            for (int b = a + 1; b < TestSet.SIX; b++) {
                int sum = kind.find(kind.combine(new int[] {a, b}, new int[] {1, 1}));
                int terms = 1 << Math.max(a, ~a) | 1 << Math.max(b, ~b);
                if (sum < 0 || sum == TestSet.NOWHERE || (terms & ~placed & ~(1 << position)) != 0) continue;
                // Three placed points among the six are related in three ways that say the same; one is kept.
                boolean repeats = sum < TestSet.SIX && (placed >> sum & 1) == 1;
                if (sum == position || ((terms >> position & 1) == 1 && !repeats)) found.add(new Relation(sum, a, b));
            }
        }
        // First the relation with the shortest list, and last the extra points, whose lists are made on demand.
        found.sort(Comparator.comparingInt(r -> r.sum == position ? -1 : r.sum));
        Relation[] sorted = found.toArray(Relation[]::new);
        RELATIONS.set(key, sorted);
        return sorted;
    }
}
