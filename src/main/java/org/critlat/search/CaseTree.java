package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.verify.Region;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way down the tree of cases, from two placed points to the cells that may hold a determinant below a
 * cutoff. The search and the prover both go this way, and differ in what they make of each node: a T.
 */
public abstract class CaseTree<T> {
    public static final List<TestSet> KINDS = List.of(TestSet.FIRST, TestSet.SECOND);

    /** By the number of open test points, the product of their numbers of cases from which a linear program pays. */
    private static final int[] WORTH_A_PROGRAM = {0, 10, 100, 1000};

    /** The same for a body so large that the length of its proof matters most. These halve it, at little cost in time. */
    private static final int[] WORTH_A_SHORTER_PROOF = {0, 4, 20, 30};

    private static final int LARGE_BODY = 900;

    private final int[] worthAProgram;
    private final Cases cases;
    private final List<Patch> polygons;
    private final boolean withOpenPoints;
    protected final Programs programs;

    /** By the number of points placed. */
    private final Cone[] cones = new Cone[TestSet.THIRD.size() + 1];

    /**
     * @param withOpenPoints whether a linear program may use the points that are not placed yet
     * @param withMultipliers whether the cones are to keep theirs
     */
    protected CaseTree(Model model, Cases cases, boolean withOpenPoints, boolean withMultipliers) {
        this.cases = cases;
        polygons = model.patches();
        this.withOpenPoints = withOpenPoints;
        worthAProgram = polygons.size() > LARGE_BODY ? WORTH_A_SHORTER_PROOF : WORTH_A_PROGRAM;
        programs = new Programs(polygons);
        Arrays.setAll(cones, depth -> new Cone(model, withMultipliers));
    }

    /** The regions with two points placed, in the order of a proof. */
    public static List<Region> starts(Cases cases, List<Patch> polygons) {
        List<Region> starts = new ArrayList<>();
        for (TestSet kind : KINDS) {
            for (int f : cases.at(kind, Cases.none(kind), 0)) {
                Region first = Region.all(kind).place(0, f, polygons.get(f));
                for (int g : cases.at(kind, first.facets(), 1)) starts.add(first.place(1, g, polygons.get(g)));
            }
        }
        return starts;
    }

    /** Has some starts worked on in batches, each by a new worker, and returns the results in their order. */
    public static <S, R> List<R> inBatches(String stage, List<S> starts, Supplier<Function<S, R>> workers, Job job) {
        // A batch pays for its worker's work space.
        int size = 1 + starts.size() / 1000;
        List<R> results = new ArrayList<>();
        job.map(stage, (starts.size() + size - 1) / size, batch -> {
                    Function<S, R> worker = workers.get();
                    List<R> some = new ArrayList<>();
                    for (S start : starts.subList(batch * size, Math.min(starts.size(), (batch + 1) * size)))
                        some.add(worker.apply(start));
                    return some;
                })
                .forEach(results::addAll);
        return results;
    }

    protected abstract double cutoff();

    /** For a region that a cone has shown to be empty or above the cutoff; null to go on all the same. */
    protected abstract @Nullable T byCone(Region region, Cone cone);

    /** Likewise for the latest of the {@link #programs}. */
    protected abstract @Nullable T byProgram(Region region);

    /** For a region with six test points placed, and perhaps an extra point. */
    protected abstract T cell(Region region, Cone cone);

    protected abstract T branch(int position, int[] facets, List<T> parts);

    protected int[] cases(Region region, int position) {
        return cases.at(region.kind(), region.facets(), position);
    }

    public final T from(Region start) {
        return byCases(start, 2, cases(start, 2), 2);
    }

    private T byCases(Region region, int position, int[] facets, int depth) {
        List<T> parts = new ArrayList<>(facets.length);
        for (int facet : facets) parts.add(descend(region.place(position, facet, polygons.get(facet)), depth + 1));
        return branch(position, facets, parts);
    }

    private T descend(Region region, int depth) {
        programs.enter(depth);
        // With only a basis placed, a cone seldom closes a region, and a point that has no cases often does.
        int[] @Nullable [] open = new int[region.facets().length][];
        if (depth == 3 && cases(region, 3, open).length == 0) return byCases(region, 3, new int[0], depth);
        // Most regions are empty, which a few steps from the parent's cone show far sooner than a linear program.
        Cone cone = cones[depth];
        if (depth == 3) {
            cone.start(region.facets());
        } else {
            cone.copy(cones[depth - 1]);
        }
        T closed = cone.narrow(region.kind(), region.facets(), cutoff()) ? null : byCone(region, cone);
        if (closed != null) return closed;
        return region.placed(3, TestSet.SIX) == 3 ? cell(region, cone) : byFewestCases(region, open, depth);
    }

    /** Lists a position's cases, unless they are among those that are known. */
    private int[] cases(Region region, int position, int[] @Nullable [] known) {
        int[] facets = known[position];
        if (facets == null) facets = cases(region, position);
        known[position] = facets;
        return facets;
    }

    /** Takes cases on the open test point that has fewest, or on an extra point that has no more. */
    private T byFewestCases(Region region, int[] @Nullable [] open, int depth) {
        int position = -1;
        int[] fewest = {};
        long product = 1;
        for (int p = TestSet.SIX - 1; p >= 3 && product > 0; p--) {
            if (region.facets()[p] >= 0) continue;
            int[] facets = cases(region, p, open);
            product *= facets.length;
            if (position >= 0 && facets.length >= fewest.length) continue;
            position = p;
            fewest = facets;
        }
        boolean hasExtra = region.kind() == TestSet.SECOND && region.facets()[TestSet.SIX] < 0;
        if (product > 0 && hasExtra && depth > 3) {
            int[] facets = cases(region, TestSet.SIX, open);
            if (facets.length == 0 || (withOpenPoints && facets.length <= fewest.length)) {
                position = TestSet.SIX;
                fewest = facets;
            }
        }
        boolean pays = withOpenPoints
                ? fewest.length > 0 && product >= worthAProgram[3 - region.placed(3, TestSet.SIX)]
                : fewest.length > 2;
        if (!withOpenPoints) Arrays.fill(open, null);
        T closed = pays && programs.exceedsQuickly(region, open, depth, cutoff()) ? byProgram(region) : null;
        return closed != null ? closed : byCases(region, position, fewest, depth);
    }
}
