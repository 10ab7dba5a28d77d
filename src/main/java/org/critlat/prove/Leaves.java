package org.critlat.prove;

import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.verify.Region;
import org.critlat.search.Cone;
import org.critlat.search.Programs;
import org.jspecify.annotations.Nullable;

/** Turns the multipliers that floating point has found into a leaf with short integers. */
final class Leaves {
    private final Interval least;
    private final double target;
    private final Cases cases;
    private final List<Patch> polygons;

    Leaves(Interval least, Cases cases, List<Patch> polygons) {
        this.least = least;
        this.cases = cases;
        this.polygons = polygons;
        target = least.hi() * (1 + 1e-10);
    }

    /** The determinant that a leaf has to beat. */
    double target() {
        return target;
    }

    /** The leaf, if rounding leaves it one, from a cone that has found the region empty or its determinant too large. */
    Proof.@Nullable Bound from(Cone cone, Region region) {
        double margin = cone.weight() == 0 ? cone.value() : cone.value() - target;
        return rounded(region, cone.weight(), cone.multipliers(region.kind()), margin);
    }

    /** The same from the latest linear program. */
    Proof.@Nullable Bound from(Programs programs, Region region) {
        double[] y = programs.multipliers();
        double margin = programs.bound() - target;
        // Without the determinant, which is at most 4 in the cube, the multipliers alone may show the region empty.
        Proof.Bound empty = margin > 4 ? rounded(region, 0, y, margin - 3.5) : null;
        return empty != null ? empty : rounded(region, programs.sign(), y, margin);
    }

    /** Rounding a multiplier costs about the width of its patch, so the scale starts where the margin can pay that. */
    private Proof.@Nullable Bound rounded(Region region, int sign, double[] y, double margin) {
        double largest = 1;
        for (double multiplier : y) largest = Math.max(largest, Math.abs(multiplier));
        double width = 1e-9;
        boolean withOpen = false;
        for (int position = 3, at = 0; at < y.length; position++, at += 3) {
            boolean placed = region.facets()[position] >= 0;
            if (placed) width = Math.max(width, width(region.patch(position)));
            withOpen |= !placed && (y[at] != 0 || y[at + 1] != 0 || y[at + 2] != 0);
        }
        double scale = 2 * Math.max(width, withOpen ? 1 : 0) / margin;
        for (int attempt = 0; attempt < 3; attempt++) {
            double weight = Math.min(sign == 0 ? scale : Math.ceil(scale), Math.floor(2e9 / largest));
            Proof.Bound leaf = new Proof.Bound(sign * (int) weight, integers(region, y, weight, withOpen));
            if (region.isClosedBy(leaf, least, p -> cases.at(region.kind(), region.facets(), p), polygons)) return leaf;
            scale = 8 * weight;
        }
        return null;
    }

    /** Those of the placed points, or of all up to the last that is placed or needed. */
    private static int[] integers(Region region, double[] y, double scale, boolean withOpen) {
        int[] integers = new int[y.length];
        int length = 0;
        for (int k = 0, at = 0; k < y.length; k++) {
            boolean placed = region.facets()[3 + k / 3] >= 0;
            if (placed || withOpen) integers[at++] = (int) Math.rint(y[k] * scale);
            if (placed || y[k] != 0) length = (at + 2) / 3 * 3;
        }
        return Arrays.copyOf(integers, length);
    }

    private static double width(Patch patch) {
        double[] p = patch.mid();
        double width = 0;
        for (int k = 3; k < p.length; k++) width = Math.max(width, Math.abs(p[k] - p[k % 3]));
        return width;
    }
}
