package org.critlat.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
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
import org.critlat.search.Cone;
import org.critlat.search.Gauge;
import org.critlat.search.Model;
import org.jspecify.annotations.Nullable;

/** Walks all selections up to symmetry, and finds for each the rule that closes it. The checker decides if it does. */
public final class Prover {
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
        if (body.size() > FacetSums.MOST_FACETS) {
            throw new Unproved("a proof needs a difference body of at most " + FacetSums.MOST_FACETS + " facets");
        }
        this.body = body;
        this.symmetries = symmetries;
        this.tied = tied;
        this.job = job;
        polygons = Patch.facets(body.polytope());
        gauge = new Gauge(body);
        model = Model.unmerged(body);
        // With slack, the cases include all that a checker asks for, however it rounds.
        FacetSums sums = new FacetSums(polygons, body.opposite(), 1e-9, job);
        cases = new Cases(
                sums, new Orbits(Symmetries.group(symmetries, body.opposite()), body.opposite()), body.opposite());
    }

    /**
     * A proof that no admissible lattice has a smaller determinant, in frame coordinates.
     *
     * @param minima absent if no lattice is expected to reach the bound
     * @throws Denser if one has
     * @throws Unproved if some cell resists
     */
    public Proof prove(Real least, @Nullable Minima minima) {
        List<Region> starts = new ArrayList<>();
        List<TestSet> kinds = List.of(TestSet.FIRST, TestSet.SECOND);
        for (TestSet kind : kinds) {
            for (Region first : parts(Region.all(kind), 0)) starts.addAll(parts(first, 1));
        }
        Iterator<Node> closed = job.map(
                        "proof", starts.size(), i -> new Closer(least, minima).descend(starts.get(i), 2))
                .iterator();
        List<Node> roots = kinds.stream()
                .map(kind -> branch(Region.all(kind), 0, first -> branch(first, 1, second -> closed.next())))
                .toList();
        return new Proof(symmetries, roots.get(0), roots.get(1));
    }

    private List<Region> parts(Region region, int position) {
        List<Region> parts = new ArrayList<>();
        for (int facet : cases.at(region.kind(), region.facets(), position)) {
            parts.add(region.place(position, facet, polygons.get(facet)));
        }
        return parts;
    }

    private Node branch(Region region, int position, Function<Region, Node> close) {
        return new Proof.Branch(position, children(parts(region, position), position, close));
    }

    private static SortedMap<Integer, Node> children(List<Region> parts, int position, Function<Region, Node> close) {
        SortedMap<Integer, Node> children = new TreeMap<>();
        for (Region part : parts) children.put(part.facets()[position], close.apply(part));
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
            boolean hasBasis = region.placed(0, 3) == 3;
            Node leaf = hasBasis ? byCone(region, depth) : null;
            if (leaf != null) return leaf;
            if (depth == TestSet.SIX) return cell(region);
            job.check();
            int position = Orbits.ORDER.get(depth);
            List<Region> parts = parts(region, position);
            if (hasBasis && parts.size() > 1) leaf = leaves.attempt(region);
            if (leaf != null) return leaf;
            return new Proof.Branch(position, children(parts, position, part -> descend(part, depth + 1)));
        }

        /** Most regions are empty, which a few steps from the parent's cone show far sooner than a linear program. */
        private @Nullable Node byCone(Region region, int depth) {
            Cone cone = cones[depth];
            if (Orbits.ORDER.get(depth - 1) == 2) {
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
            throw new Unproved("no rule closed the cell of the facets " + selection.facets() + " in test set "
                    + selection.kind().number());
        }

        private @Nullable Node multipliers(Region region, boolean patient) {
            return new BoundTree(leaves, cases, polygons, gauge, patient, job).close(region, cones[TestSet.SIX]);
        }

        private @Nullable Node tight(Region region, Cell cell) {
            List<Proof.FaceProof> faces = new FaceProofs(body, gauge, least, minima, cell, job)
                    .close()
                    .orElse(null);
            if (faces == null) return null;
            List<Region> seventh = region.kind() == TestSet.SECOND ? parts(region.third(), TestSet.SIX) : List.of();
            return new Proof.Tight(faces, children(seventh, TestSet.SIX, this::cell));
        }
    }
}
