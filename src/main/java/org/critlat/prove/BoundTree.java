package org.critlat.prove;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.verify.Region;
import org.critlat.kernel.work.Job;
import org.critlat.search.Cone;
import org.critlat.search.Floats;
import org.critlat.search.Gauge;
import org.critlat.search.Programs;
import org.jspecify.annotations.Nullable;

/** Covers one cell with multiplier leaves, by cutting polygons and by cases on the extra points. */
final class BoundTree {
    private static final int DEEPEST = 100;
    private static final double HOPELESS = 1000;

    /** That of a cell among the programs. */
    private static final int LEVEL = TestSet.SIX + 1;

    private final Leaves leaves;
    private final Programs programs;
    private final Cases cases;
    private final List<Patch> polygons;
    private final Gauge gauge;
    private final Job job;
    private final boolean hasty;
    /** The linear programs that may still be solved. */
    private int budget;

    /** A patient tree is the last resort. Any other gives way to the exact faces after about the time they take. */
    BoundTree(ProofSetting setting, Leaves leaves, Programs programs, boolean patient, Job job) {
        this.leaves = leaves;
        this.programs = programs;
        cases = setting.cases();
        polygons = setting.polygons();
        gauge = setting.gauge();
        budget = patient ? 200_000 : 120;
        hasty = !patient;
        this.job = job;
    }

    /** Null if the budget runs out, or the region holds an admissible basis that reaches the bound. */
    @Nullable
    Node close(Region region, Cone cone) {
        return narrowed(region, cone.child(), 0);
    }

    /** The cone knows nothing of cuts, so it holds the region but its apex need not lie in it. */
    private @Nullable Node narrowed(Region region, Cone cone, int depth) {
        programs.enter(LEVEL + depth);
        if (!cone.narrow(region.kind(), region.facets(), leaves.target())) {
            Node leaf = leaves.from(cone, region);
            return leaf != null ? leaf : relaxed(region, cone, depth);
        }
        double[] apex = isUncut(region) ? cone.apex() : null;
        boolean tooSmall = apex != null && Math.abs(Floats.det(apex)) < leaves.target();
        int position = apex != null && tooSmall ? deepestExtraPoint(region, apex) : -1;
        return position >= 0 ? branch(region, cone, position, depth) : relaxed(region, cone, depth);
    }

    private @Nullable Node relaxed(Region region, Cone cone, int depth) {
        if (--budget < 0 || depth > DEEPEST) return null;
        job.check();
        Proof.Bound leaf =
                programs.exceeds(region, LEVEL + depth, leaves.target()) ? leaves.from(programs, region) : null;
        if (leaf != null) return leaf;
        double[][] mixture = programs.mixture();
        double[] mean = Programs.mean(mixture);
        if (Math.abs(Floats.det(mean)) < leaves.target() * (1 + 1e-9)) {
            int position = deepestExtraPoint(region, mean);
            if (position >= 0) return branch(region, cone, position, depth);
            if (gauge.fits(region.kind(), mean, 1e-9)) return null;
        }
        // Cuts shrink what the relaxation loses, but it takes very many to bring that below a slight margin.
        double margin = Floats.volume(mean) - leaves.target();
        return hasty && leaves.target() - programs.bound() > HOPELESS * Math.abs(margin)
                ? null
                : cut(region, cone, mixture, mean, depth);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isUncut(Region region) {
        return IntStream.range(0, 3).allMatch(i -> region.patch(i) == polygons.get(region.facets()[i]));
    }

    /** The open position whose point lies deepest inside the body, or -1 if none is inside. */
    private int deepestExtraPoint(Region region, double[] basis) {
        int deepest = -1;
        double least = 1 - 1e-9;
        for (int position = region.kind().size(); position < region.kind().positions(); position++) {
            double value = gauge.of(Floats.at(basis, region.kind().point(position)));
            if (region.facets()[position] < 0 && value < least) {
                least = value;
                deepest = position;
            }
        }
        return deepest;
    }

    private @Nullable Node branch(Region region, Cone cone, int position, int depth) {
        int[] facets = cases.at(region.kind(), region.facets(), position);
        Node[] nodes = new Node[facets.length];
        for (int k = 0; k < nodes.length; k++) {
            Node child = narrowed(region.place(position, facets[k], polygons.get(facets[k])), cone.child(), depth + 1);
            if (child == null) return null;
            nodes[k] = child;
        }
        return new Proof.Branch(position, facets, nodes);
    }

    /** The relaxation gains from how far its mixture is spread, so the cut goes across the widest spread. */
    private @Nullable Node cut(Region region, Cone cone, double[][] mixture, double[] mean, int depth) {
        int position = -1;
        double widest = 0;
        double[] across = new double[3];
        for (int i = 0; i < 3; i++) {
            double spread = 0;
            double[] axis = new double[3];
            for (double[] part : mixture) {
                double[] offset = Floats.plus(Floats.row(part, i), -1, Floats.row(mean, i));
                spread += part[9] * Floats.dot(offset, offset);
                axis = Floats.plus(axis, Math.copySign(part[9], Floats.dot(axis, offset)), offset);
            }
            if (spread > widest) {
                widest = spread;
                position = i;
                across = axis;
            }
        }
        if (!(widest > 1e-20)) return null;
        int[] ends = chord(region.patch(position).mid(), across, Floats.row(mean, position));
        if (ends[0] == ends[1]) return null;
        Node inner = relaxed(region.cut(position, ends[0], ends[1]), cone, depth + 1);
        Node outer = inner == null ? null : relaxed(region.cut(position, ends[1], ends[0]), cone, depth + 1);
        return inner == null || outer == null ? null : new Proof.Cut(position, ends[0], ends[1], inner, outer);
    }

    /** The places on the rim where it crosses a level line near the point, but within the polygon's middle half. */
    private static int[] chord(double[] corners, double[] across, double[] point) {
        double[] levels = new double[corners.length / 3];
        Arrays.setAll(levels, k -> Floats.dot(across, Floats.plus(Floats.row(corners, k), -1, point)));
        double low = Arrays.stream(levels).min().orElseThrow();
        double high = Arrays.stream(levels).max().orElseThrow();
        double level = Math.max(0.75 * low + 0.25 * high, Math.min(0, 0.25 * low + 0.75 * high));
        int[] ends = new int[2];
        for (int k = 0; k < levels.length; k++) {
            double here = levels[k] - level;
            double next = levels[(k + 1) % levels.length] - level;
            if ((here < 0) == (next < 0)) continue;
            int place = k * Proof.PARTS + (int) Math.rint(Proof.PARTS * here / (here - next));
            ends[here < 0 ? 0 : 1] = place % (levels.length * Proof.PARTS);
        }
        return ends;
    }
}
