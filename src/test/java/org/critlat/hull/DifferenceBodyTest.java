package org.critlat.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.Jobs;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Stopped;
import org.junit.jupiter.api.Test;

class DifferenceBodyTest {
    private static void assertIsHullOfDifferences(Polyhedron p) {
        DifferenceBody body = DifferenceBody.of(p);
        List<Vec> all = p.vertices().stream()
                .flatMap(a -> p.vertices().stream().map(a::subtract))
                .toList();
        HullTest.assertSamePolytope(Hull.of(all), body.polytope());
        assertEquals(body.polytope().vertices(), p.differences(body.pairs()));
    }

    @Property(tries = 100)
    void itIsTheHullOfAllDifferences(@ForAll long seed) {
        assertIsHullOfDifferences(Hull.of(HullTest.points(new Random(seed), 25)));
    }

    @Property(tries = 30)
    void soItIsForASymmetricBodyAnywhere(@ForAll long seed) {
        Vec twiceCentre = Vec.of(seed % 5, 1, 0);
        assertIsHullOfDifferences(Hull.of(HullTest.points(new Random(seed), 8).stream()
                .flatMap(p -> Stream.of(p, twiceCentre.subtract(p)))
                .toList()));
    }

    /** The cyclic polytope's difference body has quadratically many facets. */
    @Test
    void aJobCanStopIt() {
        Polyhedron cyclic = Hull.of(IntStream.range(0, 2000)
                .mapToObj(t -> Vec.of(t, (long) t * t, (long) t * t * t))
                .toList());
        int[] polls = {0};
        assertThrows(Stopped.class, () -> DifferenceBody.of(cyclic, Jobs.cancelledOnce(() -> ++polls[0] > 100)));
    }
}
