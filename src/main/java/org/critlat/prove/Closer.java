package org.critlat.prove;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.critlat.exact.Minima;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.CellHull;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.verify.Region;
import org.critlat.kernel.work.Job;
import org.critlat.search.CaseTree;
import org.critlat.search.Cone;
import org.jspecify.annotations.Nullable;

/** Finds the rule that closes each region below a start. One instance serves one thread. */
final class Closer extends CaseTree<Node> {
    private static final Proof.Loose LARGE = new Proof.Loose(Slices.LARGE);

    private final ProofSetting setting;
    private final Real least;
    private final @Nullable Minima minima;
    private final Map<Selection, Cell> tied;
    private final Job job;
    private final Leaves leaves;

    /** A cell is reached once for each case of an extra point that was placed. */
    private final Map<Selection, Node> cells = new HashMap<>();

    private boolean looseOnly;
    private boolean usedVersionThree;

    Closer(ProofSetting setting, Real least, @Nullable Minima minima, Map<Selection, Cell> tied, Job job) {
        super(setting.model(), setting.cases(), setting.versionThree(), true);
        this.setting = setting;
        this.least = least;
        this.minima = minima;
        this.tied = tied;
        this.job = job;
        leaves = new Leaves(least.interval(), setting.cases(), setting.polygons());
    }

    /** One that leaves a start open if it has a cell that is not loose. */
    static Closer loosely(ProofSetting setting, Real least, Job job) {
        Closer closer = new Closer(setting, least, null, Map.of(), job);
        closer.looseOnly = true;
        return closer;
    }

    /** Throws {@link DeadEnd} at a cell that resists, unless this closer is to leave such starts open. */
    Optional<Node> close(Region start) {
        try {
            return Optional.of(from(start));
        } catch (DeadEnd end) {
            if (looseOnly) return Optional.empty();
            throw end;
        }
    }

    boolean hasUsedVersionThree() {
        return usedVersionThree;
    }

    @Override
    protected double cutoff() {
        return leaves.target();
    }

    @Override
    protected @Nullable Node byCone(Region region, Cone cone) {
        return leaves.from(cone, region);
    }

    @Override
    protected @Nullable Node byProgram(Region region) {
        Proof.Bound leaf = leaves.from(programs, region);
        usedVersionThree |= leaf != null && leaf.multipliers().length > 3 * region.placed(3, region.facets().length);
        return leaf;
    }

    @Override
    protected Node branch(int position, int[] facets, List<Node> parts) {
        return new Proof.Branch(position, facets, parts.toArray(new Node[0]));
    }

    @Override
    protected Node cell(Region region, Cone cone) {
        if (region.placed(region.kind().size(), region.facets().length) == 0) return anyRule(region, cone);
        Selection selection = Selection.of(region.kind(), region.facets());
        Node node = cells.containsKey(selection) ? cells.get(selection) : anyRule(region, cone);
        if (node instanceof Proof.Loose) cells.put(selection, node);
        return node;
    }

    /** The cheap rule first, then the exact faces, and last as many cuts as it takes. */
    private Node anyRule(Region region, Cone cone) {
        Cell cell = tied.isEmpty() ? null : tied.get(Selection.of(region.kind(), region.facets()));
        Node node = cell != null ? null : setting.versionThree() ? loose(region) : multipliers(region, cone, false);
        if (node != null) return node;
        Selection selection = Selection.of(region.kind(), region.facets());
        if (!looseOnly) node = tight(region, cone, cell != null ? cell : Cell.of(setting.body(), selection, job));
        if (!looseOnly && node == null) node = multipliers(region, cone, true);
        if (node != null) return node;
        throw new DeadEnd(new ProofResult.Stuck(selection));
    }

    private @Nullable Node loose(Region region) {
        CellHull cell =
                CellHull.of(region.kind(), region.facets(), setting.model().walls());
        Proof.Slice slice =
                new Slices(region.kind(), setting.gauge(), least.interval().hi()).close(cell);
        usedVersionThree |= slice != null;
        return slice == null ? null : slice instanceof Proof.Large ? LARGE : new Proof.Loose(slice);
    }

    private @Nullable Node multipliers(Region region, Cone cone, boolean patient) {
        return new BoundTree(setting, leaves, programs, patient, job).close(region, cone);
    }

    private @Nullable Node tight(Region region, Cone cone, Cell cell) {
        Optional<List<Proof.FaceProof>> faces =
                new FaceProofs(setting.body(), setting.gauge(), least, minima, cell, job).close();
        if (faces.isEmpty()) return null;
        Region third = region.third();
        int[] facets = region.kind() == TestSet.SECOND ? cases(third, TestSet.SIX) : new int[0];
        Node[] nodes = new Node[facets.length];
        for (int k = 0; k < nodes.length; k++) {
            // The given cone may know an extra point's facet, which the third kind leaves open.
            Cone fresh = cone.child();
            fresh.start(third.facets());
            nodes[k] = anyRule(
                    third.place(TestSet.SIX, facets[k], setting.polygons().get(facets[k])), fresh);
        }
        return new Proof.Tight(faces.get(), new Proof.Branch(TestSet.SIX, facets, nodes));
    }
}
