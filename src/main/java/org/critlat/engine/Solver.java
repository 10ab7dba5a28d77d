package org.critlat.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.critlat.algebra.AlgebraException;
import org.critlat.engine.Solution.Grade;
import org.critlat.exact.ExactPass;
import org.critlat.exact.Minima;
import org.critlat.exact.Optimum;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Coverage;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.critlat.prove.Denser;
import org.critlat.prove.Prover;
import org.critlat.prove.Unproved;
import org.critlat.search.Candidate;
import org.critlat.search.Descent;
import org.critlat.search.Floats;
import org.critlat.search.Search;
import org.jspecify.annotations.Nullable;

/** Search, exact pass, proof and check for one polytope. Whatever stops one of them, the result says how far they came. */
public final class Solver {
    /** How often the proof may correct the search. */
    private static final int MOST_CORRECTIONS = 200;

    /** The time allowed, past a time limit, for checking the certificate of what was reached. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Problem problem;
    private final Field ground;
    private final Job job;
    /** The best floating-point basis so far, in frame coordinates. */
    private double @Nullable [] estimate;
    /** The best result of the exact pass so far. */
    private @Nullable Optimum optimum;

    /** @param ground holds the polytope's numbers; the result lies in it or in an extension of it */
    Solver(Problem problem, Field ground, Job job) {
        this.problem = problem;
        this.ground = ground;
        this.job = job;
    }

    /** A time limit gives a weaker result with a shortfall. Only cancelling the job throws {@link Stopped}. */
    public static Solution solve(Polyhedron polytope, Aim mode, Job job) {
        return new Solver(new Problem(polytope, job), polytope.field(), job).solve(mode);
    }

    Solution solve(Aim mode) {
        Search search = new Search(problem.body(), mode == Aim.EXACT ? problem.symmetries() : null, job);
        if (!search.isFeasible()) {
            return unsearched(
                    mode,
                    "the difference body has more than " + FacetSums.MOST_FACETS
                            + " facets, too many to search; the lattice is the best that local descent found");
        }
        try {
            List<Candidate> candidates = search.run();
            if (candidates.isEmpty())
                return unsearched(mode, "the search found no lattice; this one is from local descent");
            return finish(mode, candidates);
        } catch (FacetSums.TooLarge e) {
            return unsearched(mode, e.getMessage() + "; the lattice is the best that local descent found");
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            search.leader().ifPresent(leader -> offer(leader.basis()));
            return unsearched(
                    mode, "the time limit was reached in the search; the lattice is the best found until then");
        }
    }

    /** Goes on from the candidates of a search. They need not be the best: the proof finds any that are better. */
    Solution finish(Aim mode, List<Candidate> candidates) {
        candidates.forEach(candidate -> offer(candidate.basis()));
        if (mode == Aim.NUMERIC) return numeric(null);
        try {
            return mode == Aim.EXACT ? exactOrBounded(candidates) : bounded(null);
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            return unproved("the time limit was reached before the proof was complete");
        } catch (Unproved | FacetSums.TooLarge unproved) {
            return unproved("the proof is incomplete: " + unproved.getMessage());
        } catch (Rejection rejection) {
            return unproved("the checker rejected the proof, which is a fault in critlat: " + rejection.getMessage());
        }
    }

    private Solution exactOrBounded(List<Candidate> candidates) {
        try {
            return exact(candidates);
        } catch (AlgebraException e) {
            if (optimum != null) throw new Unproved(String.valueOf(e.getMessage()));
            return bounded("the exact pass is out of reach: " + e.getMessage());
        }
    }

    private Solution exact(List<Candidate> candidates) {
        List<int[]> group = problem.group();
        ExactPass pass = new ExactPass(problem.body(), group, ground, job);
        optimum = pass.best(candidates).orElse(null);
        Prover prover = null;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            Optimum best = optimum;
            if (best != null && best.det().equals(problem.determinant(Real.ONE))) return optimal(best, null);
            if (prover == null) prover = new Prover(problem.body(), problem.symmetries(), pass.cells(), job);
            try {
                if (best != null) {
                    return optimal(
                            best, prover.prove(best.det(), new Minima(problem.body(), group, best.basis(), ground)));
                }
                // The search merges facets that are nearly coplanar. Trying to prove too much finds a true cell.
                prover.prove(Real.exactly(size(Objects.requireNonNull(estimate)) * (1 + 1e-7)), null);
                break;
            } catch (Denser denser) {
                offer(denser.candidate().basis());
                Optimum next = pass.best(List.of(denser.candidate())).orElse(null);
                if (next == null || (best != null && !isLess(next.det(), best.det()))) break;
                optimum = next;
            }
        }
        if (optimum == null) return bounded("the exact pass confirmed none of the floating-point lattices");
        throw new Unproved("there are lattices too close in density to be told apart");
    }

    /** Numbers of unrelated fields that are equal cannot be compared; such a rival is no improvement. */
    private static boolean isLess(Real a, Real b) {
        try {
            return a.compareTo(b) < 0;
        } catch (ArithmeticException tie) {
            return false;
        }
    }

    private Solution optimal(Optimum best, @Nullable Proof proof) {
        return certified(Claim.OPTIMAL, PackedLattice.of(problem, best), null, proof, null, job);
    }

    /** The upper bound has seven decimal places, and lies between 8e-7 and 9e-7 above the density unless it is 1. */
    private Solution bounded(@Nullable String shortfall) {
        Prover prover = null;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            double[] best = Objects.requireNonNull(estimate);
            PackedLattice packing = PackedLattice.near(problem, best);
            long steps = packing.density().multiply(10_000_000).floor().longValueExact() + 9;
            Real upper = Real.of(Math.min(steps, 10_000_000), 10_000_000);
            Proof proof = null;
            if (!upper.equals(Real.ONE)) {
                if (prover == null) prover = new Prover(problem.body(), problem.symmetries(), Map.of(), job);
                try {
                    proof = prover.prove(problem.determinant(upper), null);
                } catch (Denser denser) {
                    if (offer(denser.candidate().basis())) continue;
                    break;
                }
            }
            return certified(Claim.BOUNDED, packing, upper, proof, shortfall, job);
        }
        throw new Unproved("it keeps finding lattices that seem denser");
    }

    /** Keeps a basis if it is the densest so far, once scaled to pack. */
    private boolean offer(double[] basis) {
        double[] tight = problem.gauge().tighten(basis);
        boolean better = estimate == null || size(tight) < size(estimate) * (1 - Search.TIE);
        if (better) estimate = tight;
        return better;
    }

    private static double size(double[] basis) {
        return Math.abs(Floats.det(basis));
    }

    /** The result when the search did not finish. */
    private Solution unsearched(Aim mode, String shortfall) {
        offer(Descent.best(problem.gauge()));
        return mode == Aim.NUMERIC ? numeric(shortfall) : unproved(shortfall);
    }

    private Solution numeric(@Nullable String shortfall) {
        return solution(
                Grade.NUMERIC,
                PackedLattice.near(problem, Objects.requireNonNull(estimate)),
                null,
                null,
                null,
                shortfall);
    }

    /** The best lattice so far, with no bound on the others but the density 1. */
    private Solution unproved(String shortfall) {
        Optimum best = optimum;
        PackedLattice packing = best == null
                ? PackedLattice.near(problem, Objects.requireNonNull(estimate))
                : PackedLattice.of(problem, best);
        Claim claim = best == null ? Claim.BOUNDED : Claim.PACKING;
        Real upper = best == null ? Real.ONE : null;
        try {
            return certified(claim, packing, upper, null, shortfall, job.withAtLeast(GRACE));
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            return solution(
                    status(claim),
                    packing,
                    upper,
                    null,
                    null,
                    shortfall + "; there was no time to check a certificate");
        }
    }

    /** The one way to a result with a certificate: its status is the claim that the checker accepted. */
    private Solution certified(
            Claim claim,
            PackedLattice packing,
            @Nullable Real upper,
            @Nullable Proof proof,
            @Nullable String shortfall,
            Job checking) {
        Statement certificate = Certifier.assemble(problem, packing, claim, upper, proof);
        Coverage coverage = Checker.check(certificate, checking).coverage();
        return solution(status(claim), packing, upper, certificate, coverage, shortfall);
    }

    private static Grade status(Claim claim) {
        return switch (claim) {
            case OPTIMAL -> Grade.OPTIMAL;
            case BOUNDED -> Grade.BOUNDED;
            case PACKING -> Grade.PACKING;
        };
    }

    private Solution solution(
            Grade status,
            PackedLattice packing,
            @Nullable Real upper,
            @Nullable Statement certificate,
            @Nullable Coverage coverage,
            @Nullable String shortfall) {
        return new Solution(
                status,
                problem.polytope(),
                problem.difference().polytope(),
                packing.density(),
                upper,
                packing.basis(),
                packing.derivation() == null ? packing.nearlyTouching(problem) : packing.touching(),
                packing.derivation(),
                certificate,
                coverage,
                shortfall);
    }
}
