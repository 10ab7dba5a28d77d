package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.Orbits;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 4.2 over all selections, up to symmetry. Case IV is met as the faces of the third kind's cells.
 *
 * <p>Threads share only the least determinants so far. They prune no cell that comes within {@link #TIE} of the final
 * ones, so the result does not depend on their number or timing.
 */
public final class Search {
    /** Determinants this close, relatively, are left to the exact pass to tell apart. */
    public static final double TIE = 1e-9;

    /** The basis vectors come first, since the third has a long list to go through. */
    private static final int[] ORDER = {0, 1, 2, 5, 4, 3, 6};

    /** Pairs of first facets in one task. */
    private static final int BATCH = 4;

    /** How many facets are tried for each vector of a basis near which to search. */
    private static final int NEARBY = 5;

    private final Model model;
    private final Gauge gauge;
    private final @Nullable List<int[]> symmetries;
    private final Job job;

    /** Takes generators of the body's group, or null to use the maps that are symmetries to about eleven digits. */
    public Search(Body body, @Nullable List<int[]> symmetries, Job job) {
        this.job = job;
        model = Model.of(body);
        gauge = new Gauge(body);
        this.symmetries = model.size() == body.size() ? symmetries : null;
    }

    /** The cells whose best basis ties with the best of all, in the order of their selections. */
    public List<Candidate> run() {
        return lowest(Double.POSITIVE_INFINITY, 1);
    }

    /** The cells whose best basis is below a target: so many of the lowest, and any that tie with the last. */
    public List<Candidate> lowest(double target, int count) {
        List<int[]> group = symmetries == null
                ? RoughSymmetries.of(model.normals(), 2e-11).stream()
                        .map(RoughSymmetries.Motion::permutation)
                        .toList()
                : Symmetries.group(symmetries, model.opposite());
        Cases cases = cases(group);
        List<Start> starts = new ArrayList<>();
        for (TestSet kind : List.of(TestSet.FIRST, TestSet.SECOND)) {
            int[] facets = Cases.none(kind);
            for (int first : cases.at(kind, Cases.none(kind), 0)) {
                facets[0] = first;
                for (int second : cases.at(kind, facets, 1)) starts.add(new Start(kind, first, second));
            }
        }
        return sweep(cases, starts, Map.of(), new Leaders(target, count));
    }

    /**
     * As {@link #lowest}, but only among the cells whose basis vectors lie on facets near those of some seed.
     *
     * @param order that of the body's group, from which only a full search would gain
     * @return empty if it would not be much quicker than a full search
     */
    public Optional<List<Candidate>> near(List<Candidate> seeds, double target, int count, int order) {
        Map<Start, BitSet> thirds = new LinkedHashMap<>();
        for (Candidate seed : seeds) {
            TestSet kind = seed.selection().kind() == TestSet.FIRST ? TestSet.FIRST : TestSet.SECOND;
            int[][] nearby = new int[3][];
            Arrays.setAll(nearby, i -> nearby(Floats.at(seed.basis(), kind.point(i))));
            for (int first : nearby[0]) {
                for (int second : nearby[1]) {
                    BitSet set = thirds.computeIfAbsent(new Start(kind, first, second), start -> new BitSet());
                    for (int third : nearby[2]) set.set(third);
                }
            }
        }
        // A full search goes through some 16 n^(3/2) triples of facets, over the order of the group.
        int triples = thirds.values().stream().mapToInt(BitSet::cardinality).sum();
        if (model.size() < 150 || triples > 8 * Math.pow(model.size(), 1.5) / order) return Optional.empty();
        Cases cases = cases(Symmetries.group(List.of(), model.opposite()));
        return Optional.of(sweep(cases, List.copyOf(thirds.keySet()), thirds, new Leaders(target, count)));
    }

    /** The facets whose planes come closest to a point. */
    private int[] nearby(double[] x) {
        double[] heights = Arrays.stream(model.normals())
                .mapToDouble(a -> Floats.dot(a, x))
                .toArray();
        int[] nearby = new int[NEARBY];
        for (int k = 0; k < NEARBY; k++) {
            for (int f = 0; f < heights.length; f++) nearby[k] = heights[f] > heights[nearby[k]] ? f : nearby[k];
            heights[nearby[k]] = Double.NEGATIVE_INFINITY;
        }
        return nearby;
    }

    private Cases cases(List<int[]> group) {
        FacetSums sums = new FacetSums(model.patches(), model.opposite(), 1e-10, job);
        return new Cases(sums, new Orbits(group, model.opposite()), model.opposite());
    }

    private List<Candidate> sweep(Cases cases, List<Start> starts, Map<Start, BitSet> thirds, Leaders leaders) {
        // In random order a good leader turns up early.
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, starts.size()).boxed().toList());
        Collections.shuffle(order, new Random(1));
        SortedMap<Integer, List<Candidate>> found = new ConcurrentSkipListMap<>();
        job.map("search", (starts.size() + BATCH - 1) / BATCH, batch -> {
            Sweeper walk = new Sweeper(cases, leaders);
            for (int rank : order.subList(batch * BATCH, Math.min(starts.size(), (batch + 1) * BATCH))) {
                List<Candidate> best = walk.from(starts.get(rank), thirds.get(starts.get(rank)));
                if (!best.isEmpty()) found.put(rank, best);
            }
            return batch;
        });
        return found.values().stream()
                .flatMap(List::stream)
                .filter(c -> c.det() <= leaders.limit())
                .toList();
    }

    private record Start(TestSet kind, int first, int second) {}

    /** The least determinants so far. */
    private static final class Leaders {
        private final PriorityQueue<Double> least = new PriorityQueue<>(Comparator.reverseOrder());
        private final int count;
        private final double target;
        private volatile double level;

        /** No determinant in the cube is above 4. */
        Leaders(double target, int count) {
            this.target = Math.min(4 * (1 + TIE), target);
            this.count = count;
            level = this.target;
        }

        synchronized void add(double det) {
            least.add(det);
            if (least.size() > count) least.remove();
            if (least.size() == count) level = Math.min(target, least.element());
        }

        double limit() {
            return Math.min(target, level * (1 + TIE));
        }

        double cutoff() {
            return level * (1 + 4 * TIE);
        }
    }

    /** One thread's way down from two placed points, with its work space. */
    private final class Sweeper {
        private final Cases cases;
        private final Leaders leaders;
        private final RoughCell cell = new RoughCell(model);
        /** By the number of points placed. */
        private final Cone[] cones = new Cone[TestSet.THIRD.size() + 1];

        private List<Candidate> found = List.of();

        /** The facets to try for the third basis vector, in every image of the selection; null for all, in one image. */
        private @Nullable BitSet thirds;

        Sweeper(Cases cases, Leaders leaders) {
            this.leaders = leaders;
            this.cases = cases;
            Arrays.setAll(cones, depth -> new Cone(model, false));
        }

        List<Candidate> from(Start start, @Nullable BitSet nearby) {
            thirds = nearby;
            int[] facets = Cases.none(start.kind);
            facets[0] = start.first;
            facets[1] = start.second;
            found = new ArrayList<>();
            descend(start.kind, facets, 2);
            return found;
        }

        private void descend(TestSet kind, int[] facets, int depth) {
            if (depth == kind.size()) {
                if (examine(kind, facets) && kind == TestSet.SECOND) descend(TestSet.THIRD, facets, depth);
                return;
            }
            int position = ORDER[depth];
            for (int facet : cases.at(kind, facets, position, thirds == null)) {
                if (position == 2 && thirds != null && !thirds.get(facet)) continue;
                facets[position] = facet;
                Cone cone = cones[depth + 1];
                if (position == 2) {
                    cone.start(facets);
                } else {
                    cone.copy(cones[depth]);
                }
                if (cone.narrow(kind, facets, leaders.cutoff())) descend(kind, facets, depth + 1);
            }
            facets[position] = -1;
        }

        /** Steps R1 to R3 on one cell; false if no part of it can tie with the leader. */
        private boolean examine(TestSet kind, int[] facets) {
            job.check();
            double[][] vertices = cell.build(kind, facets);
            if (vertices.length == 0 || cell.lowerBound(kind) > leaders.cutoff() || isBlocked(kind, vertices))
                return false;
            List<double[]> bases = new ArrayList<>(Arrays.asList(vertices));
            bases.addAll(cell.faceMinima());
            bases.removeIf(w -> !(Floats.volume(w) <= leaders.cutoff()));
            bases.sort(Comparator.comparingDouble(w -> Floats.volume(w)));
            for (double[] w : bases) {
                if (!gauge.fits(kind, w, 2e-10)) continue;
                int[] sources = Arrays.stream(facets, 0, kind.size())
                        .map(f -> model.source()[f])
                        .toArray();
                Candidate candidate = new Candidate(Selection.of(kind, sources), w, Floats.volume(w));
                leaders.add(candidate.det());
                found.add(candidate);
                break;
            }
            return true;
        }
    }

    /** Whether some extra point is inside the body at every vertex, and so throughout. */
    private boolean isBlocked(TestSet kind, double[][] vertices) {
        for (int position = kind.size(); position < kind.positions(); position++) {
            int[] u = kind.point(position);
            if (Arrays.stream(vertices).allMatch(w -> gauge.of(Floats.at(w, u)) < 1 - 1e-9)) return true;
        }
        return false;
    }
}
