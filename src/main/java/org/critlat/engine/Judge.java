package org.critlat.engine;

import java.util.Comparator;
import java.util.List;
import org.critlat.engine.Ruling.Finding;
import org.critlat.engine.Solution.Grade;
import org.critlat.hull.Reduction;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;

/** Decides whether a claimed lattice packs a polytope, and whether any other packs it more densely. */
public final class Judge {
    private Judge() {}

    /**
     * Gives the verdict. At a time limit it may be undecided.
     *
     * @param basis its numbers and the polytope's lie in one tower of fields
     * @param optimumAfterOverlap whether to solve the polytope even if the lattice does not pack
     * @throws IllegalArgumentException if the basis is singular
     * @throws Stopped only if the job is cancelled
     */
    public static Ruling judge(Polyhedron polytope, Mat basis, Aim mode, boolean optimumAfterOverlap, Job job) {
        if (basis.det().isZero()) throw new IllegalArgumentException("the basis is singular");
        Problem problem = new Problem(polytope, job);
        Body body = problem.body();
        Mat inFrame = basis.multiply(body.toFrame());
        Mat reduction = Reduction.of(inFrame);
        Mat reduced = reduction.multiply(inFrame);
        Vec shortest = shortest(body, reduced);
        Real gauge = body.gauge(reduced.at(shortest));
        boolean packs = gauge.compareTo(Real.ONE) >= 0;
        List<Vec> contacts = packs ? LatticePoints.of(body, reduced).onBoundary() : List.of();
        PackedLattice claimed = new PackedLattice(basis, reduction, contacts, problem.density(basis), null);

        Solution optimum = packs || optimumAfterOverlap
                ? new Solver(problem, polytope.field().max(basis.field()), job).solve(mode)
                : null;
        Finding verdict = Finding.OVERLAP;
        Statement certificate = null;
        if (packs && optimum != null) {
            int order = claimed.density().compareTo(optimum.density());
            if (claimed.density().equals(Real.ONE) || (order == 0 && optimum.status() == Grade.OPTIMAL)) {
                certificate = certify(problem, claimed, optimum, job);
            }
            verdict = certificate != null ? Finding.CRITICAL : order < 0 ? Finding.NOT_CRITICAL : Finding.UNDECIDED;
        }
        return new Ruling(
                verdict,
                polytope,
                problem.difference().polytope(),
                basis,
                claimed.density(),
                reduction.at(shortest),
                gauge,
                claimed.touching(),
                optimum,
                certificate);
    }

    /** Scaled so that its shortest row is on the boundary, a reduced basis leaves few points to try. */
    private static Vec shortest(Body body, Mat reduced) {
        Real bound =
                reduced.rows().stream().map(body::gauge).min(Real::compareTo).orElseThrow();
        LatticePoints points = LatticePoints.of(body, reduced.scale(bound.inverse()));
        List<Vec> rivals = points.isAdmissible() ? points.onBoundary() : points.inside();
        return rivals.stream()
                .min(Comparator.comparing((Vec u) -> body.gauge(reduced.at(u)))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
    }

    /** The proof speaks only of the determinant, so it serves every lattice that attains it. */
    private static Statement certify(Problem problem, PackedLattice claimed, Solution optimum, Job job) {
        Statement proved = claimed.density().equals(Real.ONE) ? null : optimum.certificate();
        Statement certificate =
                Certifier.assemble(problem, claimed, Claim.OPTIMAL, null, proved == null ? null : proved.proof());
        Checker.check(certificate, job.withoutTimeLimit());
        return certificate;
    }
}
