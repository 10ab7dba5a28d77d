package org.critlat.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.critlat.engine.Fixtures.builtIn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.critlat.Jobs;
import org.critlat.TestClock;
import org.critlat.algebra.Fields;
import org.critlat.catalogue.BuiltIns;
import org.critlat.catalogue.PaperTable;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.engine.Request;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.format.lattice.Lattices;
import org.critlat.judge.Ruling.Finding;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.work.Job;
import org.critlat.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class JudgeTest {
    private static final Job JOB = Job.unlimited();
    private static final Polyhedron OCTAHEDRON = builtIn("octahedron");
    private static final Mat MINKOWSKI =
            PaperTable.row("octahedron", Fields.of(OCTAHEDRON)).lattice();

    /** With one absolute value around each sum of the triacontahedron, as printed in (5.1). */
    private static final String MISPRINTED = """
            tau*|x| <= 3*tau + 2
            tau*|y| <= 3*tau + 2
            tau*|z| <= 3*tau + 2
            |(1/2)*x + (tau/2)*y + ((tau + 1)/2)*z| <= 3*tau + 2
            |((tau + 1)/2)*x + (1/2)*y + (tau/2)*z| <= 3*tau + 2
            |(tau/2)*x + ((tau + 1)/2)*y + (1/2)*z| <= 3*tau + 2
            |x| + |y| + |z| <= 4*tau + 1
            tau*|x| + (1/tau)*|z| <= 4*tau + 1
            (1/tau)*|x| + tau*|y| <= 4*tau + 1
            (1/tau)*|y| + tau*|z| <= 4*tau + 1
            tau*|x| + |y| <= 3*(1 + tau)
            tau*|y| + |z| <= 3*(1 + tau)
            |x| + tau*|z| <= 3*(1 + tau)
            """;

    static List<String> paper() {
        return BuiltIns.paper();
    }

    @ParameterizedTest
    @MethodSource("paper")
    void thePapersLatticesAreCritical(String name) {
        Ruling judgement = Fixtures.judged(name);
        Mat lattice = judgement.claim().basis();
        assertEquals(Finding.CRITICAL, judgement.verdict());
        assertEquals(lattice, judgement.certificate().lattice().basis());
    }

    @Test
    void theMisprintedRhombicosidodecahedronOverlaps() {
        Polyhedron misprinted = Fixtures.parse(MISPRINTED);
        Ruling judgement = judge(
                misprinted,
                PaperTable.row("rhombicosidodecahedron", Fields.of(misprinted)).lattice());
        assertEquals(44, misprinted.facets().size());
        assertEquals(Finding.OVERLAP, judgement.verdict());
        assertEquals(0.917288, judgement.fit().gauge().doubleValue(), 1e-6);
    }

    @Test
    void anyBasisOfAnyOptimalLatticeWillDo() {
        long big = 1_000_000_007;
        Mat skew = new Mat(Vec.of(1, big, 0), Vec.of(0, 1, big), Vec.of(0, 0, 1));
        Mat mirror = new Mat(Vec.of(0, 1, 0), Vec.of(1, 0, 0), Vec.of(0, 0, -1));
        Ruling judgement = judge(
                OCTAHEDRON, skew.transpose().multiply(skew).multiply(MINKOWSKI).multiply(mirror));
        assertEquals(Finding.CRITICAL, judgement.verdict());
        assertEquals(14, Checker.check(judgement.certificate(), JOB).contacts());
    }

    @Test
    void aSlidLatticeInAnotherFieldIsCritical() {
        Polyhedron prism = Fixtures.parse("0 0 0 / 1 0 0 / 0 1 0 / 0 0 1 / 1 0 1 / 0 1 1");
        String slid = "1, -1/2, 0\n1/2, 1/2, 0\ncbrt(2), sqrt(3), 1";
        Ruling judgement = judge(
                prism,
                Lattices.parse("slid", slid.getBytes(UTF_8), Fields.of(prism)).basis());
        assertEquals(Finding.CRITICAL, judgement.verdict());
        assertEquals(Real.of(2, 3), judgement.fit().density());
    }

    @Test
    void aHairEitherWayDecides() {
        Real hair = Real.of(1, 10).pow(60);
        Ruling wide = judge(OCTAHEDRON, MINKOWSKI.scale(Real.ONE.add(hair)));
        assertEquals(Finding.NOT_CRITICAL, wide.verdict());
        assertEquals(Real.of(18, 19), wide.optimum().density());
        assertEquals(Real.of(18, 19), wide.fit().scaledDensity());
        assertNull(wide.certificate());

        Ruling narrow = judge(OCTAHEDRON, MINKOWSKI.scale(Real.ONE.subtract(hair)));
        assertEquals(Finding.OVERLAP, narrow.verdict());
        assertEquals(Real.ONE.subtract(hair), narrow.fit().gauge());
    }

    @Test
    void theWitnessOfAVeryDenseLatticeIsItsShortestVector() {
        Real tiny = Real.of(1, 10).pow(400);
        Mat basis = new Mat(Vec.of(5, 0, 0), Vec.of(5, 0, 0).add(Vec.of(0, 1, 0).scale(tiny)), Vec.of(0, 0, 5));
        Ruling judgement = judge(OCTAHEDRON, basis);
        assertEquals(Finding.OVERLAP, judgement.verdict());
        assertTrue(List.of(Vec.of(1, -1, 0), Vec.of(-1, 1, 0))
                .contains(judgement.fit().shortest()));
        assertEquals(tiny.divide(Real.of(2)), judgement.fit().gauge());
    }

    @Test
    void withoutAProofTheBestLatticeIsUndecided() {
        assertEquals(
                Finding.UNDECIDED,
                Judge.judge(
                                Request.of(OCTAHEDRON, Aim.EXACT),
                                LatticeInput.of(MINKOWSKI),
                                null,
                                Jobs.outOfTimeIn("proof"))
                        .verdict());
        assertEquals(
                Finding.UNDECIDED,
                Judge.judge(Request.of(OCTAHEDRON, Aim.BOUNDED), LatticeInput.of(MINKOWSKI), null, JOB)
                        .verdict());
    }

    @Test
    void roughBoundsThatUseUpTheOvertimeLeaveTimeForTheVerdict() {
        TestClock clock = new TestClock(Duration.ZERO);
        AtomicBoolean usedUp = new AtomicBoolean();
        Job.Listener slowProof = (stage, done, total) -> {
            if (stage.startsWith("proof, gap") && !usedUp.getAndSet(true)) clock.advance(Runner.OVERTIME);
        };
        LatticeInput wide = LatticeInput.of(MINKOWSKI.scale(Real.of(2)));
        Ruling ruling = clock.runner()
                .one(
                        1,
                        Duration.ZERO,
                        job -> Judge.judge(Request.of(OCTAHEDRON, Aim.EXACT), wide, null, job.withListener(slowProof)));
        assertTrue(usedUp.get());
        assertEquals(Finding.NOT_CRITICAL, ruling.verdict());
    }

    @Test
    void aSingularBasisIsRefused() {
        Mat flat = new Mat(Vec.of(1, 2, 3), Vec.of(4, 5, 6), Vec.of(7, 8, 9));
        assertThrows(IllegalArgumentException.class, () -> judge(OCTAHEDRON, flat));
    }

    private static Ruling judge(Polyhedron polytope, Mat basis) {
        return Judge.judge(Request.of(polytope, Aim.EXACT), LatticeInput.of(basis), null, JOB);
    }
}
