package org.critlat.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.critlat.hull.DifferenceBody;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;

class SketchTest {
    @Test
    void aSmallPolytopeAndItsDifferenceBodyAreDrawnAsTheyAre() {
        for (Polyhedron p : new Polyhedron[] {Packings.builtIn("truncated-tetrahedron"), Packings.NEEDLE.polytope()}) {
            assertSame(p, Sketch.of(p).mesh());
            Sketch difference = Sketch.ofDifference(p);
            assertEquals(0, difference.error());
            assertEquals(
                    DifferenceBody.of(p, Job.unlimited()).polytope().vertices(),
                    difference.mesh().vertices());
        }
    }

    @Test
    void aLargePolytopeKeepsSomeOfItsVerticesAndNearlyAllItsVolume() {
        Polyhedron p = Packings.dome();
        Sketch sketch = Sketch.of(p);
        assertTrue(sketch.mesh().vertices().size() <= Sketch.MOST_VERTICES);
        assertTrue(Set.copyOf(p.vertices()).containsAll(sketch.mesh().vertices()));
        assertTrue(sketch.error() > 0 && sketch.error() < 0.005, "error " + sketch.error());
        assertEquals(1, sketch.mesh().volume().divide(p.volume()).doubleValue(), 6 * sketch.error());
    }
}
