package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.Orbits;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/** Walks the proof's two trees, and confirms that they leave no selection open. */
final class Walk {
    /** The first levels of the trees are unfolded into tasks for the threads, until there are enough. */
    private static final int SHARED_LEVELS = 4;

    private static final int ENOUGH_TASKS = 1000;

    private final Body body;
    private final Real least;
    private final Job job;
    private final List<Patch> polygons;
    private final int groupOrder;
    private final Cases cases;
    private final LongAdder cells = new LongAdder();
    private final LongAdder emptyLeaves = new LongAdder();
    private final LongAdder boundLeaves = new LongAdder();
    private final LongAdder tightCells = new LongAdder();
    private final LongAdder faces = new LongAdder();

    /** A node that has yet to close its region, which takes memory only in its turn. The rest says how it was reached. */
    private record Goal(
            Supplier<Region> region, Node node, @Nullable Goal parent, String step, int index) {
        String place() {
            return parent == null ? step : parent.place() + "." + step + "[" + index + "]";
        }
    }

    /** @param least the determinant, in frame coordinates, that no admissible lattice is to fall below */
    Walk(Body body, Real least, List<int[]> symmetries, Job job) {
        this.body = body;
        this.least = least;
        this.job = job;
        unless(body.size() <= FacetSums.MOST_FACETS, "proof", "the body has over " + FacetSums.MOST_FACETS + " facets");
        for (int i = 0; i < symmetries.size(); i++) {
            job.check();
            boolean linear = Symmetries.isSymmetry(body, symmetries.get(i));
            unless(linear, "proof.symmetries[" + i + "]", "it is no linear symmetry of the body");
        }
        List<int[]> group = Symmetries.group(symmetries, body.opposite());
        groupOrder = group.size();
        polygons = Patch.facets(body.polytope());
        FacetSums sums = new FacetSums(polygons, body.opposite(), 0, job);
        cases = new Cases(sums, new Orbits(group, body.opposite()), body.opposite());
    }

    Coverage cover(Proof proof) {
        List<Goal> goals = List.of(
                new Goal(() -> Region.all(TestSet.FIRST), proof.first(), null, "proof.first", 0),
                new Goal(() -> Region.all(TestSet.SECOND), proof.second(), null, "proof.second", 0));
        for (int level = 0; level < SHARED_LEVELS && goals.size() < ENOUGH_TASKS; level++) {
            List<Goal> open = goals;
            goals = job.map("check", open.size(), i -> step(open.get(i))).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        List<Goal> tasks = goals;
        job.map("check", tasks.size(), i -> {
            close(tasks.get(i));
            return i;
        });
        return new Coverage(
                groupOrder, cells.sum(), emptyLeaves.sum(), boundLeaves.sum(), tightCells.sum(), faces.sum());
    }

    private void close(Goal goal) {
        for (Goal next : step(goal)) close(next);
    }

    /** Checks one node, and returns what it leaves to its children. */
    private List<Goal> step(Goal goal) {
        job.check();
        Region region = goal.region.get();
        try {
            if (goal.node instanceof Proof.Bound leaf) return bound(region, leaf);
            if (goal.node instanceof Proof.Cut cut) return cut(goal, region, cut);
            if (goal.node instanceof Proof.Branch b) return branch(goal, region, b.position(), b.cases(), "cases");
            return tight(goal, region, (Proof.Tight) goal.node);
        } catch (Rejection | ArithmeticException | IllegalArgumentException e) {
            throw new Rejection(goal.place(), String.valueOf(e.getMessage()));
        }
    }

    private List<Goal> bound(Region region, Proof.Bound leaf) {
        unless(region.placed(0, 3) == 3, "leaf", "a basis vector has no facet yet");
        int needed = 3 * region.placed(3, region.kind().positions());
        unless(leaf.multipliers().length == needed, "leaf", "wrong number of multipliers");
        Meter.charge((long) region.patch(0).size()
                * region.patch(1).size()
                * (50 + region.patch(2).size()));
        unless(region.isClosedBy(leaf, least.interval()), "leaf", "the multipliers do not prove the bound");
        (leaf.weight() == 0 ? emptyLeaves : boundLeaves).increment();
        return List.of();
    }

    private static List<Goal> cut(Goal goal, Region region, Proof.Cut cut) {
        int position = cut.position();
        unless(position >= 0 && position < 3 && region.facets()[position] >= 0, "cut", "no placed basis vector");
        int[] ends = {cut.from(), cut.to()};
        boolean chord = ends[0] != ends[1]
                && Shapes.inRange(ends, region.patch(position).size() * Proof.PARTS);
        unless(chord, "cut", "its ends are not two places on the rim");
        return List.of(
                new Goal(() -> region.cut(position, ends[0], ends[1]), cut.inner(), goal, "parts", 0),
                new Goal(() -> region.cut(position, ends[1], ends[0]), cut.outer(), goal, "parts", 1));
    }

    private List<Goal> branch(Goal goal, Region region, int position, SortedMap<Integer, Node> given, String key) {
        TestSet kind = region.kind();
        unless(position >= 0 && position < kind.positions() && region.facets()[position] < 0, "at", "no open position");
        Meter.charge(body.size());
        for (int facet : cases.at(kind, region.facets(), position)) {
            if (!given.containsKey(facet)) throw new Rejection(key, "the case of facet " + facet + " is missing");
        }
        List<Goal> children = new ArrayList<>();
        int[] placed = region.facets().clone();
        given.forEach((facet, node) -> {
            unless(facet >= 0 && facet < body.size(), key, "a case names no facet");
            placed[position] = facet;
            unless(!cases.isSkipped(kind, placed), key, "left over: symmetry disposes of a case");
            children.add(new Goal(() -> region.place(position, facet, polygons.get(facet)), node, goal, key, facet));
        });
        if (position < TestSet.SIX && region.placed(0, TestSet.SIX) == TestSet.SIX - 1) cells.add(given.size());
        return children;
    }

    private List<Goal> tight(Goal goal, Region region, Proof.Tight tight) {
        TestSet kind = region.kind();
        unless(region.placed(0, kind.size()) == kind.size(), "faces", "a test point has no facet yet");
        faces.add(new TightCell(body, least, Selection.of(kind, region.facets()), job).close(tight.faces()));
        tightCells.increment();
        if (kind == TestSet.SECOND) return branch(goal, region.third(), TestSet.SIX, tight.seventh(), "seventh");
        unless(tight.seventh().isEmpty(), "seventh", "left over: only the second kind has a seventh point to add");
        return List.of();
    }
}
