package org.critlat.hull;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.algebra.Tower;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;

class HullTest {
    private static final Real ROOT_TWO = new Tower().sqrt(Real.of(2));

    /** Points of a small grid, so that many are coplanar: plain, nudged below rounding, fractional, irrational or huge. */
    static List<Vec> points(Random random, int most) {
        int kind = random.nextInt(5);
        UnaryOperator<Real> change = c -> switch (kind) {
            case 0 -> c;
            case 1 -> c.add(Real.of(random.nextInt(3) - 1, 1L << 60));
            case 2 -> c.add(Real.of(random.nextInt(2), 1 + random.nextInt(1 << 30)));
            case 3 -> c.add(ROOT_TWO.multiply(random.nextInt(2)));
            default -> c.multiply(Real.of(10).pow(400));
        };
        List<Vec> points = new ArrayList<>(Mat.IDENTITY.scale(Real.of(3)).rows());
        points.add(Vec.of(-2, -2, -2));
        for (int k = random.nextInt(most); k > 0; k--)
            points.add(Vec.of(random.nextInt(5) - 2, random.nextInt(5) - 2, random.nextInt(5) - 2));
        points.replaceAll(p -> p.map(change));
        Collections.shuffle(points, random);
        return points;
    }

    static void assertSamePolytope(Polyhedron expected, Polyhedron actual) {
        assertEquals(expected.vertices(), actual.vertices());
        assertArrayEquals(expected.facets().toArray(), actual.facets().toArray());
    }

    @Property(tries = 100)
    void theFacetsAreTheSupportingPlanesThroughThreePoints(@ForAll long seed) {
        List<Vec> points = points(new Random(seed), 9);
        Set<Set<Vec>> supported = new HashSet<>();
        int n = points.size();
        for (int k = 0; k < n * n * n; k++) {
            if (k % n >= k / n % n || k / n % n >= k / n / n) continue;
            Vec a = points.get(k % n);
            Vec normal = points.get(k / n % n)
                    .subtract(a)
                    .cross(points.get(k / n / n).subtract(a));
            if (points.stream()
                            .map(p -> normal.dot(p.subtract(a)).signum())
                            .distinct()
                            .count()
                    == 2) supported.add(onPlane(points, normal, a));
        }
        Polyhedron hull = Hull.of(points);
        Set<Set<Vec>> found = new HashSet<>();
        for (int f = 0; f < hull.facets().size(); f++) {
            Vec normal = hull.normal(f);
            Vec corner = hull.corner(f, 0);
            Set<Vec> facet = onPlane(points, normal, corner);
            assertTrue(found.add(facet));
            assertTrue(
                    points.stream().allMatch(p -> normal.dot(p.subtract(corner)).signum() <= 0));
            for (int k = 0; k < hull.facets().get(f).length; k++) {
                Vec from = hull.corner(f, k);
                Vec edge = hull.corner(f, k + 1).subtract(from);
                assertTrue(facet.contains(from));
                assertEquals(
                        1,
                        normal.dot(edge.cross(hull.corner(f, k + 2).subtract(from)))
                                .signum());
                assertTrue(facet.stream()
                        .allMatch(p -> normal.dot(edge.cross(p.subtract(from))).signum() >= 0));
            }
        }
        assertEquals(supported, found);
    }

    private static Set<Vec> onPlane(List<Vec> points, Vec normal, Vec through) {
        return points.stream()
                .filter(p -> normal.dot(p.subtract(through)).isZero())
                .collect(Collectors.toSet());
    }

    @Property(tries = 100)
    void theOrderOfThePointsDoesNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        List<Vec> points = points(random, 60);
        Polyhedron hull = Hull.of(points);
        Collections.shuffle(points, random);
        assertSamePolytope(hull, Hull.of(points));
        assertEquals(hull.vertices().stream().sorted().toList(), hull.vertices());
        assertEquals(
                2 * hull.edgeCount(),
                hull.facets().stream().mapToInt(cycle -> cycle.length).sum());
    }

    @Test
    void tooFewDimensionsAreRefused() {
        assertEquals(
                ShapeException.Kind.EMPTY,
                assertThrows(ShapeException.class, () -> Hull.of(List.of())).kind());
        assertEquals(
                ShapeException.Kind.FLAT,
                assertThrows(ShapeException.class, () -> Hull.of(Mat.IDENTITY.rows()))
                        .kind());
    }
}
