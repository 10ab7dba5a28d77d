package org.critlat.kernel.cell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.critlat.engine.Fixtures;
import org.critlat.hull.Automorphisms;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.hull.Hull;
import org.critlat.hull.ShapeException;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FacetSumsTest {
    private static final Job JOB = Job.unlimited();

    /** F_i + F_j meets F_k exactly when the origin lies in the hull of the corners of F_i + F_j - F_k. */
    @Property(tries = 3, shrinking = ShrinkingMode.OFF)
    void noTripleThatMeetsIsLeftOut(@ForAll long seed) {
        Random random = new Random(seed);
        Body body = Frames.round(
                DifferenceBody.of(Fixtures.random(random, 5, 3, false)).polytope());
        FacetSums sums = sums(body, List.of());
        int leftOut = 0;
        for (int sample = 0; sample < 300; sample++) {
            int[] f = random.ints(3, 0, body.size()).toArray();
            assertEquals(sums.sum(f[0], f[1]).length > 0, sums.arePartners(f[0], f[1]));
            if (Arrays.binarySearch(sums.sum(f[0], f[1]), f[2]) >= 0) continue;
            List<Vec> points = corners(body, f[0]).stream()
                    .flatMap(a -> corners(body, f[1]).stream().map(a::add))
                    .flatMap(sum -> corners(body, f[2]).stream().map(sum::subtract))
                    .toList();
            try {
                Polyhedron hull = Hull.of(points);
                assertTrue(IntStream.range(0, hull.facets().size())
                        .anyMatch(g -> hull.normal(g).dot(hull.corner(g, 0)).signum() < 0));
                leftOut++;
            } catch (ShapeException flat) {
                // Three parallel facets lie at levels 1 or -1, and no two of those add up to a third.
                assertTrue(
                        body.normals().get(f[0]).cross(body.normals().get(f[1])).isZero());
            }
        }
        assertTrue(leftOut > 50);
    }

    @Test
    void aSetTooLargeForMemoryIsRefused() {
        Patch everywhere = Patch.polygon(List.of(Box.of(1, 0, 0), Box.of(-1, 1, 0), Box.of(-1, -1, 0)));
        int[] opposite = IntStream.range(0, 400).map(f -> 399 - f).toArray();
        assertThrows(
                FacetSums.TooLarge.class,
                () -> new FacetSums(
                        Collections.nCopies(400, everywhere),
                        new Orbits(Symmetries.group(List.of(), opposite), opposite),
                        opposite,
                        0,
                        JOB));
    }

    @ParameterizedTest
    @ValueSource(strings = {"truncated-octahedron", "prism:5", "snub-cube"})
    void symmetriesOnlySaveWork(String name) {
        Body body = Frames.round(DifferenceBody.of(Fixtures.builtIn(name)).polytope());
        FacetSums plain = sums(body, List.of());
        FacetSums symmetric = sums(body, Automorphisms.generators(body));
        for (int i = 0; i < body.size(); i++) {
            for (int j = 0; j < body.size(); j++) {
                assertArrayEquals(plain.sum(i, j), symmetric.sum(i, j));
                assertArrayEquals(plain.beyond(i, j), symmetric.beyond(i, j));
            }
        }
    }

    /** The lists for extra points, held against the points themselves. */
    @Test
    void noFacetIsLeftOutBeyondWhichASumLies() {
        Body body = Frames.round(
                DifferenceBody.of(Fixtures.builtIn("truncated-tetrahedron")).polytope());
        FacetSums sums = sums(body, Automorphisms.generators(body));
        Random random = new Random(1);
        int outside = 0;
        for (int sample = 0; sample < 500; sample++) {
            int[] f = random.ints(2, 0, body.size()).toArray();
            Vec sum = body.polytope()
                    .corner(f[0], random.nextInt(6))
                    .add(body.polytope().corner(f[1], random.nextInt(6)));
            Real gauge = Collections.max(body.normals().stream().map(sum::dot).toList());
            for (int k = 0; k < body.size() && gauge.compareTo(Real.ONE) >= 0; k++) {
                if (!body.normals().get(k).dot(sum).equals(gauge)) continue;
                assertTrue(Arrays.binarySearch(sums.beyond(f[0], f[1]), k) >= 0);
                outside++;
            }
        }
        assertTrue(outside > 100);
    }

    private static FacetSums sums(Body body, List<int[]> generators) {
        Orbits orbits = new Orbits(Symmetries.group(generators, body.opposite()), body.opposite());
        return new FacetSums(Patch.facets(body.polytope()), orbits, body.opposite(), 0, JOB);
    }

    private static List<Vec> corners(Body body, int facet) {
        return Arrays.stream(body.polytope().facets().get(facet))
                .mapToObj(body.polytope().vertices()::get)
                .toList();
    }
}
