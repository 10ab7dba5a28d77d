package org.critlat.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.critlat.exact.ExactPass;
import org.critlat.exact.Optimum;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Census;
import org.critlat.kernel.work.Job;
import org.critlat.prove.ProofResult;
import org.critlat.prove.Prover;
import org.critlat.search.Candidate;
import org.jspecify.annotations.Nullable;

/** The exact pass and the proof on one body. The candidates need not be the best: the proof finds any that are better. */
final class ExactProof {
    private static final String UNCONFIRMED = "the exact pass confirmed none of the floating-point lattices";

    private final Problem problem;
    private final Certifier certifier;
    private final ProofBody body;
    private final Function<List<Vec>, Outcome> misfit;
    private final ExactPass pass;

    /** The least determinant of the candidates. */
    private final double estimate;

    private @Nullable Optimum optimum;
    private @Nullable UnlistedOptimum proved;

    /**
     * Carries out the exact pass.
     *
     * @param misfit what to do if the body falls short of P - P at some points of the best lattice
     */
    ExactProof(
            Problem problem,
            Certifier certifier,
            ProofBody body,
            List<Candidate> candidates,
            Function<List<Vec>, Outcome> misfit,
            Job job) {
        this.problem = problem;
        this.certifier = certifier;
        this.body = body;
        this.misfit = misfit;
        List<int[]> group = Symmetries.group(body.symmetries(), body.body().opposite());
        estimate = candidates.stream().mapToDouble(Candidate::det).min().orElseThrow();
        pass = new ExactPass(body.body(), group, problem.ground(), job);
        optimum = pass.best(candidates).orElse(null);
    }

    /** The lattice of the exact pass, with no proof that it is densest. */
    Outcome latticeAlone(Job job) {
        PackedLattice lattice = optimum == null
                ? null
                : PackedLattice.of(problem, body, optimum).orElse(null);
        if (lattice == null) return Outcome.stuck(UNCONFIRMED);
        return problem.request().aim() == Aim.UNPROVED
                ? new Outcome.Answered(certifier.numeric(body, lattice))
                : certifier.packing(body, lattice, job);
    }

    /** Tries to prove that the best lattice so far is densest. */
    Outcome prove(Prover prover, Job job) {
        return prove(prover, false, job);
    }

    /** Whether all but the list of critical lattices is proved. */
    boolean isProved() {
        return proved != null;
    }

    /** Adds what the list needs: trees for a body that tiles, a segment, or more of an inner body. */
    Outcome list(Prover prover, Job job) {
        if (proved == null || proved.wantsTrees()) {
            Outcome outcome = prove(prover, true, job);
            if (!(outcome instanceof Outcome.Partial)) return outcome;
        }
        return Objects.requireNonNull(proved).list(certifier, misfit, job);
    }

    /** @param withTrees whether even a lattice that tiles is to get them */
    private Outcome prove(Prover prover, boolean withTrees, Job job) {
        Optimum best = optimum;
        // The search merges facets that are nearly coplanar. Trying to prove too much finds a true cell.
        if (best == null) return corrected(prover.prove(Real.exactly(estimate * (1 + 1e-7)), null, pass.cells(), job));

        PackedLattice found = PackedLattice.of(problem, body, best).orElse(null);
        if (found == null) return misfit.apply(pointsOnBoundary(best));
        PackedLattice subject = subject(found);
        List<Vec> outside = Stream.of(found, subject)
                .distinct()
                .flatMap(this::contactsOutside)
                .toList();
        if (!outside.isEmpty()) return misfit.apply(outside);

        if (found.tiles() && !withTrees) return optimal(found, subject, null, job);
        ProofResult result = prover.prove(best.det(), best.minima(), pass.cells(), job);
        if (!(result instanceof ProofResult.Found closed)) return corrected(result);
        Proof trees = closed.proof();
        // Only version 3 lets a tiling have trees.
        return optimal(
                found,
                subject,
                found.tiles() ? new Proof(trees.symmetries(), trees.first(), trees.second(), true) : trees,
                job);
    }

    private Outcome optimal(PackedLattice found, PackedLattice subject, @Nullable Proof proof, Job job) {
        Outcome outcome = certifier.optimal(body, found, subject, proof, null, job);
        if (outcome instanceof Outcome.Partial partial
                && Objects.requireNonNull(partial.solution().listing()).census() instanceof Census.Undecided open)
            proved = new UnlistedOptimum(problem, body, found, subject, proof, open);
        return outcome;
    }

    /** Takes in the denser lattice that the prover has met, if the exact pass confirms it. */
    private Outcome corrected(ProofResult result) {
        if (result instanceof ProofResult.Stuck stuck) return Outcome.stuck(stuck.reason());
        Optimum next = result instanceof ProofResult.Denser denser
                ? pass.best(denser.candidate(), denser.cell(), denser.face()).orElse(null)
                : null;
        if (next == null || (optimum != null && next.det().compareTo(optimum.det()) >= 0)) {
            return Outcome.stuck(
                    optimum == null ? UNCONFIRMED : "there are lattices too close in density to be told apart");
        }
        optimum = next;
        return new Outcome.Denser();
    }

    /** The lattice that the certificate is to be about: the claimed one, if that is as dense and packs. */
    private PackedLattice subject(PackedLattice found) {
        Mat claimed = problem.claimed();
        if (claimed == null || problem.density(claimed).compareTo(found.density()) != 0) return found;
        return PackedLattice.of(problem, body.packingTest(), claimed).orElse(found);
    }

    /** The points of a lattice that touch the body, in the input's coordinates. */
    private List<Vec> pointsOnBoundary(Optimum lattice) {
        Mat basis = lattice.basis().multiply(body.body().toFrame().inverse());
        return LatticePoints.of(body.body(), lattice.basis()).onBoundary().stream()
                .map(basis::at)
                .toList();
    }

    /** The contacts that an inner body does not reach. A certificate shows a contact by finding it in that body. */
    private Stream<Vec> contactsOutside(PackedLattice lattice) {
        if (body instanceof WholeDifference) return Stream.empty();
        return lattice.touching().stream()
                .map(lattice.placement().basis()::at)
                .filter(point -> body.body().locate(body.body().toFrame().at(point)) > 0);
    }
}
