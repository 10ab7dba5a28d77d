package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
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
 * <p>Threads share only the least determinant so far. It prunes no cell that comes within {@link #TIE} of the final
 * one, so the result does not depend on their number or timing.
 */
public final class Search {
    /** Determinants this close, relatively, are left to the exact pass to tell apart. */
    public static final double TIE = 1e-9;

    /** The basis vectors come first, since the third has a long list to go through. */
    private static final int[] ORDER = {0, 1, 2, 5, 4, 3, 6};

    /** Pairs of first facets in one task. */
    private static final int BATCH = 4;

    private final Model model;
    private final Gauge gauge;
    private final @Nullable List<int[]> symmetries;
    private final Job job;
    private final AtomicReference<@Nullable Candidate> leader = new AtomicReference<>();

    /** Takes generators of the body's group, or null to use the maps that are symmetries to about eleven digits. */
    public Search(Body body, @Nullable List<int[]> symmetries, Job job) {
        this.job = job;
        model = Model.of(body);
        gauge = new Gauge(body);
        this.symmetries = model.size() == body.size() ? symmetries : null;
    }

    /** Whether the body has few enough facets for {@link #run}. */
    public boolean isFeasible() {
        return model.size() <= FacetSums.MOST_FACETS;
    }

    /** The best candidate so far: for when {@link #run} was stopped. */
    public Optional<Candidate> leader() {
        return Optional.ofNullable(leader.get());
    }

    /** The cells whose best basis ties with the best of all, in the order of their selections. */
    public List<Candidate> run() {
        FacetSums sums = new FacetSums(model.patches(), model.opposite(), 1e-10, job);
        List<int[]> group = symmetries == null
                ? RoughSymmetries.of(model.normals())
                : Symmetries.group(symmetries, model.opposite());
        Cases cases = new Cases(sums, new Orbits(group, model.opposite()), model.opposite());
        List<Start> starts = new ArrayList<>();
        for (TestSet kind : List.of(TestSet.FIRST, TestSet.SECOND)) {
            int[] facets = Cases.none(kind);
            for (int first : cases.at(kind, Cases.none(kind), 0)) {
                facets[0] = first;
                for (int second : cases.at(kind, facets, 1)) starts.add(new Start(starts.size(), kind, first, second));
            }
        }
        // In random order a good leader turns up early.
        Collections.shuffle(starts, new Random(1));
        SortedMap<Integer, List<Candidate>> found = new ConcurrentSkipListMap<>();
        job.map("search", (starts.size() + BATCH - 1) / BATCH, batch -> {
            Sweeper walk = new Sweeper(cases);
            for (Start start : starts.subList(batch * BATCH, Math.min(starts.size(), (batch + 1) * BATCH))) {
                List<Candidate> best = walk.from(start);
                if (!best.isEmpty()) found.put(start.rank, best);
            }
            return batch;
        });
        double limit = least() * (1 + TIE);
        return found.values().stream()
                .flatMap(List::stream)
                .filter(c -> c.det() <= limit)
                .toList();
    }

    private record Start(int rank, TestSet kind, int first, int second) {}

    private double least() {
        Candidate best = leader.get();
        return best == null ? Double.POSITIVE_INFINITY : best.det();
    }

    /** Until there is a leader, any determinant in the cube will do. */
    private double cutoff() {
        return Math.min(4, least()) * (1 + 4 * TIE);
    }

    /** One thread's way down from two placed points, with its work space. */
    private final class Sweeper {
        private final Cases cases;
        private final RoughCell cell = new RoughCell(model);
        /** By the number of points placed. */
        private final Cone[] cones = new Cone[TestSet.THIRD.size() + 1];

        private List<Candidate> found = List.of();

        Sweeper(Cases cases) {
            this.cases = cases;
            Arrays.setAll(cones, depth -> new Cone(model, false));
        }

        List<Candidate> from(Start start) {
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
            for (int facet : cases.at(kind, facets, position)) {
                facets[position] = facet;
                Cone cone = cones[depth + 1];
                if (position == 2) {
                    cone.start(facets);
                } else {
                    cone.copy(cones[depth]);
                }
                if (cone.narrow(kind, facets, cutoff())) descend(kind, facets, depth + 1);
            }
            facets[position] = -1;
        }

        /** Steps R1 to R3 on one cell; false if no part of it can tie with the leader. */
        private boolean examine(TestSet kind, int[] facets) {
            job.check();
            double[][] vertices = cell.build(kind, facets);
            if (vertices.length == 0 || cell.lowerBound(kind) > cutoff() || isBlocked(kind, vertices)) return false;
            List<double[]> bases = new ArrayList<>(Arrays.asList(vertices));
            bases.addAll(cell.faceMinima());
            bases.removeIf(w -> !(Math.abs(Floats.det(w)) <= cutoff()));
            bases.sort(Comparator.comparingDouble(w -> Math.abs(Floats.det(w))));
            for (double[] w : bases) {
                if (!gauge.fits(kind, w, 2e-10)) continue;
                int[] sources = Arrays.stream(facets, 0, kind.size())
                        .map(f -> model.source()[f])
                        .toArray();
                Candidate candidate = new Candidate(Selection.of(kind, sources), w, Math.abs(Floats.det(w)));
                leader.updateAndGet(best -> best == null || candidate.det() < best.det() ? candidate : best);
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
