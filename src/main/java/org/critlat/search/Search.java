package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.critlat.geometry.Body;
import org.critlat.geometry.Cases;
import org.critlat.geometry.FacetSums;
import org.critlat.geometry.Orbits;
import org.critlat.geometry.Patch;
import org.critlat.geometry.Selection;
import org.critlat.geometry.Symmetries;
import org.critlat.geometry.TestSet;
import org.critlat.work.Job;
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

    private final Model model;
    private final Gauge gauge;
    private final List<int[]> group;
    private final Job job;
    private final AtomicReference<@Nullable Candidate> leader = new AtomicReference<>();

    /** @param symmetries generators of the body's group */
    public Search(Body body, List<int[]> symmetries, Job job) {
        this.job = job;
        model = Model.of(body);
        gauge = new Gauge(body);
        boolean faithful = model.size() == body.size();
        group = Symmetries.group(faithful ? symmetries : List.of(), model.opposite());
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
        Cases cases = new Cases(sums, new Orbits(group, model.opposite()), model.opposite());
        List<Walk> walks = new ArrayList<>();
        for (TestSet kind : List.of(TestSet.FIRST, TestSet.SECOND)) {
            int[] facets = Cases.none(kind);
            for (int first : cases.at(kind, Cases.none(kind), 0)) {
                facets[0] = first;
                for (int second : cases.at(kind, facets, 1)) walks.add(new Walk(kind, first, second));
            }
        }
        ThreadLocal<Relaxation> programs = ThreadLocal.withInitial(Relaxation::new);
        List<List<Candidate>> found = job.map("search", walks.size(), i -> {
            Walk walk = walks.get(i);
            int[] facets = Cases.none(walk.kind);
            facets[0] = walk.first;
            facets[1] = walk.second;
            List<Candidate> out = new ArrayList<>();
            descend(cases, programs.get(), walk.kind, facets, 2, out);
            return out.isEmpty() ? List.of() : out;
        });
        programs.remove();
        double limit = least() * (1 + TIE);
        return found.stream().flatMap(List::stream).filter(c -> c.det() <= limit).toList();
    }

    private record Walk(TestSet kind, int first, int second) {}

    private double least() {
        Candidate best = leader.get();
        return best == null ? Double.POSITIVE_INFINITY : best.det();
    }

    private void descend(Cases cases, Relaxation program, TestSet kind, int[] facets, int depth, List<Candidate> out) {
        if (depth == kind.size()) {
            if (!examine(program, kind, facets, out) || kind != TestSet.SECOND) return;
            descend(cases, program, TestSet.THIRD, facets, depth, out);
            return;
        }
        int position = depth < TestSet.SIX ? Orbits.ORDER.get(depth) : depth;
        int[] options = cases.at(kind, facets, position);
        if (position >= 3 && facets[2] >= 0 && options.length > 2 && isPruned(program, kind, facets)) return;
        for (int facet : options) {
            facets[position] = facet;
            descend(cases, program, kind, facets, depth + 1, out);
        }
        facets[position] = -1;
    }

    /** Step R0, and the bound. Until there is a leader, any determinant in the cube will do as the target. */
    private boolean isPruned(Relaxation program, TestSet kind, int[] facets) {
        @Nullable Patch[] patches = new Patch[facets.length];
        for (int p = 0; p < facets.length; p++) patches[p] = facets[p] < 0 ? null : model.patches().get(facets[p]);
        return program.exceeds(kind, patches, Relaxation.likelySign(patches), Math.min(4, cutoff()), false);
    }

    private double cutoff() {
        return least() * (1 + 4 * TIE);
    }

    /** Steps R1 to R3 on one cell; false if no part of it can tie with the leader. */
    private boolean examine(Relaxation program, TestSet kind, int[] facets, List<Candidate> out) {
        if (isPruned(program, kind, facets)) return false;
        job.check();
        RoughCell cell = new RoughCell(model, kind, facets);
        if (cell.vertices().length == 0 || cell.lowerBound() > cutoff() || isBlocked(kind, cell)) return false;
        List<double[]> bases = new ArrayList<>(Arrays.asList(cell.vertices()));
        bases.addAll(cell.faceMinima());
        bases.removeIf(w -> !(Math.abs(Floats.det(w)) <= cutoff()));
        bases.sort(Comparator.comparingDouble(w -> Math.abs(Floats.det(w))));
        for (double[] w : bases) {
            if (!gauge.fits(kind, w, 2e-10)) continue;
            int[] sources = Arrays.stream(facets, 0, kind.size()).map(f -> model.source()[f]).toArray();
            Candidate candidate = new Candidate(Selection.of(kind, sources), w, Math.abs(Floats.det(w)));
            leader.updateAndGet(best -> best == null || candidate.det() < best.det() ? candidate : best);
            out.add(candidate);
            break;
        }
        return true;
    }

    /** Whether some extra point is inside the body at every vertex, and so throughout. */
    private boolean isBlocked(TestSet kind, RoughCell cell) {
        for (int position = kind.size(); position < kind.positions(); position++) {
            int[] u = kind.point(position);
            if (Arrays.stream(cell.vertices()).allMatch(w -> gauge.of(Floats.at(w, u)) < 1 - 1e-9)) return true;
        }
        return false;
    }
}
