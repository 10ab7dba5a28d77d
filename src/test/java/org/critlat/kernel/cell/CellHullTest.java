package org.critlat.kernel.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.engine.Fixtures;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.search.Floats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cells in floating point, held against the exact ones. */
class CellHullTest {
    private static final Job JOB = Job.unlimited();
    private final Random random = new Random(Long.getLong("critlat.seed", 1));

    /** Generic, degenerate, and within a hair of degenerate. */
    static Stream<Polyhedron> bodies() {
        return Stream.of(
                Fixtures.random(new Random(1), 5, 9, false),
                Fixtures.builtIn("truncated-octahedron"),
                Fixtures.builtIn("prism:3"),
                Fixtures.turnedAndRounded("prism:5", 6),
                Fixtures.turnedAndRounded("prism:3", 11),
                Fixtures.turnedAndRounded("cuboctahedron", 15));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void noRuleHoldsOnTheHullUnlessItHoldsOnTheExactCell(Polyhedron polytope) {
        Body body = Frames.round(DifferenceBody.of(polytope).polytope());
        List<Patch> polygons = Patch.facets(body.polytope());
        List<FacetWalls> walls = FacetWalls.of(body, polygons);
        Cases cases = Cases.of(polygons, Symmetries.group(List.of(), body.opposite()), body.opposite(), 0, JOB);
        int sharp = 0;
        for (int nonEmpty = 0; nonEmpty < 60; ) {
            TestSet kind = TestSet.values()[random.nextInt(3)];
            int[] facets = selection(cases, kind);
            if (facets == null) continue;
            List<Mat> exact = Cell.of(body, Selection.of(kind, facets), JOB).vertices();
            if (exact.isEmpty()) continue;
            nonEmpty++;
            CellHull hull = CellHull.of(kind, facets, walls);
            double[][] vertices = exact.stream().map(Floats::of).toArray(double[][]::new);
            for (double[] vertex : vertices) assertHolds(hull, vertex, 3);
            double lowest = lowestCoefficient(vertices);
            assertFalse(hull.exceeds(Math.max(lowest, 0)));
            sharp += lowest > 1e-3 && hull.exceeds(lowest - 1e-7) ? 1 : 0;
            for (int p = kind.size(); p < kind.positions(); p++) {
                int position = p;
                boolean inside = exact.stream().allMatch(w -> body.locate(w.at(kind.vector(position))) < 0);
                assertTrue(inside || !hull.isInside(position));
            }
        }
        assertTrue(sharp > 5, "sharp bounds: " + sharp);
    }

    /** In many directions some corner is as far out as the basis; and so in the slices that planes through it leave. */
    private void assertHolds(CellHull hull, double[] basis, int splits) {
        for (int k = 0; k < 20; k++) {
            double[] way = random.doubles(9, -1, 1).toArray();
            double level = Floats.dot(way, basis) - hull.distance();
            assertTrue(Arrays.stream(hull.corners()).anyMatch(corner -> Floats.dot(way, corner) >= level));
        }
        if (splits == 0) return;
        int[] plane = random.ints(10, -100_000_000, 100_000_000).toArray();
        double value =
                IntStream.range(0, 9).mapToDouble(k -> plane[1 + k] * basis[k]).sum();
        int side = random.nextBoolean() ? 1 : -1;
        plane[0] = (int) (side * Math.ceil(side * value + 1e-5));
        assertHolds(hull.part(plane, side), basis, splits - 1);
    }

    private static double lowestCoefficient(double[][] points) {
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] a : points) {
            for (double[] b : points) {
                for (double[] c : points)
                    lowest = Math.min(lowest, Math.signum(Floats.det(points[0])) * Floats.mixed(a, b, c));
            }
        }
        return lowest;
    }

    private int[] selection(Cases cases, TestSet kind) {
        int[] facets = Cases.none(kind);
        for (int position = 0; position < kind.size(); position++) {
            int[] options = cases.at(kind, facets, position, false);
            if (options.length == 0) return null;
            facets[position] = options[random.nextInt(options.length)];
        }
        return facets;
    }

    @Test
    void aPrismHasItsCorners() {
        assertEquals(100, prism(50).size());
    }

    /** The cuts that find no free bit are left out, so every corner of the prism is still held. */
    @Test
    void aPrismWithMoreWallsThanAWordHasBitsIsHeld() {
        Clipper clipper = prism(150);
        for (int k = 0; k < 150; k++) {
            double angle = (2 * k + 1) * Math.PI / 150;
            double reach = IntStream.range(0, clipper.size())
                    .mapToDouble(v ->
                            Math.cos(angle) * clipper.coordinate(v, 0) + Math.sin(angle) * clipper.coordinate(v, 1))
                    .max()
                    .orElseThrow();
            assertTrue(reach > 0.9 / Math.cos(Math.PI / 150) - 1e-12 && reach < 1, "reach " + reach);
        }
    }

    private static Clipper prism(int sides) {
        Clipper clipper = new Clipper(3);
        clipper.cut(new double[] {-0.5, 0, 0, 1});
        clipper.cut(new double[] {-0.5, 0, 0, -1});
        for (int k = 0; k < sides; k++)
            clipper.cut(new double[] {-0.9, Math.cos(k * 14 * Math.PI / sides), Math.sin(k * 14 * Math.PI / sides), 0});
        return clipper;
    }
}
