package org.critlat.kernel.cell;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;

class PatchTest {
    /** The corners are ends of their boxes, which may be single doubles. */
    @Property(tries = 100)
    void theBoundsHoldInExactArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        double scale = Math.scalb(1.0, random.nextInt(-560, 100));
        List<Box> corners = Stream.generate(() -> box(random, scale)).limit(3).toList();
        Patch patch = Patch.polygon(corners);
        Box d = box(random, Math.scalb(1.0, random.nextInt(-560, 100)));
        Vec low = end(d, 0);
        Real most = Real.exactly(patch.support(d.x().lo(), d.y().lo(), d.z().lo()));
        Real least = Real.exactly(patch.least(d));
        for (Box corner : corners) {
            for (int ends = 0; ends < 64; ends++) {
                assertTrue(low.dot(end(corner, ends)).compareTo(most) <= 0);
                assertTrue(end(d, ends >> 3).dot(end(corner, ends)).compareTo(least) >= 0);
            }
        }
    }

    @Test
    void whatCouldOverflowProvesNothing() {
        Box unit = Box.of(-1, 0, 0);
        Patch huge = Patch.polygon(List.of(unit, unit, Box.of(1e300, -1e299, 0)));
        assertFalse(huge.support(1e100, 1e100, 0) < Double.POSITIVE_INFINITY);
        assertFalse(Patch.polygon(List.of(unit, unit, Box.of(Double.NaN, 0, 0))).support(1, 0, 0) < 0);
        assertFalse(Patch.polygon(List.of(unit, unit, Box.of(1e40, -1e39, 0))).support(1e300, 1e300, 0) < 0);
        assertFalse(Patch.polygon(List.of(unit, unit, unit))
                        .least(new Box(new Interval(-1, Double.NaN), Interval.ZERO, Interval.ZERO))
                > 0);
    }

    private static Box box(Random random, double scale) {
        double width = random.nextBoolean() ? 0 : Math.scalb(scale, -random.nextInt(55));
        List<Interval> sides = random.doubles(3, -scale, scale)
                .mapToObj(x -> new Interval(x, x + width))
                .toList();
        return new Box(sides.get(0), sides.get(1), sides.get(2));
    }

    private static Vec end(Box box, int ends) {
        return Vec.of(Stream.of(0, 1, 2)
                .map(axis -> Real.exactly(
                        (ends >> axis & 1) == 0
                                ? box.get(axis).lo()
                                : box.get(axis).hi()))
                .toList());
    }
}
