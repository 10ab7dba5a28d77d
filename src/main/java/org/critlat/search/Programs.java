package org.critlat.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.verify.Region;
import org.jspecify.annotations.Nullable;

/** The {@link Relaxation}s on the way down a tree of cases. Each goes on from the one above. One instance serves one thread. */
public final class Programs {
    private final List<Patch> polygons;

    /** By level in the tree. Those that are held belong to regions on the way to the present one. */
    private final List<Relaxation> programs = new ArrayList<>();

    private final BitSet held = new BitSet();
    private int latest;
    private int sign;

    Programs(List<Patch> polygons) {
        this.polygons = polygons;
    }

    /**
     * Whether a few steps show |det| to exceed a target on a region whose basis vectors are placed.
     *
     * @param open by position, the cases of an open point that is to count too
     */
    boolean exceedsQuickly(Region region, int[] @Nullable [] open, int level, double target) {
        double[] @Nullable [] corners = corners(region);
        for (int position = 3; position < corners.length; position++) {
            if (open[position] != null) corners[position] = union(region, position, open[position]);
        }
        sign = Relaxation.likelySign(corners);
        return exceeds(region, corners, level, target, false);
    }

    /** The same by the placed points, to the end. If the answer is no, {@link #mixture} tells what stands in the way. */
    public boolean exceeds(Region region, int level, double target) {
        double[] @Nullable [] corners = corners(region);
        sign = Relaxation.likelySign(corners);
        if (exceeds(region, corners, level, target, true)) return true;
        if (sign * Floats.det(mean(mixture())) >= 0) return false;
        sign = -sign;
        return exceeds(region, corners, level, target, true);
    }

    /** Forgets the programs from this level down, when the walk moves to another branch. */
    public void enter(int level) {
        held.clear(level, Math.max(level, held.length()));
    }

    private boolean exceeds(Region region, double[] @Nullable [] corners, int level, double target, boolean thorough) {
        enter(level);
        while (programs.size() <= level) programs.add(new Relaxation());
        Relaxation parent = held.isEmpty() ? null : programs.get(held.length() - 1);
        if (parent != null && !parent.leadsTo(corners)) parent = null;
        latest = level;
        held.set(level);
        return programs.get(level).exceeds(region.kind(), corners, sign, target, thorough, parent);
    }

    private static double[] @Nullable [] corners(Region region) {
        double[] @Nullable [] corners = new double[region.facets().length][];
        for (int position = 0; position < corners.length; position++) {
            if (region.facets()[position] >= 0)
                corners[position] = region.patch(position).mid();
        }
        return corners;
    }

    private double[] union(Region region, int position, int[] facets) {
        int length = 0;
        for (int facet : facets)
            length += region.start(position, polygons.get(facet)).mid().length;
        double[] all = new double[length];
        for (int facet : facets) {
            double[] corners = region.start(position, polygons.get(facet)).mid();
            length -= corners.length;
            System.arraycopy(corners, 0, all, length, corners.length);
        }
        return all;
    }

    /** The sign of the determinant in the latest program. */
    public int sign() {
        return sign;
    }

    /** The lower bound on sign * det that the multipliers give. */
    public double bound() {
        return programs.get(latest).bound();
    }

    /** Three for each position from 3. */
    public double[] multipliers() {
        return programs.get(latest).multipliers();
    }

    /** The bases of the latest optimal mixture: nine entries each, then the weight. */
    public double[][] mixture() {
        return programs.get(latest).mixture();
    }

    public static double[] mean(double[][] mixture) {
        double[] mean = new double[9];
        for (double[] part : mixture) Floats.add(mean, part[9], part);
        return mean;
    }
}
