package org.critlat.prove;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.verify.Region;
import org.critlat.search.Cone;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/** Turns the linear program's dual solution into a multiplier leaf with short integers. One instance serves one thread. */
final class Leaves {
    /** By level in the tree. Those that are held belong to regions on the way to the present one. */
    private final List<Relaxation> programs = new ArrayList<>();

    private final BitSet held = new BitSet();
    private Relaxation program = new Relaxation();
    private final Interval least;
    private final double target;

    Leaves(Interval least) {
        this.least = least;
        target = least.hi() * (1 + 1e-10);
    }

    /** A leaf for a region whose basis vectors are placed, if one is found quickly. */
    Proof.@Nullable Bound attempt(Region region, int level) {
        int sign = Relaxation.likelySign(region.patches());
        return exceeds(region, level, sign, false) ? rounded(region, sign) : null;
    }

    /** A leaf if there is one. Otherwise {@link #mixture} tells what stands in the way. */
    Proof.@Nullable Bound find(Region region, int level) {
        int sign = Relaxation.likelySign(region.patches());
        boolean exceeds = exceeds(region, level, sign, true);
        if (!exceeds && sign * Floats.det(mean(mixture())) < 0) {
            sign = -sign;
            exceeds = exceeds(region, level, sign, true);
        }
        return exceeds ? rounded(region, sign) : null;
    }

    /** Forgets the programs from this level down, when the walk moves to another branch. */
    void enter(int level) {
        held.clear(level, Math.max(level, held.length()));
    }

    private boolean exceeds(Region region, int level, int sign, boolean thorough) {
        enter(level);
        while (programs.size() <= level) programs.add(new Relaxation());
        Relaxation parent = held.isEmpty() ? null : programs.get(held.length() - 1);
        if (parent != null && !parent.leadsTo(region.patches())) parent = null;
        program = programs.get(level);
        held.set(level);
        return program.exceeds(region.kind(), region.patches(), sign, target, thorough, parent);
    }

    double[][] mixture() {
        return program.mixture();
    }

    /** By how much the latest program fell short of the target. */
    double loss() {
        return target - program.bound();
    }

    /** The determinant that a leaf has to beat. */
    double target() {
        return target;
    }

    static double[] mean(double[][] mixture) {
        double[] mean = new double[9];
        for (double[] part : mixture) Floats.add(mean, part[9], part);
        return mean;
    }

    /** The leaf, if rounding leaves it one, from a cone that has found the region empty or its determinant too large. */
    Proof.@Nullable Bound from(Cone cone, Region region) {
        double margin = cone.weight() == 0 ? cone.value() : cone.value() - target;
        return rounded(region, cone.weight(), cone.multipliers(region.facets()), margin);
    }

    private Proof.@Nullable Bound rounded(Region region, int sign) {
        double[] y = program.multipliers();
        double margin = program.bound() - target;
        // Without the determinant, which is at most 4 in the cube, the multipliers alone may show the region empty.
        Proof.Bound empty = margin > 4 ? rounded(region, 0, y, margin - 3.5) : null;
        return empty != null ? empty : rounded(region, sign, y, margin);
    }

    /** Rounding a multiplier costs about the width of its patch, so the scale starts where the margin can pay that. */
    private Proof.@Nullable Bound rounded(Region region, int sign, double[] y, double margin) {
        double largest = 1;
        for (double multiplier : y) largest = Math.max(largest, Math.abs(multiplier));
        double width = 1e-9;
        for (int position = 3; position < region.facets().length; position++) {
            if (region.facets()[position] >= 0) width = Math.max(width, width(region.patch(position)));
        }
        double scale = 2 * width / margin;
        for (int attempt = 0; attempt < 3; attempt++) {
            double weight = Math.min(sign == 0 ? scale : Math.ceil(scale), Math.floor(2e9 / largest));
            Proof.Bound leaf = leaf(sign * (int) weight, y, weight);
            if (seemsClosed(region, leaf)) return leaf;
            scale = 8 * weight;
        }
        return null;
    }

    /** The checker's test in plain floating point, which leaves only the doubtful cases to its intervals. */
    private boolean seemsClosed(Region region, Proof.Bound leaf) {
        double w = leaf.weight();
        int[] y = leaf.multipliers();
        double constant = -Math.abs(w) * least.hi();
        double size = Math.abs(w);
        double[] pull = new double[9];
        for (int position = 3, at = 0; position < region.facets().length; position++) {
            if (region.facets()[position] < 0) continue;
            constant -= region.patch(position).support(y[at], y[at + 1], y[at + 2]);
            int[] u = region.kind().point(position);
            for (int k = 0; k < 9; k++) pull[k] += (double) u[k / 3] * y[at + k % 3];
            at += 3;
        }
        for (double part : pull) size += Math.abs(part);
        double[] a = region.patch(0).mid();
        double[] b = region.patch(1).mid();
        double[] c = region.patch(2).mid();
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < a.length; i += 3) {
            for (int j = 0; j < b.length; j += 3) {
                double level = pull[0] * a[i]
                        + pull[1] * a[i + 1]
                        + pull[2] * a[i + 2]
                        + pull[3] * b[j]
                        + pull[4] * b[j + 1]
                        + pull[5] * b[j + 2];
                double p = w * (a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1]) + pull[6];
                double q = w * (a[i + 2] * b[j] - a[i] * b[j + 2]) + pull[7];
                double r = w * (a[i] * b[j + 1] - a[i + 1] * b[j]) + pull[8];
                for (int k = 0; k < c.length; k += 3) {
                    double value = level + p * c[k] + q * c[k + 1] + r * c[k + 2];
                    if (value < lowest) lowest = value;
                }
            }
        }
        return Math.abs(constant + lowest) > 1e-10 * size ? constant + lowest > 0 : region.isClosedBy(leaf, least);
    }

    private static Proof.Bound leaf(int weight, double[] y, double scale) {
        int[] integers = new int[y.length];
        for (int k = 0; k < y.length; k++) integers[k] = (int) Math.rint(y[k] * scale);
        return new Proof.Bound(weight, integers);
    }

    private static double width(Patch patch) {
        double[] p = patch.mid();
        double width = 0;
        for (int k = 3; k < p.length; k++) width = Math.max(width, Math.abs(p[k] - p[k % 3]));
        return width;
    }
}
