package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.critlat.hull.Automorphisms;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.CellHull;
import org.critlat.kernel.cell.FacetWalls;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.cell.Trilinear;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.verify.Region;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithm 4.2 over all selections, up to symmetry. Case IV is met as the faces of the third kind's cells. */
public final class Search {
    /** Determinants this close, relatively, are left to the exact pass to tell apart. */
    public static final double TIE = 1e-9;

    /** With fewer facets, most cells are near some seed. */
    private static final int NEAR_FROM = 60;

    /** How many facets are tried for each vector of a basis near which to search. */
    private static final int NEARBY = 5;

    private final Model model;

    /** Those of whole facets, even if the model draws its polygons back. */
    private final List<FacetWalls> walls;

    private final Gauge gauge;
    private final Cases cases;
    private final Job job;

    /** Takes generators of the body's group, or null to use the maps that are symmetries to about eleven digits. */
    public Search(Body body, @Nullable List<int[]> symmetries, Job job) {
        this.job = job;
        gauge = new Gauge(body);
        Model merged = Model.of(body);
        boolean isWhole = merged.size() == body.size();
        List<int[]> group =
                symmetries != null && isWhole ? Symmetries.group(symmetries, body.opposite()) : roughGroup(merged);
        walls = merged.walls();
        model = isWhole && group.size() > 2 && symmetries == null ? Model.halfOpen(body, group) : merged;
        cases = Cases.of(model.patches(), group, model.opposite(), 1e-10, job);
    }

    /** With the cases that a prover has worked out. */
    public Search(Model model, Gauge gauge, Cases cases, Job job) {
        this.model = model;
        walls = model.walls();
        this.gauge = gauge;
        this.cases = cases;
        this.job = job;
    }

    /** The cells whose best basis ties with the best of all, in the order of their selections. */
    public List<Candidate> run() {
        return lowest(new Leaders(Double.POSITIVE_INFINITY, 1));
    }

    public List<Candidate> lowest(Leaders leaders) {
        return below(CaseTree.starts(cases, model.patches()), leaders);
    }

    /** Searches only below some regions with two points placed. */
    public List<Candidate> below(List<Region> starts, Leaders leaders) {
        return sweep(starts, Map.of(), leaders);
    }

    /**
     * As {@link #lowest}, but only among the cells whose basis vectors lie on facets near those of some seed.
     *
     * @param order that of the body's group, from which only a full search would gain
     * @return empty if it would not be much quicker than a full search
     */
    public static Optional<List<Candidate>> near(
            Body body, List<Candidate> seeds, Leaders leaders, int order, Job job) {
        if (body.size() < NEAR_FROM) return Optional.empty();
        Model model = Model.of(body);
        Map<Start, BitSet> thirds = new LinkedHashMap<>();
        for (Candidate seed : seeds) {
            TestSet kind = seed.selection().kind() == TestSet.FIRST ? TestSet.FIRST : TestSet.SECOND;
            int[][] nearby = new int[3][];
            Arrays.setAll(nearby, i -> nearby(model, Floats.at(seed.basis(), kind.point(i))));
            for (int first : nearby[0]) {
                for (int second : nearby[1]) {
                    BitSet set = thirds.computeIfAbsent(new Start(kind, first, second), start -> new BitSet());
                    for (int third : nearby[2]) set.set(third);
                }
            }
        }
        // A full search goes through some 16 n^(3/2) triples of facets, over the order of the group.
        int triples = thirds.values().stream().mapToInt(BitSet::cardinality).sum();
        if (triples > 8 * Math.pow(model.size(), 1.5) / order) return Optional.empty();
        List<Patch> polygons = model.patches();
        Cases cases = Cases.of(polygons, Symmetries.group(List.of(), model.opposite()), model.opposite(), 1e-10, job);
        List<Region> starts = thirds.keySet().stream()
                .map(s -> Region.all(s.kind)
                        .place(0, s.first, polygons.get(s.first))
                        .place(1, s.second, polygons.get(s.second)))
                .toList();
        return Optional.of(new Search(model, new Gauge(body), cases, job).sweep(starts, thirds, leaders));
    }

    /** The facets whose planes come closest to a point. */
    private static int[] nearby(Model model, double[] x) {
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

    /** The tolerance may let in only a part of a group, so the products are added. */
    private static List<int[]> roughGroup(Model model) {
        List<int[]> found = RoughSymmetries.of(model.normals(), 2e-11).stream()
                .map(RoughSymmetries.Motion::permutation)
                .toList();
        return Symmetries.group(Automorphisms.generators(found, image -> true, model.opposite()), model.opposite());
    }

    private List<Candidate> sweep(List<Region> starts, Map<Start, BitSet> thirds, Leaders leaders) {
        // In random order a good leader turns up early.
        List<Region> order = new ArrayList<>(starts);
        Collections.shuffle(order, new Random(1));
        CaseTree.inBatches("search", order, () -> new Sweeper(thirds, leaders)::from, job);
        return leaders.candidates();
    }

    private record Start(TestSet kind, int first, int second) {}

    /** Examines each cell that it reaches, and makes nothing of the nodes. */
    private final class Sweeper extends CaseTree<Boolean> {
        /** The facets to try for the third basis vector, in every image of the selection; if empty, all in one image. */
        private final Map<Start, BitSet> thirds;

        private final Leaders leaders;

        /** A cell is reached once for each case of an extra point that was placed. */
        private final Set<Selection> seen = new HashSet<>();

        Sweeper(Map<Start, BitSet> thirds, Leaders leaders) {
            super(model, cases, true, false);
            this.thirds = thirds;
            this.leaders = leaders;
        }

        @Override
        protected double cutoff() {
            return leaders.cutoff();
        }

        @Override
        protected int[] cases(Region region, int position) {
            int[] placed = region.facets();
            int[] facets = cases.at(region.kind(), placed, position, thirds.isEmpty());
            BitSet near = position == 2 ? thirds.get(new Start(region.kind(), placed[0], placed[1])) : null;
            return near == null
                    ? facets
                    : Arrays.stream(facets).filter(near::get).toArray();
        }

        @Override
        protected Boolean byCone(Region region, Cone cone) {
            return true;
        }

        @Override
        protected Boolean byProgram(Region region) {
            return true;
        }

        @Override
        protected Boolean branch(int position, int[] facets, List<Boolean> parts) {
            return true;
        }

        @Override
        protected Boolean cell(Region region, Cone cone) {
            TestSet kind = region.kind();
            if (region.facets()[TestSet.SIX] >= 0 && !seen.add(Selection.of(kind, region.facets()))) return true;
            if (!examine(kind, region.facets()) || kind != TestSet.SECOND) return true;
            Region third = region.third();
            for (int facet : cases(third, TestSet.SIX)) {
                third.facets()[TestSet.SIX] = facet;
                cone.start(third.facets());
                if (cone.narrow(TestSet.THIRD, third.facets(), cutoff())) examine(TestSet.THIRD, third.facets());
            }
            return true;
        }

        /** Steps R1 to R3 on one cell; false if no part of it can tie with the leader. */
        private boolean examine(TestSet kind, int[] facets) {
            CellHull cell = CellHull.estimate(kind, facets, walls);
            if (Trilinear.exceeds(cell.corners(), cutoff())) return false;
            for (int position = kind.size(); position < kind.positions(); position++) {
                if (cell.isInside(position)) return false;
            }
            job.check();
            double[] w = CellMinimum.find(cell, kind, gauge, cutoff());
            if (w != null) {
                int[] sources = Arrays.stream(facets, 0, kind.size())
                        .map(f -> model.source()[f])
                        .toArray();
                leaders.add(new Candidate(Selection.of(kind, sources), w, Floats.volume(w)));
            }
            return true;
        }
    }
}
