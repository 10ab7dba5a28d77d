package org.critlat.engine;

import java.util.List;
import org.critlat.engine.Ruling.Finding;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.hull.DifferenceBody;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/** Decides whether a claimed lattice packs a polytope, and whether any other packs it more densely. */
public final class Judge {
    private Judge() {}

    /**
     * Gives the verdict. At a time limit it may be undecided.
     *
     * @param given its numbers and the polytope's lie in one tower of fields
     * @param tolerance within which a lattice is near-critical, if that verdict is wanted. Bounds that are too far
     *     apart to tell are proved again, more tightly
     * @throws IllegalArgumentException if the basis is singular
     * @throws Stopped only if the job is cancelled
     */
    public static Ruling judge(Request request, LatticeInput given, @Nullable Real tolerance, Job job) {
        Ruling first = rule(request, given, tolerance, job);
        Solution optimum = first.optimum();
        if (tolerance == null
                || !first.mayBeNear(tolerance)
                || optimum.status() != Solution.Grade.BOUNDED
                || optimum.shortfall() != null) return first;
        Real gap = first.fit().reached(tolerance).add(tolerance).subtract(optimum.density());
        if (!Request.isGap(gap)) return first;
        Real rational = gap.enclose(64).lower();
        Ruling second =
                rule(new Request(request.solid(), request.aim(), rational, request.route()), given, tolerance, job);
        return second.optimum().ceiling().compareTo(optimum.ceiling()) < 0 ? second : first;
    }

    private static Ruling rule(Request request, LatticeInput given, @Nullable Real tolerance, Job job) {
        Mat written = given.basis();
        if (written.det().isZero()) throw new IllegalArgumentException("the basis is singular");
        Problem problem = new Problem(request, written);
        Solution solved = Solver.solve(problem, job);
        Solution optimum = solved.withoutCertificate();
        LatticeInput claim = given.oriented()
                ? given
                : given.withBasis(
                        RotationHint.towards(optimum, problem.caliper().norm(), written)
                                .apply(written));
        Fit fit = problem.fit(claim.basis());
        PackedLattice packing = fit.packs()
                ? PackedLattice.of(problem, problem.caliper(), claim.basis()).orElseThrow()
                : null;
        List<Vec> contacts = packing == null ? List.of() : packing.touching();

        Real ceiling = optimum.ceiling();
        Real densest = optimum.status() == Solution.Grade.OPTIMAL ? optimum.density() : Real.ONE;
        if (packing != null && claim.oriented() && fit.density().compareTo(densest) == 0) {
            Statement certificate =
                    optimum.status() == Solution.Grade.OPTIMAL ? solved.certificate() : ofTiling(problem, written, job);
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
        List<Hint> hints = Hints.of(claim, fit, optimum, problem);
        return new Ruling(verdict, claim, fit, contacts, optimum, hints, null);
    }

    /** What the volume of a cell settles by itself. */
    private static Finding inEveryOrientation(Real density, Real attained, Real ceiling) {
        Real error = density.multiply(LatticeInput.CELL_ERROR.multiply(2));
        if (density.subtract(error).compareTo(ceiling) > 0) return Finding.OVERLAP;
        return density.add(error).compareTo(attained) < 0 ? Finding.NOT_CRITICAL : Finding.UNDECIDED;
    }

    /** A lattice that tiles needs no search, and the difference body of a tile is small. */
    private static @Nullable Statement ofTiling(Problem problem, Mat basis, Job job) {
        WholeDifference whole = new WholeDifference(DifferenceBody.of(problem.effigy()), false);
        PackedLattice tiling = PackedLattice.of(problem, whole, basis).orElseThrow();
        return new Certifier(problem)
                .optimal(whole, tiling, tiling, null, job.withoutTimeLimit())
                .certificate();
    }
}
