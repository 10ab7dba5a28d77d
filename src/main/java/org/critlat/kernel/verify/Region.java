package org.critlat.kernel.verify;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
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

    public Region place(int position, int facet, Patch polygon) {
        int[] placed = facets.clone();
        placed[position] = facet;
        return new Region(kind, placed, with(position, start(position, polygon)));
    }

    /** A test point lies on its facet. An extra point lies on it or beyond, at most twice as far out. */
    public Patch start(int position, Patch polygon) {
        return position < kind.size() ? polygon : polygon.beyond();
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
     * Whether L = w det W - |w| least + the sum over some points of (y . Wu - the most that y . x can be on u's patch)
     * is positive. L is affine in each basis vector, so the corners of the three polygons decide. No term of the sum is
     * positive on the region, so there w det W > |w| least; with w = 0 the region is empty.
     *
     * <p>The points are those that are placed. If the leaf has more multipliers, they are all from position 3 on, and
     * an open one's patch is the union of those that its cases would give it.
     */
    public boolean isClosedBy(Proof.Bound leaf, Interval least, IntFunction<int[]> cases, List<Patch> polygons) {
        double w = leaf.weight();
        int[] y = leaf.multipliers();
        boolean withOpen = y.length > 3 * placed(3, facets.length);
        double price = Interval.up(Math.abs(w) * least.hi());
        // Sums of at most six 32-bit integers, so exact.
        double[] pull = new double[9];
        for (int position = 3, at = 0; at < y.length; position++) {
            if (facets[position] < 0 && !withOpen) continue;
            double a = y[at++];
            double b = y[at++];
            double c = y[at++];
            if (a == 0 && b == 0 && c == 0) continue;
            double most = facets[position] >= 0
                    ? patch(position).support(a, b, c)
                    : support(position, cases.apply(position), polygons, a, b, c);
            if (most == Double.NEGATIVE_INFINITY) return true;
            price = Interval.up(price + most);
            int[] u = kind.point(position);
            for (int i = 0; i < 3; i++) {
                pull[3 * i] += u[i] * a;
                pull[3 * i + 1] += u[i] * b;
                pull[3 * i + 2] += u[i] * c;
            }
        }
        if (w != 0) return exceeds(w, pull, price);
        for (int i = 0; i < 3; i++)
            price = Interval.up(price + patch(i).support(-pull[3 * i], -pull[3 * i + 1], -pull[3 * i + 2]));
        return price < 0;
    }

    private double support(int position, int[] cases, List<Patch> polygons, double a, double b, double c) {
        double most = Double.NEGATIVE_INFINITY;
        for (int facet : cases)
            most = Math.max(most, start(position, polygons.get(facet)).support(a, b, c));
        return most;
    }

    /** Whether w det W + pull . W is above a price at all triples of corners: by doubles, unless their error could matter. */
    private boolean exceeds(double w, double[] pull, double price) {
        double[] a = patch(0).mid();
        double[] b = patch(1).mid();
        double[] c = patch(2).mid();
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < a.length; i += 3) {
            double withA = pull[0] * a[i] + pull[1] * a[i + 1] + pull[2] * a[i + 2];
            for (int j = 0; j < b.length; j += 3) {
                double withB = withA + pull[3] * b[j] + pull[4] * b[j + 1] + pull[5] * b[j + 2];
                double p = w * (a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1]) + pull[6];
                double q = w * (a[i + 2] * b[j] - a[i] * b[j + 2]) + pull[7];
                double r = w * (a[i] * b[j + 1] - a[i + 1] * b[j]) + pull[8];
                for (int k = 0; k < c.length; k += 3) {
                    double value = withB + p * c[k] + q * c[k + 1] + r * c[k + 2];
                    if (value < lowest) lowest = value;
                }
            }
        }
        double reach = Math.max(patch(0).reach(), Math.max(patch(1).reach(), patch(2).reach()));
        double slopes = 18 * Math.abs(w) * reach * reach;
        for (double part : pull) slopes += Math.abs(part);
        // The term in the reach pays for rounding above, and the factor 2 for that here.
        double error = 2 * slopes * (patch(0).slop() + patch(1).slop() + patch(2).slop() + 0x1p-48 * reach);
        return lowest - error > price || (lowest + error > price && exceedsByIntervals(w, pull, price));
    }

    private boolean exceedsByIntervals(double w, double[] pull, double price) {
        for (int i = 0; i < patch(0).size(); i++) {
            Box a = patch(0).point(i);
            Interval withA = a.dot(pull[0], pull[1], pull[2]).subtract(Interval.of(price));
            for (int j = 0; j < patch(1).size(); j++) {
                Box b = patch(1).point(j);
                Interval withB = withA.add(b.dot(pull[3], pull[4], pull[5]));
                Box slope = a.scale(w).cross(b).add(Box.of(pull[6], pull[7], pull[8]));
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
