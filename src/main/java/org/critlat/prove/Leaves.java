package org.critlat.prove;

import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.verify.Region;
import org.critlat.search.Cone;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/** Turns the linear program's dual solution into a multiplier leaf with short integers. One instance serves one thread. */
final class Leaves {
    private final Relaxation program = new Relaxation();
    private final Interval least;
    private final double target;

    Leaves(Interval least) {
        this.least = least;
        target = least.hi() * (1 + 1e-10);
    }

    /** A leaf for a region whose basis vectors are placed, if one is found quickly. */
    Proof.@Nullable Bound attempt(Region region) {
        int sign = Relaxation.likelySign(region.patches());
        return program.exceeds(region.kind(), region.patches(), sign, target, false) ? rounded(region, sign) : null;
    }

    /** A leaf if there is one. Otherwise {@link #mixture} tells what stands in the way. */
    Proof.@Nullable Bound find(Region region) {
        int sign = Relaxation.likelySign(region.patches());
        boolean exceeds = program.exceeds(region.kind(), region.patches(), sign, target, true);
        if (!exceeds && sign * Floats.det(mean(mixture())) < 0) {
            sign = -sign;
            exceeds = program.exceeds(region.kind(), region.patches(), sign, target, true);
        }
        return exceeds ? rounded(region, sign) : null;
    }

    double[][] mixture() {
        return program.mixture();
    }

    /** The determinant that a leaf has to beat. */
    double target() {
        return target;
    }

    static double[] mean(double[][] mixture) {
        double[] mean = new double[9];
        for (double[] part : mixture) {
            for (int k = 0; k < 9; k++) mean[k] += part[9] * part[k];
        }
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
            if (region.isClosedBy(leaf, least)) return leaf;
            scale = 8 * weight;
        }
        return null;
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
