package org.critlat.judge;

import static org.critlat.judge.Hint.Likeness.COLUMNS;
import static org.critlat.judge.Hint.Likeness.ROUNDED;
import static org.critlat.judge.Hint.Likeness.SCALED;
import static org.critlat.judge.Hint.Likeness.TURNED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.Tower;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.engine.Request;
import org.critlat.engine.Solver;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.judge.Hint.Likeness;
import org.critlat.judge.Ruling.Finding;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
    private static final Polyhedron CORNER = Fixtures.parse("0 0 0 / 1 0 0 / 0 2 0 / 0 0 3");
    private static final Polyhedron CUBE = Fixtures.builtIn("cube");
    private static final Mat CRITICAL =
            Solver.solve(CORNER, Aim.EXACT, Job.unlimited()).basis();

    /** A rotation by 60 degrees about (1, 1, 1), for rows. */
    private static final Mat ROTATION =
            new Mat(Vec.of(2, 2, -1), Vec.of(-1, 2, 2), Vec.of(2, -1, 2)).scale(Real.of(1, 3));

    @Test
    void eachSlipIsNamed() {
        assertHints(CORNER, CRITICAL);
        assertHints(CORNER, CRITICAL.transpose(), COLUMNS);
        assertHints(CORNER, CRITICAL.multiply(ROTATION), TURNED);
        assertHints(CORNER, CRITICAL.scale(Real.of(7, 3)), SCALED);
        assertHints(CORNER, CRITICAL.multiply(ROTATION).transpose().scale(Real.of(1, 7)), COLUMNS, TURNED, SCALED);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6, 15})
    void roundingHidesNone(int places) {
        assertHints(CORNER, rounded(CRITICAL, places), ROUNDED);
        assertHints(CORNER, rounded(CRITICAL.transpose(), places), COLUMNS);
        assertHints(CORNER, rounded(CRITICAL.multiply(ROTATION), places), TURNED);
        assertHints(CORNER, rounded(CRITICAL.scale(Real.of(10, 7)), places), SCALED);
    }

    @Test
    void anExactFactorIsGivenExactly() {
        Mat small = CRITICAL.scale(new Tower().sqrt(Real.of(1, 8)));
        assertEquals(
                List.of(new Hint(SCALED, "the lattice is critical when scaled by 2*sqrt(2), exactly")),
                judge(CORNER, LatticeInput.of(small), null).hints());
    }

    @Test
    void theTurnIsTheOneThatUndoesTheSlip() {
        Mat slight = new Mat(Vec.of(99, 20, 0), Vec.of(-20, 99, 0), Vec.of(0, 0, 101)).scale(Real.of(1, 101));
        String text = judge(CORNER, LatticeInput.of(CRITICAL.multiply(slight)), null)
                .hints()
                .get(0)
                .text();
        assertTrue(text.contains("turned by 11.421 degrees about (0, 0, -1), to within"), text);
    }

    @Test
    void criticalLatticesThatAreNotCongruentToTheSolversAreFoundToo() {
        Mat stretch = new Mat(Vec.of(1, 0, 0), Vec.of(0, 2, 0), Vec.of(0, 0, 3));
        Mat swap = new Mat(Vec.of(-1, 0, 0), Vec.of(-1, 1, 0), Vec.of(-1, 0, 1));
        Mat image = CRITICAL.multiply(stretch.inverse()).multiply(swap).multiply(stretch);
        assertNotEquals(image.dot(image), CRITICAL.dot(CRITICAL));
        assertEquals(
                Finding.CRITICAL, judge(CORNER, LatticeInput.of(image), null).verdict());
        assertHints(CORNER, image.multiply(ROTATION), TURNED);

        Mat slid = new Mat(Vec.of(14, 0, 0), Vec.of(3, 14, 0), Vec.of(5, 2, 14)).scale(Real.of(1, 7));
        assertHints(CUBE, rounded(slid.multiply(ROTATION), 5), TURNED);
    }

    @Test
    void aWrongLatticeGetsNone() {
        assertHints(CORNER, Mat.IDENTITY);
        assertHints(CUBE, new Mat(Vec.of(2, 0, 0), Vec.of(0, 2, 0), Vec.of(0, 0, 3)));
        assertHints(CORNER, rounded(CRITICAL.add(Mat.IDENTITY.scale(Real.of(1, 70))), 8));
    }

    @Test
    void theToleranceBoundsBothTheFactorAndTheDensity() {
        LatticeInput narrow = LatticeInput.of(Mat.IDENTITY.scale(Real.of(200, 101)));
        assertEquals(Finding.NEAR_CRITICAL, judge(CUBE, narrow, Real.of(1, 100)).verdict());
        assertEquals(Finding.OVERLAP, judge(CUBE, narrow, Real.of(1, 101)).verdict());

        // The full factor is out of reach, but a part of it brings the density close enough.
        LatticeInput wide = LatticeInput.of(Mat.IDENTITY.scale(Real.of(2025, 1000)));
        assertEquals(Finding.NEAR_CRITICAL, judge(CUBE, wide, Real.of(1, 100)).verdict());
        assertEquals(Finding.NOT_CRITICAL, judge(CUBE, wide, Real.of(9, 1000)).verdict());

        LatticeInput tall = LatticeInput.of(new Mat(Vec.of(2, 0, 0), Vec.of(0, 2, 0), Vec.of(0, 0, 4)));
        assertEquals(Finding.NEAR_CRITICAL, judge(CUBE, tall, Real.of(1, 2)).verdict());
        assertEquals(Finding.NOT_CRITICAL, judge(CUBE, tall, Real.of(49, 100)).verdict());
    }

    @Test
    void anUnprovedOptimumMakesNothingNearCritical() {
        LatticeInput claim = LatticeInput.of(rounded(CRITICAL, 9));
        Ruling ruling = Judge.judge(Request.of(CORNER, Aim.NUMERIC), claim, Real.of(1, 100), Job.unlimited());
        assertNotEquals(Finding.NEAR_CRITICAL, ruling.verdict());
        assertTrue(ruling.hints().get(0).text().contains("the best lattice found"));
    }

    private static void assertHints(Polyhedron polytope, Mat basis, Likeness... kinds) {
        List<Hint> hints = judge(polytope, LatticeInput.of(basis), null).hints();
        assertEquals(List.of(kinds), hints.stream().map(Hint::kind).toList(), hints.toString());
    }

    private static Ruling judge(Polyhedron polytope, LatticeInput claim, Real tolerance) {
        return Judge.judge(Request.of(polytope, Aim.EXACT), claim, tolerance, Job.unlimited());
    }

    private static Mat rounded(Mat basis, int places) {
        return basis.map(x ->
                Real.of(new BigDecimal(Fractions.round(x.multiply(Real.of(10).pow(places))), places)));
    }
}
