package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.engine.PointwisePackingTest;
import org.critlat.engine.Problem;
import org.critlat.engine.Request;
import org.critlat.engine.Solution;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement.Placement;
import org.critlat.kernel.certificate.Statement.Share;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;

/** True evidence for each verdict, and for each check a forgery that only it rejects. */
class VerdictsTest {
    private static final Job JOB = Job.unlimited();

    /** Its difference body is |x| + |y| + |z| <= 2. Its vertex 5 is (1, 0, 0), and vertex 0 is opposite. */
    private static final Polyhedron OCTAHEDRON = Fixtures.builtIn("octahedron");

    private static final Solid BALL = new Superellipsoid(Real.of(2), Real.of(2));
    private static final Vec FIRST = Vec.of(1, 0, 0);
    private static final List<Share> CORNER = List.of(new Share(5, 0, Real.ONE));
    private static final Real HALF = Real.of(1, 2);
    private static final Real HAIR = Real.of(1, 10).pow(60);

    private static Mat cubic(Real edge) {
        return Mat.IDENTITY.scale(edge);
    }

    private static Placement placed(Mat basis) {
        PointwisePackingTest test = new Problem(Request.of(OCTAHEDRON, Aim.EXACT)).packingTest();
        return test.place(basis, test.reduction(basis)).orElseThrow();
    }

    private static Placement with(Placement genuine, Mat basis) {
        return new Placement(basis, genuine.reduction(), List.of(), genuine.planes());
    }

    private static void assertRejects(String reason, Runnable forgery) {
        String message = assertThrows(Rejection.class, forgery::run).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void anOverlapNeedsANonzeroLatticePointStrictlyInside() {
        Verdicts.overlaps(OCTAHEDRON, cubic(Real.ONE), FIRST, HALF, CORNER);
        Mat packs = cubic(Real.of(2));
        assertRejects(
                "no nonzero lattice point",
                () -> Verdicts.overlaps(OCTAHEDRON, packs, FIRST.scale(HALF), HALF, CORNER));
        assertRejects("no nonzero lattice point", () -> Verdicts.overlaps(BALL, packs, Vec.ZERO, HALF, List.of()));
        assertRejects("between 0 and 1", () -> Verdicts.overlaps(OCTAHEDRON, packs, FIRST, Real.ONE, CORNER));
        assertRejects(
                "between 0 and 1", () -> Verdicts.overlaps(OCTAHEDRON, packs, FIRST.negate(), Real.of(-1), CORNER));
        assertRejects("not that mean", () -> Verdicts.overlaps(OCTAHEDRON, packs, FIRST, HALF, CORNER));
    }

    @Test
    void aCurvedBodyIsDecidedToAHair() {
        Mat touching = cubic(Real.of(2));
        Mat tight = cubic(Real.of(2).subtract(HAIR));
        Verdicts.packs(BALL, new Placement(touching, Mat.IDENTITY, List.of(), List.of()), JOB);
        Verdicts.overlaps(BALL, tight, FIRST, HALF, List.of());
        assertRejects("not inside", () -> Verdicts.overlaps(BALL, touching, FIRST, HALF, List.of()));
        assertRejects(
                "does not pack",
                () -> Verdicts.packs(BALL, new Placement(tight, Mat.IDENTITY, List.of(), List.of()), JOB));
    }

    @Test
    void aRivalMustPackAndBeDenser() {
        Placement rival = placed(cubic(Real.of(2)));
        Real more = Real.of(8).add(HAIR);
        Verdicts.tooSparse(more, OCTAHEDRON, rival, JOB);
        assertRejects("not denser", () -> Verdicts.tooSparse(Real.of(8), OCTAHEDRON, rival, JOB));
        assertRejects(
                "does not separate",
                () -> Verdicts.tooSparse(
                        more, OCTAHEDRON, with(rival, cubic(Real.of(2).subtract(HAIR))), JOB));
    }

    @Test
    void onlyACellBelowTheCriticalOneIsTooDense() {
        Verified optimum = Fixtures.solved("octahedron", Aim.EXACT).verified();
        Verdicts.tooDense(Real.of(38, 27).subtract(HAIR), optimum);
        assertRejects("may have it", () -> Verdicts.tooDense(Real.of(38, 27), optimum));
    }

    @Test
    void aNearCriticalLatticeIsNearInScaleAndInDensity() {
        Solution solved = Fixtures.solved("octahedron", Aim.EXACT);
        Verified optimum = solved.verified();
        Placement best = placed(solved.basis());
        Real factor = Real.of(11, 10);
        Mat claimed = solved.basis().scale(factor.inverse());
        Real tenth = Real.of(1, 10);
        Verdicts.nearCritical(claimed, factor, best, tenth, optimum, JOB);
        assertRejects(
                "tolerance of 1",
                () -> Verdicts.nearCritical(claimed, factor, best, tenth.subtract(HAIR), optimum, JOB));
        assertRejects("does not give", () -> Verdicts.nearCritical(claimed, Real.ONE, best, tenth, optimum, JOB));
        Mat tight = solved.basis().scale(Real.ONE.subtract(HAIR));
        assertRejects(
                "does not separate",
                () -> Verdicts.nearCritical(tight, Real.ONE, with(best, tight), tenth, optimum, JOB));
        Mat loose = cubic(Real.of(2));
        assertRejects(
                "of the optimum", () -> Verdicts.nearCritical(loose, Real.ONE, placed(loose), tenth, optimum, JOB));
    }
}
