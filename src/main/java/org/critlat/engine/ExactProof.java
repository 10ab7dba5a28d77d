package org.critlat.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.critlat.algebra.AlgebraException;
import org.critlat.exact.ExactPass;
import org.critlat.exact.Minima;
import org.critlat.exact.Optimum;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.critlat.prove.Denser;
import org.critlat.prove.Prover;
import org.critlat.prove.Unproved;
import org.critlat.search.Candidate;
import org.jspecify.annotations.Nullable;

/** The exact pass and the proof on one body. The candidates need not be the best: the proof finds any that are better. */
final class ExactProof {
    /** The best lattice of an inner body is not yet that of the difference body: it must grow at these points. */
    static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient List<Vec> points;

        Misfit(List<Vec> points) {
            super(null, null, false, false);
            this.points = points;
        }
    }

    /** How often the proof may correct the search. */
    static final int MOST_CORRECTIONS = 200;

    private final Problem problem;
    private final Certifier certifier;
    private final ProofBody arena;
    private final Job job;
    private @Nullable Optimum optimum;

    ExactProof(Problem problem, Certifier certifier, ProofBody arena, Job job) {
        this.problem = problem;
        this.certifier = certifier;
        this.arena = arena;
        this.job = job;
    }

    /** The best lattice that the exact pass has confirmed so far. */
    Optional<PackedLattice> lattice() {
        return Optional.ofNullable(optimum).flatMap(best -> PackedLattice.of(problem, arena, best));
    }

    /**
     * The optimum, proved.
     *
     * @param seen hears of each denser lattice that the proof meets, in the frame
     * @throws Unproved or {@link AlgebraException} if it is out of reach
     */
    Solution run(List<Candidate> candidates, Consumer<double[]> seen) {
        Body body = arena.body();
        List<int[]> symmetries = arena.symmetries();
        List<int[]> group = Symmetries.group(symmetries, body.opposite());
        ExactPass pass = new ExactPass(body, group, problem.ground(), job);
        optimum = pass.best(candidates).orElse(null);
        Prover prover = null;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            Optimum best = optimum;
            PackedLattice found = best == null ? null : fitting(best);
            PackedLattice subject = found == null ? null : subject(found);
            if (found != null && subject != null) {
                if (found.density().equals(Real.ONE)) return certifier.optimal(arena, found, subject, null, job);
                if (job.timeLeft().isPresent()) certifier.unchecked(arena, found);
            }
            if (prover == null) prover = new Prover(body, symmetries, pass.cells(), job);
            try {
                if (best != null && found != null && subject != null) {
                    Proof proof = prover.prove(best.det(), new Minima(body, group, best.basis(), problem.ground()));
                    return certifier.optimal(arena, found, subject, proof, job);
                }
                // The search merges facets that are nearly coplanar. Trying to prove too much finds a true cell.
                double least =
                        candidates.stream().mapToDouble(Candidate::det).min().orElseThrow();
                prover.prove(Real.exactly(least * (1 + 1e-7)), null);
                break;
            } catch (Denser denser) {
                seen.accept(denser.candidate().basis());
                Optimum next = pass.best(List.of(denser.candidate())).orElse(null);
                if (next == null || (best != null && !isLess(next.det(), best.det()))) break;
                optimum = next;
            }
        }
        throw new Unproved(
                optimum == null
                        ? "the exact pass confirmed none of the floating-point lattices"
                        : "there are lattices too close in density to be told apart");
    }

    private PackedLattice fitting(Optimum best) {
        Optional<PackedLattice> lattice = PackedLattice.of(problem, arena, best);
        if (lattice.isPresent()) return held(lattice.get());
        Mat basis = best.basis().multiply(arena.body().toFrame().inverse());
        throw new Misfit(LatticePoints.of(arena.body(), best.basis()).onBoundary().stream()
                .map(basis::at)
                .toList());
    }

    /** The claimed lattice, if it is as dense and packs. */
    private PackedLattice subject(PackedLattice found) {
        Mat claimed = problem.claimed();
        if (claimed == null || problem.density(claimed).compareTo(found.density()) != 0) return found;
        return PackedLattice.of(problem, arena.ruler(), claimed).map(this::held).orElse(found);
    }

    /** A certificate shows a contact by finding it in the inner body. */
    private PackedLattice held(PackedLattice lattice) {
        if (arena instanceof WholeDifference) return lattice;
        Body body = arena.body();
        List<Vec> outside = lattice.touching().stream()
                .map(lattice.placement().basis()::at)
                .filter(point -> body.locate(body.toFrame().at(point)) > 0)
                .toList();
        if (!outside.isEmpty()) throw new Misfit(outside);
        return lattice;
    }

    /** Numbers of unrelated fields that are equal cannot be compared; such a rival is no improvement. */
    private static boolean isLess(Real a, Real b) {
        try {
            return a.compareTo(b) < 0;
        } catch (ArithmeticException tie) {
            return false;
        }
    }
}
