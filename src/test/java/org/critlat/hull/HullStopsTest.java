package org.critlat.hull;

import static org.critlat.kernel.work.Metered.assertStopsMidway;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;

/** The coordinates are so small that their arithmetic does not charge the meter. */
class HullStopsTest {
    private static List<Vec> points(int height) {
        Random random = new Random(1);
        return Stream.generate(() ->
                        Vec.of(random.nextInt(-9, 10), random.nextInt(-9, 10), random.nextInt(-height, height + 1)))
                .limit(15_000)
                .toList();
    }

    @Test
    void aHull() {
        assertStopsMidway(() -> Hull.of(points(9)));
    }

    @Test
    void theSearchForAPointOffAPlane() {
        assertStopsMidway(() -> Hull.simplex(points(0)));
    }

    @Test
    void halfspaces() {
        assertStopsMidway(() -> Halfspaces.intersect(points(9).stream()
                .map(v -> new Halfspaces.Halfspace(v, Real.ONE))
                .toList()));
    }
}
