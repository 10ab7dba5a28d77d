package org.critlat.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.critlat.algebra.AlgebraException;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.prove.Denser;
import org.critlat.prove.Prover;
import org.critlat.prove.Unproved;
import org.critlat.search.Candidate;
import org.critlat.search.Floats;
import org.critlat.search.Search;
import org.jspecify.annotations.Nullable;

/** Search, exact pass and proof on all of the difference body. */
final class WholeRoute {
    private final Problem problem;
    private final Certifier certifier;
    private final WholeDifference whole;
    private final Job job;
    private final ExactProof exact;

    /** The best floating-point basis so far, in the frame. */
    private double @Nullable [] estimate;

    WholeRoute(Problem problem, Certifier certifier, WholeDifference whole, Job job) {
        this.problem = problem;
        this.certifier = certifier;
        this.whole = whole;
        this.job = job;
        exact = new ExactProof(problem, certifier, whole, job);
    }

    Solution run() {
        List<int[]> symmetries = problem.request().aim() == Aim.EXACT ? whole.symmetries() : null;
        List<Candidate> candidates = new Search(whole.body(), symmetries, job).run();
        if (candidates.isEmpty()) throw new Unproved("the search found no lattice");
        return finish(candidates);
    }

    /** Goes on from the candidates of a search. They need not be the best: the proof finds any that are better. */
    Solution finish(List<Candidate> candidates) {
        candidates.forEach(candidate -> offer(candidate.basis()));
        Aim aim = problem.request().aim();
        if (aim == Aim.NUMERIC) return certifier.unchecked(whole, near());
        if (aim == Aim.BOUNDED) return bounded();
        try {
            return exact.run(candidates, this::offer);
        } catch (AlgebraException | Unproved e) {
            if (exact.lattice().isPresent()) throw new Unproved(String.valueOf(e.getMessage()));
            return bounded().lacking(Shortfalls.notExact(e));
        }
    }

    /** The best lattice so far, if the search has ended. */
    Optional<PackedLattice> lattice() {
        return exact.lattice().or(() -> Optional.ofNullable(estimate).map(basis -> near()));
    }

    private Solution bounded() {
        Prover prover = null;
        for (int round = 0; round < ExactProof.MOST_CORRECTIONS; round++) {
            PackedLattice lattice = near();
            Real upper = problem.request().upperFor(lattice.density());
            if (upper.equals(Real.ONE)) return certifier.packs(whole, lattice, job);
            if (prover == null) prover = new Prover(whole.body(), whole.symmetries(), Map.of(), job);
            try {
                Proof proof = prover.prove(problem.determinant(whole.toFrame(), upper), null);
                return certifier.bounded(whole, lattice, upper, proof, job);
            } catch (Denser denser) {
                if (!offer(denser.candidate().basis())) break;
            }
        }
        throw new Unproved("it keeps finding lattices that seem denser");
    }

    private PackedLattice near() {
        return PackedLattice.near(problem, whole, Objects.requireNonNull(estimate));
    }

    /** Keeps a basis if it is the densest so far, once scaled to pack. */
    private boolean offer(double[] basis) {
        double[] tight = whole.norm().tighten(basis);
        boolean better = estimate == null || Floats.volume(tight) < Floats.volume(estimate) * (1 - Search.TIE);
        if (better) estimate = tight;
        return better;
    }
}
