package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.FacetWalls;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.PackedTree;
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
    private final List<FacetWalls> walls;
    private final Proof proof;
    private final Ties ties = new Ties();
    /** A node that has yet to close its region. The rest says how it was reached. */
    private record Goal(Region region, Node node, @Nullable Goal parent, String step, int index) {
        Rejection rejection(String reason) {
            return new Rejection(place(), reason);
        }

        private String place() {
            return parent == null ? step : parent.place() + "." + step + "[" + index + "]";
        }
    }

    /** @param least the determinant, in frame coordinates, that no admissible lattice is to fall below */
    Walk(Body body, Real least, Proof proof, Job job) {
        List<int[]> symmetries = proof.symmetries();
        this.proof = proof;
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
        walls = proof.versionThree() ? FacetWalls.of(body, polygons) : List.of();
        cases = Cases.of(polygons, group, body.opposite(), 0, job);
    }

    Coverage cover() {
        List<Goal> goals = List.of(
                new Goal(Region.all(TestSet.FIRST), proof.first(), null, "proof.first", 0),
                new Goal(Region.all(TestSet.SECOND), proof.second(), null, "proof.second", 0));
        Coverage total = new Coverage(groupOrder, 0, 0, 0, 0, 0, 0);
        for (int level = 0; !goals.isEmpty(); level++) {
            List<Goal> open = goals;
            boolean last = level == SHARED_LEVELS || open.size() >= ENOUGH_TASKS;
            goals = new ArrayList<>();
            for (Task task : job.map("check", open.size(), i -> new Task(last).visit(open.get(i)))) {
                goals.addAll(task.later);
                total = total.plus(task.coverage());
                ties.addAll(task.ties);
            }
        }
        return total;
    }

    /** What {@link #cover} has met, in an order that does not depend on the threads. */
    Ties ties() {
        return ties;
    }

    /** Checks one node, and either all below it or nothing more. */
    private final class Task {
        private final boolean toTheEnd;
        private final List<Goal> later = new ArrayList<>(0);
        private final Ties ties = new Ties();
        private long cells;
        private long emptyLeaves;
        private long boundLeaves;
        private long looseCells;
        private long tightCells;
        private long faces;

        Task(boolean toTheEnd) {
            this.toTheEnd = toTheEnd;
        }

        Coverage coverage() {
            return new Coverage(groupOrder, cells, emptyLeaves, boundLeaves, looseCells, tightCells, faces);
        }

        Task visit(Goal goal) {
            Node node = goal.node instanceof PackedTree tree ? tree.unpacked() : goal.node;
            if (node instanceof Proof.Bound leaf) {
                bound(goal, leaf);
            } else if (node instanceof Proof.Branch branch) {
                branch(goal, goal.region, branch, "cases");
            } else if (node instanceof Proof.Cut cut) {
                cut(goal, cut);
            } else if (node instanceof Proof.Loose loose) {
                if (!proof.versionThree()) throw goal.rejection("loose: the rule needs version 3");
                inCell(goal, "loose", () -> LooseCell.close(goal.region, loose.slice(), walls, least.interval()));
                looseCells++;
            } else {
                tight(goal, (Proof.Tight) node);
            }
            return this;
        }

        private void next(Goal goal) {
            if (toTheEnd) {
                visit(goal);
            } else {
                later.add(goal);
            }
        }

        private void bound(Goal goal, Proof.Bound leaf) {
            Region region = goal.region;
            if (region.placed(0, 3) < 3) throw goal.rejection("leaf: a basis vector has no facet yet");
            int positions = region.kind().positions();
            int length = leaf.multipliers().length;
            int end = 3 + length / 3;
            boolean withOpen =
                    proof.versionThree() && length % 3 == 0 && end <= positions && region.placed(end, positions) == 0;
            if (!withOpen && length != 3 * region.placed(3, positions))
                throw goal.rejection("leaf: wrong number of multipliers");
            Meter.charge((long) region.patch(0).size()
                    * region.patch(1).size()
                    * (50 + region.patch(2).size()));
            if (!region.isClosedBy(leaf, least.interval(), position -> needed(region, position), polygons))
                throw goal.rejection("leaf: the multipliers do not prove the bound");
            if (leaf.weight() == 0) {
                emptyLeaves++;
            } else {
                boundLeaves++;
            }
        }

        private void cut(Goal goal, Proof.Cut cut) {
            Region region = goal.region;
            int position = cut.position();
            if (position < 0 || position >= 3 || region.facets()[position] < 0)
                throw goal.rejection("cut: no placed basis vector");
            int[] ends = {cut.from(), cut.to()};
            if (ends[0] == ends[1]
                    || !Shapes.inRange(ends, region.patch(position).size() * Proof.PARTS))
                throw goal.rejection("cut: its ends are not two places on the rim");
            Meter.charge(100L * region.patch(position).size());
            next(new Goal(region.cut(position, ends[0], ends[1]), cut.inner(), goal, "parts", 0));
            next(new Goal(region.cut(position, ends[1], ends[0]), cut.outer(), goal, "parts", 1));
        }

        private void branch(Goal goal, Region region, Proof.Branch branch, String key) {
            TestSet kind = region.kind();
            int position = branch.position();
            if (position < 0 || position >= kind.positions() || region.facets()[position] >= 0)
                throw goal.rejection("at: no open position");
            int[] given = branch.facets();
            int[] needed = needed(region, position);
            if (!Arrays.equals(given, needed)) compare(goal, region, position, given, needed, key);
            if (position < TestSet.SIX && region.placed(0, TestSet.SIX) == TestSet.SIX - 1) cells += given.length;
            for (int k = 0; k < given.length; k++)
                next(new Goal(
                        region.place(position, given[k], polygons.get(given[k])),
                        branch.nodes()[k],
                        goal,
                        key,
                        given[k]));
        }

        private void tight(Goal goal, Proof.Tight tight) {
            TestSet kind = goal.region.kind();
            inCell(goal, "faces", () -> {
                TightCell cell = new TightCell(body, least, Selection.of(kind, goal.region.facets()), job);
                faces += cell.close(tight.faces());
                ties.addAll(cell.ties());
            });
            tightCells++;
            boolean isSeventh = tight.seventh().position() == TestSet.SIX;
            if (kind == TestSet.SECOND && isSeventh) {
                branch(goal, goal.region.third(), tight.seventh(), "seventh");
            } else if (!isSeventh || tight.seventh().facets().length > 0) {
                throw goal.rejection("seventh: left over: only the second kind has a seventh point to add");
            }
        }
    }

    private int[] needed(Region region, int position) {
        Meter.charge(body.size());
        return cases.at(region.kind(), region.facets(), position);
    }

    /** A branch may list more cases than are needed, but none that symmetry disposes of. */
    private void compare(Goal goal, Region region, int position, int[] given, int[] needed, String key) {
        for (int facet : needed) {
            if (Arrays.binarySearch(given, facet) < 0)
                throw goal.rejection(key + ": the case of facet " + facet + " is missing");
        }
        int[] placed = region.facets().clone();
        for (int facet : given) {
            if (facet < 0 || facet >= body.size()) throw goal.rejection(key + ": a case names no facet");
            placed[position] = facet;
            if (cases.isSkipped(region.kind(), placed))
                throw goal.rejection(key + ": left over: symmetry disposes of a case");
        }
    }

    /** Applies a rule for a whole cell. Numbers that cannot be combined, or whose sign is open, prove nothing. */
    private static void inCell(Goal goal, String key, Runnable rule) {
        int size = goal.region.kind().size();
        if (goal.region.placed(0, size) < size) throw goal.rejection(key + ": a test point has no facet yet");
        try {
            rule.run();
        } catch (Rejection | ArithmeticException | IllegalArgumentException e) {
            throw goal.rejection(String.valueOf(e.getMessage()));
        }
    }
}
