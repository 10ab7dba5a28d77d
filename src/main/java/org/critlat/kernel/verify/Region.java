package org.critlat.kernel.verify;

import java.util.Objects;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Box;
import org.jspecify.annotations.Nullable;

/**
 * The bases that put each placed lattice point in its patch.
 *
 * @param facets by position, -1 where nothing is placed
 * @param patches by position, null where nothing is placed
 */
public record Region(TestSet kind, int[] facets, @Nullable Patch[] patches) {
    public static Region all(TestSet kind) {
        return new Region(kind, Cases.none(kind), new Patch[kind.positions()]);
    }

    /** A test point lies on its facet. An extra point lies on it or beyond, at most twice as far out. */
    public Region place(int position, int facet, Patch polygon) {
        int[] placed = facets.clone();
        placed[position] = facet;
        return new Region(kind, placed, with(position, position < kind.size() ? polygon : polygon.beyond()));
    }

    /** Keeps the part of a basis vector's polygon that has the rim from one place to another. */
    public Region cut(int position, int from, int to) {
        return new Region(kind, facets, with(position, patch(position).part(from, to, Proof.PARTS)));
    }

    /** For a cell of the second kind: the same six facets, in the third kind. */
    public Region third() {
        Region third = all(TestSet.THIRD);
        System.arraycopy(facets, 0, third.facets, 0, TestSet.SIX);
        System.arraycopy(patches, 0, third.patches, 0, TestSet.SIX);
        return third;
    }

    public Patch patch(int position) {
        return Objects.requireNonNull(patches[position]);
    }

    /** How many of the positions from one up to, but without, another are placed. */
    public int placed(int from, int to) {
        int count = 0;
        for (int position = from; position < to; position++) count += facets[position] >= 0 ? 1 : 0;
        return count;
    }

    /**
     * Whether L = w det W - |w| least + the sum over placed points of (y . Wu - the most that y . x can be on u's patch)
     * is positive. L is affine in each basis vector, so the corners of the three polygons decide. No term of the sum is
     * positive on the region, so there w det W > |w| least; with w = 0 the region is empty.
     */
    public boolean isClosedBy(Proof.Bound leaf, Interval least) {
        double w = leaf.weight();
        int[] y = leaf.multipliers();
        Interval constant = least.multiply(-Math.abs(w));
        // Sums of at most six 32-bit integers, so exact.
        double[][] pull = new double[3][3];
        for (int position = 3, at = 0; position < facets.length; position++) {
            if (facets[position] < 0) continue;
            constant = constant.subtract(Interval.of(patch(position).support(y[at], y[at + 1], y[at + 2])));
            for (int k = 0; k < 9; k++) pull[k / 3][k % 3] += (double) kind.point(position)[k / 3] * y[at + k % 3];
            at += 3;
        }
        if (w == 0) {
            for (int i = 0; i < 3; i++) {
                constant = constant.subtract(Interval.of(patch(i).support(-pull[i][0], -pull[i][1], -pull[i][2])));
            }
            return constant.isPositive();
        }
        Box third = Box.of(pull[2][0], pull[2][1], pull[2][2]);
        for (int i = 0; i < patch(0).size(); i++) {
            Box a = patch(0).point(i);
            Box weighted = a.scale(w);
            Interval withA = constant.add(a.dot(pull[0][0], pull[0][1], pull[0][2]));
            for (int j = 0; j < patch(1).size(); j++) {
                Box b = patch(1).point(j);
                Interval withB = withA.add(b.dot(pull[1][0], pull[1][1], pull[1][2]));
                Box slope = weighted.cross(b).add(third);
                if (!(withB.lo() + patch(2).least(slope) > 0)) return false;
            }
        }
        return true;
    }

    private @Nullable Patch[] with(int position, Patch patch) {
        @Nullable Patch[] changed = patches.clone();
        changed[position] = patch;
        return changed;
    }
}
