package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Box;
import org.junit.jupiter.api.Test;

class RegionTest {
    /** A small triangle with the point as a corner. */
    private static Patch around(Box point, Random random) {
        Box[] corners = {point, point, point};
        for (int k = 0; k < 3; k++) {
            corners[k] = point.add(Box.of(random.nextInt(-1, 2), random.nextInt(-1, 2), random.nextInt(-1, 2))
                    .scale(0.125));
        }
        corners[random.nextInt(3)] = point;
        return Patch.polygon(List.of(corners));
    }

    private static boolean isClosed(Region region, Proof.Bound leaf, Interval least) {
        return region.isClosedBy(leaf, least, position -> fail("every multiplier is a placed point's"), List.of());
    }

    private static double area(Patch patch) {
        double sum = 0;
        for (int k = 0; k < patch.size(); k++) {
            sum += patch.point(k).cross(patch.point((k + 1) % patch.size())).z().mid();
        }
        return sum / 2;
    }

    /** The identity is in the region, so no multipliers can show it empty, or all determinants to exceed 1. */
    @Property(tries = 3000)
    void noLeafExcludesABasisOfItsRegion(@ForAll Random random) {
        TestSet kind = TestSet.values()[random.nextInt(3)];
        Region region = Region.all(kind);
        for (int position = 0; position < kind.positions(); position++) {
            if (position >= 3 && random.nextInt(3) > 0) continue;
            double shrink = position >= kind.size() && random.nextBoolean() ? 0.5 : 1;
            region =
                    region.place(position, 0, around(kind.vector(position).box().scale(shrink), random));
        }
        int[] multipliers =
                random.ints(3L * region.placed(3, kind.positions()), -2, 3).toArray();
        assertFalse(isClosed(region, new Proof.Bound(random.nextInt(-3, 4), multipliers), Interval.ONE));
    }

    /** The same with open points, each of which has the identity's point in just one of its cases. */
    @Property(tries = 3000)
    void noLeafWithOpenPointsExcludesABasisOfOneOfItsCases(@ForAll Random random) {
        TestSet kind = TestSet.values()[random.nextInt(3)];
        Region region = Region.all(kind);
        List<Patch> polygons = new ArrayList<>();
        for (int position = 0; position < kind.positions(); position++) {
            double shrink = position >= kind.size() && random.nextBoolean() ? 0.5 : 1;
            polygons.add(around(kind.vector(position).box().scale(shrink), random));
            if (position < 3 || random.nextInt(3) == 0)
                region = region.place(position, position, polygons.get(position));
        }
        int[] multipliers = random.ints(3L * (kind.positions() - 3), -2, 3).toArray();
        Proof.Bound leaf = new Proof.Bound(random.nextInt(-3, 4), multipliers);
        assertFalse(region.isClosedBy(leaf, Interval.ONE, position -> new int[] {0, position, 1}, polygons));
    }

    @Test
    void aLeafIsStrictAndTakesNoOverflowForAProof() {
        Region region = Region.all(TestSet.FIRST);
        for (int p = 0; p < 3; p++) {
            region = region.place(
                    p, 0, Patch.polygon(List.of(TestSet.FIRST.vector(p).box())));
        }
        Proof.Bound leaf = new Proof.Bound(1, new int[0]);
        assertTrue(isClosed(region, leaf, Interval.of(1 - 1e-12)));
        assertFalse(isClosed(region, leaf, Interval.ONE));
        assertFalse(isClosed(region, leaf, new Interval(0, 2)));
        assertFalse(isClosed(region, leaf, new Interval(Double.NaN, Double.NaN)));
    }

    @Property(tries = 300)
    void theHalvesOfACutFillThePolygon(@ForAll Random random) {
        Patch square = Patch.polygon(List.of(Box.of(0, 0, 1), Box.of(1, 0, 1), Box.of(1, 1, 1), Box.of(0, 1, 1)));
        Region region = Region.all(TestSet.FIRST).place(0, 0, square);
        for (int depth = 0; depth < 6; depth++) {
            int places = region.patch(0).size() * Proof.PARTS;
            int from = random.nextInt(places);
            int to = (from + random.nextInt(1, places)) % places;
            double inner = area(region.cut(0, from, to).patch(0));
            double outer = area(region.cut(0, to, from).patch(0));
            assertTrue(Math.min(inner, outer) > -1e-12);
            assertEquals(area(region.patch(0)), inner + outer, 1e-12);
            region = region.cut(0, from, to);
        }
    }
}
