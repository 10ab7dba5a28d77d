package org.critlat.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.critlat.prove.ProofResult;
import org.critlat.prove.Prover;
import org.critlat.search.Candidate;
import org.critlat.search.Floats;
import org.critlat.search.Leaders;
import org.critlat.search.Search;
import org.jspecify.annotations.Nullable;

/** The attempts on all of the difference body. They share one search. */
final class WholeRoute {
    private final Problem problem;
    private final Certifier certifier;

    /** The best lattices of the search. They need not be the best of all: a proof finds any that are better. */
    private @Nullable List<Candidate> candidates;

    /** The best floating-point basis so far, in the frame. */
    private double @Nullable [] estimate;

    private @Nullable ExactProof exact;
    private @Nullable Prover prover;

    WholeRoute(Problem problem, Certifier certifier) {
        this.problem = problem;
        this.certifier = certifier;
    }

    /** Bounds within the gap, unless an inner body would give them sooner. */
    Outcome bounds(Job job) {
        return searched(forBounds(job), job, whole -> {
            PackedLattice lattice = lattice(whole);
            Real upper = problem.request().upperFor(lattice.density());
            if (upper.equals(Real.ONE)) return certifier.bounded(whole, lattice, upper, null, job);
            ProofResult result =
                    prover(whole, job).prove(problem.determinant(whole.toFrame(), upper), null, Map.of(), job);
            if (result instanceof ProofResult.Found found)
                return certifier.bounded(whole, lattice, upper, found.proof(), job);
            if (result instanceof ProofResult.Stuck stuck) return Outcome.stuck(stuck.reason());
            return result instanceof ProofResult.Denser denser && offer(whole, denser.candidate())
                    ? new Outcome.Denser()
                    : Outcome.stuck("a lattice seems denser, but is not once it packs");
        });
    }

    Outcome exactLattice(Job job) {
        Optional<WholeDifference> difference = problem.whole(job);
        if (difference.isEmpty()) return Outcome.stuck("P - P has over " + FacetSums.MOST_FACETS + " facets");
        return searched(difference, job, whole -> exact(whole, job).latticeAlone(job));
    }

    Outcome optimum(Job job) {
        return searched(
                problem.whole(job),
                job,
                whole -> problem.request().aim() == Aim.NUMERIC
                        ? new Outcome.Answered(certifier.numeric(whole, lattice(whole)))
                        : exact(whole, job).prove(prover(whole, job), job));
    }

    Outcome list(Job job) {
        return exact == null || prover == null || !exact.isProved() ? new Outcome.Skipped() : exact.list(prover, job);
    }

    /**
     * An inner body passes over slivers, bends long facets, regains symmetries, has rational corners, and needs few
     * facets for a wide gap.
     */
    private Optional<WholeDifference> forBounds(Job job) {
        Request request = problem.request();
        if (!request.allowsInnerBody()) return problem.whole(job);
        if (problem.hasHeavyNumbers()) return Optional.empty();
        if (request.route() != Request.Route.CHEAPEST) return problem.whole(job);
        boolean narrow = request.gap().doubleValue() < 1e-3;
        return problem.whole(WholeDifference.CHEAP, job)
                .filter(whole -> !problem.isAwkward(whole) && (narrow || whole.effort() < WholeDifference.CHEAP / 8.0));
    }

    /** Goes on with a step once the search has been made, unless there is no difference body to work on. */
    private Outcome searched(Optional<WholeDifference> difference, Job job, Function<WholeDifference, Outcome> step) {
        if (difference.isEmpty()) return new Outcome.Skipped();
        WholeDifference whole = difference.get();
        if (candidates == null) startFrom(whole, search(whole, job));
        return estimate == null ? Outcome.stuck("the search found no lattice") : step.apply(whole);
    }

    /** A prover that searches has most of its proof by the end. */
    private List<Candidate> search(WholeDifference whole, Job job) {
        Aim aim = problem.request().aim();
        if (aim == Aim.NUMERIC || aim == Aim.UNPROVED)
            return new Search(whole.body(), aim == Aim.NUMERIC ? null : whole.symmetries(), job).run();
        return prover(whole, job).search(new Leaders(Double.POSITIVE_INFINITY, 1), job);
    }

    private Prover prover(WholeDifference whole, Job job) {
        if (prover == null) prover = problem.prover(whole, job);
        return prover;
    }

    void startFrom(WholeDifference whole, List<Candidate> found) {
        candidates = found;
        found.stream().sorted(Comparator.comparingDouble(Candidate::det)).forEach(candidate -> offer(whole, candidate));
    }

    private ExactProof exact(WholeDifference whole, Job job) {
        if (exact == null) {
            Function<List<Vec>, Outcome> overlap = points -> Outcome.stuck("the exact lattice does not pack");
            exact = new ExactProof(problem, certifier, whole, Objects.requireNonNull(candidates), overlap, job);
        }
        return exact;
    }

    private PackedLattice lattice(WholeDifference whole) {
        return PackedLattice.near(problem, whole, Objects.requireNonNull(estimate));
    }

    /** Keeps a candidate's basis if it is the densest so far, once scaled to pack. */
    private boolean offer(WholeDifference whole, Candidate candidate) {
        double[] tight = whole.norm().tighten(candidate.basis());
        boolean better = estimate == null || Floats.volume(tight) < Floats.volume(estimate) * (1 - Search.TIE);
        if (better) estimate = tight;
        return better;
    }
}
