package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The lowest candidates so far, which the threads of a search share. No cell that comes within {@link Search#TIE} of the
 * final ones is cut off, so those do not depend on the number of threads or their timing.
 */
public final class Leaders {
    /** No determinant in the cube is higher. */
    public static final double HIGHEST = 4 * (1 + Search.TIE);

    private static final Comparator<Candidate> BY_SELECTION = Comparator.comparing(
                    (Candidate c) -> c.selection().kind())
            .thenComparing(c -> c.selection().facets().toArray(new Integer[0]), Arrays::compare);

    private final List<Candidate> found = new ArrayList<>();
    private final PriorityQueue<Double> least = new PriorityQueue<>(Comparator.reverseOrder());
    private final int count;
    private final double target;
    private final int enough;
    private volatile double level;

    /** Keeps so many of the candidates below a target, and any that tie with the last. */
    public Leaders(double target, int count) {
        this(target, count, Integer.MAX_VALUE);
    }

    private Leaders(double target, int count, int enough) {
        this.target = Math.min(HIGHEST, target);
        this.count = count;
        this.enough = enough;
        level = this.target;
    }

    /** New leaders of this kind, for which any so many candidates will do. */
    public Leaders contentWith(int few) {
        return new Leaders(target, count, few);
    }

    synchronized void add(Candidate candidate) {
        found.add(candidate);
        least.add(candidate.det());
        if (least.size() > count) least.remove();
        if (least.size() == count) level = Math.min(target, least.element());
    }

    /** A cell whose determinants are all higher is of no interest. */
    public double cutoff() {
        return level * (1 + 4 * Search.TIE);
    }

    /** Whether the bound that a proof could show is well below the cutoff. */
    public synchronized boolean hasRivals() {
        return found.stream().anyMatch(c -> c.det() < level * (1 - 4 * Search.TIE));
    }

    /** Whether the search may end before it has been everywhere. */
    public synchronized boolean hasEnough() {
        return least.size() >= enough;
    }

    /** In the order of their selections. */
    public synchronized List<Candidate> candidates() {
        double limit = Math.min(target, level * (1 + Search.TIE));
        return found.stream().filter(c -> c.det() <= limit).sorted(BY_SELECTION).toList();
    }
}
