package org.critlat.engine;

import static org.critlat.engine.Fixtures.builtIn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.critlat.bench.NearSphere;
import org.critlat.engine.Solution.Grade;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Hull;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.critlat.prove.Denser;
import org.critlat.prove.Prover;
import org.critlat.search.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the solver says when the search is wrong, the input is rounded or the time runs out. */
class SolverTest {
    private static final Job JOB = Job.unlimited();

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "BOUNDED"})
    void theProofCorrectsAWrongSearch(Aim mode) {
        Problem problem = new Problem(Request.of(builtIn("octahedron"), mode), null);
        WholeDifference whole = new WholeDifference(DifferenceBody.of(builtIn("octahedron")), true);
        Prover prover = new Prover(whole.body(), whole.symmetries(), Map.of(), JOB);
        Candidate poor = assertThrows(
                        Denser.class, () -> prover.prove(problem.determinant(whole.toFrame(), Real.of(1, 2)), null))
                .candidate();
        assertTrue(poor.det()
                > 1.001 * problem.determinant(whole.toFrame(), Real.of(18, 19)).doubleValue());

        Solution solution = new WholeRoute(problem, new Certifier(problem), whole, JOB).finish(List.of(poor));
        assertEquals(mode == Aim.EXACT ? Grade.OPTIMAL : Grade.BOUNDED, solution.status());
        assertNull(solution.shortfall());
        assertEquals(18.0 / 19, solution.density().doubleValue(), mode == Aim.EXACT ? 1e-15 : 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"dodecahedron, 6, 0.904508", "cuboctahedron, 9, 0.918367", "cube, 8, 1"})
    void roundedCoordinatesAreBoundedWithinAMillionth(String name, int digits, double density) {
        Solution solution = Solver.solve(Fixtures.turnedAndRounded(name, digits), Aim.BOUNDED, JOB);
        assertEquals(Grade.BOUNDED, solution.status());
        assertNull(solution.shortfall());
        assertTrue(solution.basis().field().isRationals());
        assertEquals(density, solution.density().doubleValue(), 1e-5);
        assertTrue(solution.upper().subtract(solution.density()).compareTo(Real.of(1, 1_000_000)) <= 0);
        assertEquals(
                solution.upper(), Checker.check(solution.certificate(), JOB).upper());
    }

    @ParameterizedTest
    @CsvSource({"5", "10", "12", "30"})
    void aFacetBrokenByAHairChangesLittle(int exponent) {
        Vec apex = Vec.of(1, 1, 1).scale(Real.of(1, 3).add(Real.of(1, 10).pow(exponent)));
        List<Vec> vertices = new ArrayList<>(builtIn("octahedron").vertices());
        vertices.addAll(List.of(apex, apex.negate()));
        Polyhedron polytope = Hull.of(vertices);
        Solution bounded = Solver.solve(polytope, Aim.BOUNDED, JOB);
        assertNull(bounded.shortfall());
        assertEquals(18.0 / 19, bounded.density().doubleValue(), 1e-4);
        Solution exact = Solver.solve(polytope, Aim.EXACT, JOB);
        assertEquals(Grade.OPTIMAL, exact.status(), exact.shortfall());
        assertTrue(exact.density().compareTo(bounded.density()) >= 0
                && exact.density().compareTo(bounded.upper()) <= 0);
    }

    @Test
    void aSlidingOptimumBentByRoundingIsBounded() {
        Polyhedron bent = Fixtures.parse("0 0 0 / 1 0 0 / 0 1 0 / 0 0 1 / 1 0 1 / 0 1 1.000000000001");
        Solution solution = Solver.solve(bent, Aim.BOUNDED, JOB);
        assertNull(solution.shortfall());
        assertEquals(2.0 / 3, solution.upper().doubleValue(), 1e-6);
    }

    /** One face has its lowest point 3e-19 below the optimum, but just outside the cell. */
    @Test
    void aRivalThatFailsByAHairIsRuledOut() {
        Polyhedron nudged =
                Fixtures.parse("-0.999999997 1.000000001 -2.000000002 / -1 2 -1 / -1 -1 -2 / 2 -2 1 / 2 1 -2");
        assertEquals(0.419701387725, Fixtures.optimal(nudged).density().doubleValue(), 1e-8);
    }

    @Test
    void outOfTimeInAProofOfVersionOneItIsAPacking() {
        Solution solution = Solver.solve(Fixtures.versionOne(builtIn("octahedron"), Aim.EXACT), expiringIn("proof"));
        assertEquals(Grade.PACKING, solution.status());
        assertEquals(Real.of(18, 19), solution.density());
        assertEquals(Claim.PACKING, solution.certificate().claim());
        assertTrue(solution.shortfall().contains("time limit"));
    }

    @ParameterizedTest
    @CsvSource({"facet sums", "search", "exact pass", "proof"})
    void outOfTimeABoundIsStillProved(String stage) {
        Solution solution = Solver.solve(builtIn("tetrahedron"), Aim.EXACT, expiringIn(stage));
        assertEquals(Grade.BOUNDED, solution.status());
        assertTrue(solution.shortfall().contains("allow more time"));
        assertEquals(18.0 / 49, solution.density().doubleValue(), 1e-9);
        // The difference body has twenty times the volume, so Minkowski's first theorem gives 2/5.
        assertTrue(Checker.check(solution.certificate(), JOB).upper().doubleValue() < 0.401);
    }

    @ParameterizedTest
    @CsvSource({"facet sums", "search", "exact pass"})
    void outOfTimeEarlierItStillPacks(String stage) {
        Solution solution = Solver.solve(Fixtures.versionOne(NearSphere.of(40), Aim.EXACT), expiringIn(stage));
        assertEquals(Grade.BOUNDED, solution.status());
        assertEquals(Real.ONE, solution.upper());
        assertNotNull(solution.shortfall());
        assertTrue(Checker.check(solution.certificate(), JOB).density().doubleValue() > 0.75);
    }

    @Test
    void aNumericResultOutOfTimeSaysSo() {
        Solution solution = Solver.solve(builtIn("octahedron"), Aim.NUMERIC, JOB.withTimeLimit(Duration.ZERO));
        assertEquals(Grade.NUMERIC, solution.status());
        assertTrue(solution.shortfall().contains("time limit"));
    }

    @Test
    void theCubesBasisIsTheOneAnyoneWouldWrite() {
        assertEquals(
                Mat.IDENTITY.scale(Real.of(2)),
                Fixtures.optimal(builtIn("cube")).basis());
    }

    @Test
    void cancellingGivesNoResult() {
        Job cancelled = JOB.withCancellation(() -> true);
        assertTrue(assertThrows(Stopped.class, () -> Solver.solve(builtIn("cube"), Aim.EXACT, cancelled))
                .cancelled());
    }

    /** Runs out of time at a stage's first report, whatever the clock says. */
    static Job expiringIn(String stage) {
        Job expired = JOB.withTimeLimit(Duration.ofSeconds(-1));
        return JOB.withListener((current, done, total) -> {
            if (current.equals(stage)) expired.check();
        });
    }
}
