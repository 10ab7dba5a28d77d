package org.critlat.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.critlat.engine.Ruling.Finding;
import org.critlat.format.LatticeInput;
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
import org.jspecify.annotations.Nullable;

/** Decides whether a claimed lattice packs a polytope, and whether any other packs it more densely. */
public final class Judge {
    private Judge() {}

    /**
     * Gives the verdict. At a time limit it may be undecided.
     *
     * @param given its numbers and the polytope's lie in one tower of fields
     * @param tolerance within which a lattice is near-critical, if that verdict is wanted
     * @throws IllegalArgumentException if the basis is singular
     * @throws Stopped only if the job is cancelled
     */
    public static Ruling judge(Polyhedron polytope, LatticeInput given, Aim mode, @Nullable Real tolerance, Job job) {
        Mat written = given.basis();
        if (written.det().isZero()) throw new IllegalArgumentException("the basis is singular");
        Problem problem = new Problem(polytope, job);
        Solution optimum = new Solver(problem, polytope.field().max(written.field()), job).solve(mode);
        LatticeInput claim = given.oriented()
                ? given
                : given.withBasis(Turn.towards(optimum, written).apply(written));
        Fit fit = fit(problem, claim.basis());
        PackedLattice packing = fit.packs() ? packing(problem, claim.basis()) : null;
        List<Vec> contacts = packing == null ? List.of() : packing.touching();

        Real ceiling = Objects.requireNonNullElse(Ruling.ceiling(optimum), Real.ONE);
        Real densest = optimum.status() == Solution.Grade.OPTIMAL ? optimum.density() : Real.ONE;
        if (packing != null && claim.oriented() && fit.density().compareTo(densest) == 0) {
            Statement certificate = certify(problem, packing, optimum, job);
            return new Ruling(Finding.CRITICAL, claim, fit, contacts, optimum, List.of(), certificate);
        }
        Finding verdict;
        if (tolerance != null && fit.comesWithin(tolerance, ceiling)) {
            verdict = Finding.NEAR_CRITICAL;
        } else if (!claim.oriented()) {
            verdict = inEveryOrientation(fit.density(), optimum.density(), ceiling);
        } else if (packing == null) {
            verdict = Finding.OVERLAP;
        } else {
            verdict = fit.density().compareTo(optimum.density()) < 0 ? Finding.NOT_CRITICAL : Finding.UNDECIDED;
        }
        List<Hint> hints = Hints.of(claim, fit, optimum, basis -> fit(problem, basis));
        return new Ruling(verdict, claim, fit, contacts, optimum, hints, null);
    }

    /** What the volume of a cell settles by itself. */
    private static Finding inEveryOrientation(Real density, Real attained, Real ceiling) {
        Real error = density.multiply(LatticeInput.CELL_ERROR.multiply(2));
        if (density.subtract(error).compareTo(ceiling) > 0) return Finding.OVERLAP;
        return density.add(error).compareTo(attained) < 0 ? Finding.NOT_CRITICAL : Finding.UNDECIDED;
    }

    private static Fit fit(Problem problem, Mat basis) {
        Body body = problem.body();
        Mat inFrame = basis.multiply(body.toFrame());
        Mat reduction = Reduction.of(inFrame);
        Mat reduced = reduction.multiply(inFrame);
        Vec shortest = shortest(body, reduced);
        return new Fit(problem.density(basis), reduction.at(shortest), body.gauge(reduced.at(shortest)));
    }

    private static PackedLattice packing(Problem problem, Mat basis) {
        Mat inFrame = basis.multiply(problem.body().toFrame());
        Mat reduction = Reduction.of(inFrame);
        List<Vec> contacts =
                LatticePoints.of(problem.body(), reduction.multiply(inFrame)).onBoundary();
        return new PackedLattice(basis, reduction, contacts, problem.density(basis), null);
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
