package org.critlat.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.critlat.engine.Fixtures;
import org.critlat.hull.Automorphisms;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.hull.Hull;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.CellHull;
import org.critlat.kernel.cell.Orbits;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.cell.Trilinear;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The floating-point parts, held against their exact counterparts. */
class SearchTest {
    private static final Job JOB = Job.unlimited();

    @Property(tries = 6, shrinking = ShrinkingMode.OFF)
    void roughCellsAndTheirBoundsAgreeWithExactCells(@ForAll long seed) {
        Random random = new Random(seed);
        Body body = body(Fixtures.random(random, 5, 3, random.nextBoolean()));
        Model model = Model.unmerged(body);
        Cases cases = Cases.of(model.patches(), Symmetries.group(List.of(), body.opposite()), body.opposite(), 0, JOB);
        Cone cone = new Cone(model, false);
        for (int nonEmpty = 0; nonEmpty < 40; ) {
            TestSet kind = random.nextBoolean() ? TestSet.FIRST : TestSet.SECOND;
            int[] facets = randomSelection(cases, kind, random);
            if (facets == null) continue;
            List<Mat> exact = Cell.of(body, Selection.of(kind, facets), JOB).vertices();
            double[][] vertices = CellHull.estimate(kind, facets, model.walls()).corners();
            for (double[] w : vertices) {
                assertTrue(
                        exact.stream().anyMatch(vertex -> Floats.norm(Floats.plus(w, -1, Floats.of(vertex))) < 1e-9));
            }
            for (Mat vertex : exact) {
                assertTrue(Arrays.stream(vertices)
                        .anyMatch(w -> Floats.norm(Floats.plus(w, -1, Floats.of(vertex))) < 1e-9));
            }
            if (exact.isEmpty()) continue;
            nonEmpty++;
            double[] point = Floats.mean(Arrays.copyOf(vertices, 1 + random.nextInt(vertices.length)));
            double size = Math.abs(Floats.det(point)) + 1e-9;
            assertFalse(Trilinear.exceeds(vertices, size));
            cone.start(facets);
            assertTrue(cone.narrow(kind, facets, size));
        }
    }

    /** A numeric search leaves each edge to one of its facets. An exact one takes every cell. */
    @ParameterizedTest
    @ValueSource(
            strings = {"423:5/4,9/4", "423:3/2,5/2", "323:3/2,2", "523:5/4,3", "prism:8", "truncated-cuboctahedron"})
    void leavingOutTheCellsOnEdgesDoesNotChangeTheLeastDeterminant(String name) {
        Body body = body(Fixtures.builtIn(name));
        List<Candidate> all = new Search(body, Automorphisms.generators(body), JOB).run();
        assertEquals(all.get(0).det(), new Search(body, null, JOB).run().get(0).det(), 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"dodecahedron, 12, 120", "snub-cube, 74, 48", "prism:5, 12, 40"})
    void roundingToDoublesHidesNeitherFacetsNorSymmetries(String name, int facets, int symmetries) {
        Body rounded = body(Hull.of(Fixtures.builtIn(name).vertices().stream()
                .map(v -> v.map(x -> Real.of(new BigDecimal(x.doubleValue() / 3 + 0.1, MathContext.DECIMAL64))))
                .toList()));
        Model model = Model.of(rounded);
        assertEquals(facets, model.size());
        assertEquals(symmetries, RoughSymmetries.of(model.normals(), 2e-11).size());
    }

    @Test
    void symmetryDoesNotChangeTheLeastDeterminant() {
        Body body = body(Fixtures.builtIn("truncated-tetrahedron"));
        List<Candidate> few = new Search(body, Automorphisms.generators(body), JOB).run();
        List<Candidate> many = new Search(body, new ArrayList<>(), JOB).run();
        assertTrue(many.size() > few.size());
        assertEquals(few.get(0).det(), many.get(0).det(), 1e-12);
    }

    private static int[] randomSelection(Cases cases, TestSet kind, Random random) {
        int[] facets = Cases.none(kind);
        for (int position : Orbits.ORDER) {
            int[] options = cases.at(kind, facets, position);
            if (options.length == 0) return null;
            facets[position] = options[random.nextInt(options.length)];
        }
        return facets;
    }

    private static Body body(Polyhedron polytope) {
        return Frames.round(DifferenceBody.of(polytope).polytope());
    }
}
