package org.critlat.engine;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.engine.Solution.Grade;
import org.critlat.exact.Derivation;
import org.critlat.kernel.certificate.Argument;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Coverage;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/** The one way from a lattice and a proof to a result: its status is the claim that the checker has accepted. */
final class Certifier {
    private static final int PLACES = 40;

    private final Problem problem;
    private @Nullable Checker checker;

    /** The result to give if the work is cut short. */
    private volatile @Nullable Solution best;

    Certifier(Problem problem) {
        this.problem = problem;
    }

    /** The most telling result so far. */
    Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    /** A result that rests on floating point, or on the solver's own exact test that the lattice packs. */
    Solution unchecked(ProofBody arena, PackedLattice lattice) {
        Grade grade = problem.request().aim() == Aim.NUMERIC ? Grade.NUMERIC : Grade.of(lattice.weakestClaim());
        return keep(solution(grade, arena, lattice, grade == Grade.BOUNDED ? Real.ONE : null, null, null));
    }

    /** That the lattice packs, and nothing about others. */
    Solution packs(ProofBody arena, PackedLattice lattice, Job job) {
        Claim claim = lattice.weakestClaim();
        return checked(claim, arena, lattice, lattice, claim == Claim.BOUNDED ? Real.ONE : null, null, job);
    }

    Solution bounded(ProofBody arena, PackedLattice lattice, Real upper, @Nullable Argument proof, Job job) {
        return checked(Claim.BOUNDED, arena, lattice, lattice, upper, proof, job);
    }

    /** A proof speaks only of the determinant, so it serves a certificate about any lattice that attains it. */
    Solution optimal(ProofBody arena, PackedLattice found, PackedLattice subject, @Nullable Argument proof, Job job) {
        return checked(Claim.OPTIMAL, arena, found, subject, null, proof, job);
    }

    private Solution checked(
            Claim claim,
            ProofBody arena,
            PackedLattice shown,
            PackedLattice subject,
            @Nullable Real upper,
            @Nullable Argument proof,
            Job job) {
        if (checker == null) checker = new Checker(problem.solid(), job);
        Derivation d = subject.derivation();
        Statement certificate = new Statement(
                "",
                claim,
                new Statement.Shape(problem.solid(), problem.volume()),
                density(subject.density(), upper),
                subject.placement(),
                d == null ? null : new Statement.Steps(d.selection(), d.origin(), d.directions(), d.parameters()),
                arena instanceof WholeDifference
                                || proof != null
                                || !subject.placement().contacts().isEmpty()
                        ? arena.core(job)
                        : null,
                proof);
        Verified verified = checker.verify(certificate, job);
        return keep(solution(Grade.of(verified.claim()), arena, shown, upper, certificate, verified.coverage()));
    }

    private Statement.Density density(Real value, @Nullable Real upper) {
        BigDecimal decimal =
                new BigDecimal(value.multiply(Real.of(10).pow(PLACES)).floor(), PLACES);
        return problem.solid() instanceof Polyhedron
                ? new Statement.Density(value, decimal.toPlainString(), MinimalPolynomial.of(value), upper)
                : new Statement.Density(value, "", List.of(), upper);
    }

    private Solution solution(
            Grade grade,
            ProofBody arena,
            PackedLattice lattice,
            @Nullable Real upper,
            @Nullable Statement certificate,
            @Nullable Coverage coverage) {
        return new Solution(
                grade,
                problem.solid(),
                problem.effigy(),
                arena.shape(),
                arena instanceof WholeDifference,
                lattice.density(),
                upper,
                lattice.placement().basis(),
                lattice.derivation() == null ? lattice.nearlyTouching(arena.ruler()) : lattice.touching(),
                lattice.derivation(),
                certificate,
                coverage,
                null);
    }

    /** A lower ceiling wins; under the same, an exact lattice; and then the later result, unless it has no certificate. */
    private Solution keep(Solution next) {
        Comparator<Solution> worth = Comparator.comparing(Solution::ceiling, Comparator.reverseOrder())
                .thenComparing(s -> s.derivation() != null)
                .thenComparing(s -> s.certificate() != null);
        Solution kept = best;
        if (kept == null || worth.compare(next, kept) >= 0) best = next;
        return next;
    }
}
