package org.critlat.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.critlat.Jobs;
import org.critlat.bench.Exports;
import org.critlat.catalogue.BuiltIns;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Forgery;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which version of the format a proof takes, and what the newest spares. */
@Execution(ExecutionMode.CONCURRENT)
class ProofFormatTest {
    private static final Job JOB = Job.unlimited();
    private static final Polyhedron LOPSIDED = Fixtures.parse("0 0 0 / 3 0 0 / 0 3 0 / 0 0 3 / 2 2 1");

    private static Statement certificate(Polyhedron polytope, Aim aim, int version, Job job) {
        Request request = new Request(polytope, aim, Real.of(1, 1_000_000), Request.Route.CHEAPEST, version);
        Solution solution = Solver.solve(request, job);
        assertNull(solution.shortfall());
        return solution.certificate();
    }

    @Test
    void versionTwoKeepsToTheOlderRulesAndFindsTheSameOptimum() {
        Statement old = certificate(LOPSIDED, Aim.EXACT, 2, JOB);
        Statement newest = certificate(LOPSIDED, Aim.EXACT, 3, JOB);
        assertEquals(1, Forgery.read(Forgery.write(old, false)).version());
        assertEquals(3, newest.version());
        assertEquals(old.density().polynomial(), newest.density().polynomial());
        assertEquals(old.density().decimal(), newest.density().decimal());
        assertEquals(
                2,
                certificate(Fixtures.turnedAndRounded("cuboctahedron", 9), Aim.BOUNDED, 2, JOB)
                        .version());
    }

    @Test
    void builtInAndTinySymmetricPolytopesKeepVersionOne() {
        Request request = Request.of(BuiltIns.load("johnson:1"), null, null, Request.NEWEST_VERSION);
        assertEquals(1, Solver.solve(request, JOB).certificate().version());
        assertEquals(
                1,
                certificate(Fixtures.builtIn("dodecahedron"), Aim.EXACT, 3, JOB).version());
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "BOUNDED"})
    void theBytesDoNotDependOnTheThreads(Aim aim) {
        Polyhedron polytope = aim == Aim.EXACT ? LOPSIDED : Fixtures.turnedAndRounded("prism:5", 6);
        assertArrayEquals(
                Forgery.write(certificate(polytope, aim, 3, JOB), false),
                Forgery.write(certificate(polytope, aim, 3, Jobs.threaded(4)), false));
    }

    /** The densities are those of the polygons' best lattice packings in the plane. */
    @ParameterizedTest
    @CsvSource({"5, 0.817256", "8, 0.906163"})
    void aSlidingOptimumThatIsRoundedNeedsNoExactCell(int sides, double density) {
        Polyhedron prism = Fixtures.parse(Exports.table(Exports.Shape.PRISM, sides, 6, sides));
        Statement bounded = certificate(prism, Aim.BOUNDED, 3, JOB);
        assertEquals(density, bounded.density().upper().doubleValue(), 1e-5);
        assertTrue(Checker.check(bounded, JOB).coverage().tightCells() < 10);
    }
}
