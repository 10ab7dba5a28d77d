package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.critlat.kernel.work.Job;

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

    private Cases(FacetSums sums, Orbits orbits, int[] opposite) {
        this.sums = sums;
        this.orbits = orbits;
        this.opposite = opposite;
    }

    /** Works out the set G, with the facets that miss by less than the slack. The group must hold the point reflection. */
    public static Cases of(List<Patch> facets, List<int[]> group, int[] opposite, double slack, Job job) {
        Orbits orbits = new Orbits(group, opposite);
        return new Cases(new FacetSums(facets, orbits, opposite, slack, job), orbits, opposite);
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
        int[] kept = candidates(kind, facets, position, relations).clone();
        int count = kept.length;
        // A first relation that has the point for its sum has given the candidates.
        int met = relations.length > 0 && relations[0].sum == position ? 1 : 0;
        for (int k = met; k < relations.length && count > 0; k++)
            count = keep(kept, count, kind, facets, position, relations[k]);
        if (!upToSymmetry || count == 0) return Arrays.copyOf(kept, count);
        int[] trial = facets.clone();
        int left = 0;
        for (int k = 0; k < count; k++) {
            trial[position] = kept[k];
            if (!isSkipped(kind, trial)) kept[left++] = kept[k];
        }
        return Arrays.copyOf(kept, left);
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

    /** Moves those of the first candidates for which a relation can hold to the front, and returns their number. */
    private int keep(int[] candidates, int count, TestSet kind, int[] facets, int position, Relation r) {
        int a = TestSet.facet(facets, r.a, opposite);
        int b = TestSet.facet(facets, r.b, opposite);
        int placed = Math.max(a, b);
        boolean negated = (a < 0 ? r.a : r.b) < 0;
        int[] reached = r.sum == position ? reach(kind, r, a, b) : candidates;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int facet = candidates[k];
            int term = negated ? opposite[facet] : facet;
            boolean holds;
            if (r.sum == position) {
                holds = Arrays.binarySearch(reached, facet) >= 0;
            } else if (facets[r.sum] >= 0) {
                holds = Arrays.binarySearch(reach(kind, r, placed, term), facets[r.sum]) >= 0;
            } else {
                holds = r.sum < kind.size() ? sums.arePartners(placed, term) : sums.reachesOut(placed, term);
            }
            if (holds) candidates[kept++] = facet;
        }
        return kept;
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
