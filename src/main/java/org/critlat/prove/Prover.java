package org.critlat.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.critlat.exact.Minima;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.Orbits;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.verify.Region;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Cone;
import org.critlat.search.Gauge;
import org.critlat.search.Model;
import org.jspecify.annotations.Nullable;

/** Walks all selections up to symmetry, and finds for each the rule that closes it. The checker decides if it does. */
public final class Prover {
    /** With so few facets, trying the extra point of the second kind early saves more than it costs. */
    private static final int COARSE = 120;

    private static final List<TestSet> KINDS = List.of(TestSet.FIRST, TestSet.SECOND);

    /** One region in so many is closed to estimate the size of a proof. */
    private static final int SAMPLE = 61;

    private final Body body;
    private final List<int[]> symmetries;
    private final Map<Selection, Cell> tied;
    private final Job job;
    private final List<Patch> polygons;
    private final Gauge gauge;
    private final Model model;
    private final Cases cases;

    /**
     * Works out the set G.
     *
     * @param symmetries generators of the body's group
     * @param tied cells that are known to hold a best basis, so that multipliers need not be tried
     */
    public Prover(Body body, List<int[]> symmetries, Map<Selection, Cell> tied, Job job) {
        this.body = body;
        this.symmetries = symmetries;
        this.tied = tied;
        this.job = job;
        polygons = Patch.facets(body.polytope());
        gauge = new Gauge(body);
        model = Model.unmerged(body);
        // With slack, the cases include all that a checker asks for, however it rounds.
        FacetSums sums = new FacetSums(polygons, body.opposite(), 1e-9, job);
        List<int[]> group = Symmetries.group(symmetries, body.opposite());
        cases = new Cases(sums, new Orbits(group, body.opposite()), body.opposite());
    }

    /**
     * Looks for a proof that no admissible lattice has a smaller determinant, in frame coordinates.
     *
     * @param minima absent if no lattice is expected to reach the bound
     */
    public ProofResult prove(Real least, @Nullable Minima minima) {
        return result(() -> new ProofResult.Found(proof(least, minima)));
    }

    /**
     * As {@link #prove}, for a bound that no lattice reaches, unless the proof is too large.
     *
     * @param mostNodes a sample shows beforehand about how many it needs
     * @param mostSteps of work, as the {@link Meter} counts them
     */
    public ProofResult proveWithin(long mostNodes, double mostSteps, Real least) {
        try {
            return Meter.run(
                    mostSteps,
                    job,
                    () -> result(() -> estimate(least) > mostNodes ? new ProofResult.TooLarge() : prove(least, null)));
        } catch (Meter.Exhausted e) {
            return new ProofResult.TooLarge();
        }
    }

    private static ProofResult result(Supplier<ProofResult> search) {
        try {
            return search.get();
        } catch (DeadEnd end) {
            return end.result;
        }
    }

    private Proof proof(Real least, @Nullable Minima minima) {
        List<Region> starts = starts();
        Iterator<Node> closed = job.map(
                        "proof", starts.size(), i -> new Closer(least, minima).descend(starts.get(i), 2))
                .iterator();
        List<Node> roots = KINDS.stream()
                .map(kind -> branch(Region.all(kind), 0, first -> branch(first, 1, second -> closed.next())))
                .toList();
        return new Proof(symmetries, roots.get(0), roots.get(1));
    }

    /** About how many nodes the proof of a bound would have. */
    private long estimate(Real least) {
        List<Region> starts = starts();
        IntFunction<Long> size = i -> nodes(new Closer(least, null).descend(starts.get(i * SAMPLE + SAMPLE / 2), 2));
        return SAMPLE
                * job.map("proof", starts.size() / SAMPLE, size).stream()
                        .mapToLong(n -> n)
                        .sum();
    }

    private static long nodes(Node node) {
        if (node instanceof Proof.Cut cut) return 1 + nodes(cut.inner()) + nodes(cut.outer());
        return node instanceof Proof.Branch branch
                ? 1 + branch.cases().values().stream().mapToLong(Prover::nodes).sum()
                : 1;
    }

    /** The regions with two points placed, in the order of the proof. */
    private List<Region> starts() {
        List<Region> starts = new ArrayList<>();
        for (TestSet kind : KINDS) {
            for (Region first : parts(Region.all(kind), 0)) starts.addAll(parts(first, 1));
        }
        return starts;
    }

    /** A position, and the facets that are left for it. */
    private record Choice(int position, int[] facets) {}

    private Choice choice(Region region, int position) {
        return new Choice(position, cases.at(region.kind(), region.facets(), position));
    }

    private List<Region> parts(Region region, int position) {
        return Arrays.stream(choice(region, position).facets)
                .mapToObj(facet -> region.place(position, facet, polygons.get(facet)))
                .toList();
    }

    private Node branch(Region region, int position, Function<Region, Node> close) {
        return new Proof.Branch(position, children(region, choice(region, position), close));
    }

    private SortedMap<Integer, Node> children(Region region, Choice choice, Function<Region, Node> close) {
        SortedMap<Integer, Node> children = choice.facets.length == 0 ? Collections.emptySortedMap() : new TreeMap<>();
        for (int facet : choice.facets) {
            children.put(facet, close.apply(region.place(choice.position, facet, polygons.get(facet))));
        }
        return children;
    }

    /** One thread's way down from two placed points. */
    private final class Closer {
        private final Real least;
        private final @Nullable Minima minima;
        private final Leaves leaves;
        /** By the number of points placed. */
        private final Cone[] cones = new Cone[TestSet.SIX + 1];

        Closer(Real least, @Nullable Minima minima) {
            this.least = least;
            this.minima = minima;
            leaves = new Leaves(least.interval());
            Arrays.setAll(cones, depth -> new Cone(model, true));
        }

        Node descend(Region region, int depth) {
            leaves.enter(depth);
            boolean hasBasis = region.placed(0, 3) == 3;
            Node leaf = hasBasis ? byCone(region, depth) : null;
            if (leaf != null) return leaf;
            if (depth == TestSet.SIX) return cell(region);
            job.check();
            Choice next = hasBasis ? fewest(region, depth) : choice(region, 2);
            if (hasBasis && next.facets.length > 2) leaf = leaves.attempt(region, depth);
            if (leaf != null) return leaf;
            return new Proof.Branch(next.position, children(region, next, part -> descend(part, depth + 1)));
        }

        /** The open test point with the fewest cases, or an extra point that has none. */
        private Choice fewest(Region region, int depth) {
            Choice fewest = null;
            for (int position = TestSet.SIX - 1; position >= 3; position--) {
                if (region.facets()[position] >= 0) continue;
                Choice next = choice(region, position);
                if (next.facets.length == 0) return next;
                if (fewest == null || next.facets.length < fewest.facets.length) fewest = next;
            }
            Choice extra = depth > 3 && region.kind() == TestSet.SECOND && body.size() <= COARSE
                    ? choice(region, TestSet.SIX)
                    : null;
            return extra != null && extra.facets.length == 0 ? extra : Objects.requireNonNull(fewest);
        }

        /** Most regions are empty, which a few steps from the parent's cone show far sooner than a linear program. */
        private @Nullable Node byCone(Region region, int depth) {
            Cone cone = cones[depth];
            if (depth == 3) {
                cone.start(region.facets());
            } else {
                cone.copy(cones[depth - 1]);
            }
            return cone.narrow(region.kind(), region.facets(), leaves.target()) ? null : leaves.from(cone, region);
        }

        private Node cell(Region region) {
            Selection selection = Selection.of(region.kind(), region.facets());
            Cell cell = tied.get(selection);
            Node node = cell == null ? multipliers(region, false) : null;
            if (node == null) node = tight(region, cell == null ? Cell.of(body, selection, job) : cell);
            if (node == null) node = multipliers(region, true);
            if (node != null) return node;
            throw new DeadEnd(new ProofResult.Stuck("no rule closed the cell of the facets " + selection.facets()
                    + " in test set " + selection.kind().number()));
        }

        private @Nullable Node multipliers(Region region, boolean patient) {
            return new BoundTree(leaves, cases, polygons, gauge, patient, job).close(region, cones[TestSet.SIX]);
        }

        private @Nullable Node tight(Region region, Cell cell) {
            List<Proof.FaceProof> faces = new FaceProofs(body, gauge, least, minima, cell, job)
                    .close()
                    .orElse(null);
            if (faces == null) return null;
            if (region.kind() != TestSet.SECOND) return new Proof.Tight(faces, Collections.emptySortedMap());
            return new Proof.Tight(faces, children(region.third(), choice(region.third(), TestSet.SIX), this::cell));
        }
    }
}
