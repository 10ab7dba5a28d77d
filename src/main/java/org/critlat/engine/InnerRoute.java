package org.critlat.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.critlat.inner.Refinement;
import org.critlat.inner.Stage;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.certificate.Argument;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.prove.Denser;
import org.critlat.prove.Prover;
import org.critlat.prove.Unproved;
import org.critlat.search.Candidate;
import org.critlat.search.Floats;
import org.critlat.search.Search;

/** Refines an inner body until no rival is left, and proves the result on it. Under a time limit, it proves some on the way. */
final class InnerRoute {
    /** A search in floating point may leave rivals that are denser by this share. */
    private static final double NUMERIC_SLACK = 5e-10;

    /** For a curved body, where local descent does the rest. */
    private static final double CURVED_SLACK = 0.03;

    private static final int MOST_ROUNDS = 200;
    private static final long MOST_NODES = 3_500_000;

    private final Problem problem;
    private final Certifier certifier;
    private final Aim aim;
    private final PointwisePackingTest caliper;
    private final Refinement refinement;
    private final Schedule schedule = new Schedule();

    /** The body's volume in the chart. */
    private final double volume;

    /** The bodies that have been searched, the finest first. */
    private final Deque<Stage> stages = new ArrayDeque<>();

    /** A proof on the inner body would not fit in a gigabyte. */
    private static final class Oversize extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    InnerRoute(Problem problem, Certifier certifier, Aim aim) {
        this.problem = problem;
        this.certifier = certifier;
        this.aim = aim;
        caliper = problem.caliper();
        volume = problem.determinant(caliper.toFrame(), Real.ONE).doubleValue();
        double tolerance = aim == Aim.EXACT ? 0 : Math.min(1e-8, slack(volume) / 200);
        refinement = new Refinement(caliper.norm(), aim == Aim.EXACT, tolerance, det -> det * (1 - slack(det)));
    }

    /** The share by which a rival's determinant is below that of the best lattice. The rest of the gap eases the proof. */
    private double slack(double det) {
        if (aim == Aim.EXACT) return -2 * Search.TIE;
        if (aim == Aim.NUMERIC) return problem.solid() instanceof Polyhedron ? NUMERIC_SLACK : CURVED_SLACK;
        double gap = problem.request().gap().doubleValue();
        double allowed = problem.request().room() - Math.min(0.03 * gap + 2.5e-7, 0.4 * gap);
        return allowed / (volume / det + allowed);
    }

    /** The best lattice so far, in the input's coordinates and for a given ruler. A first search is short, and always made. */
    PackedLattice lattice(PackingTest ruler, Job job) {
        if (stages.isEmpty()) search(job.withoutTimeLimit().withListener((stage, done, total) -> {}));
        return PackedLattice.near(
                problem,
                ruler,
                Floats.multiply(
                        refinement.best(),
                        caliper.toFrame().inverse().multiply(ruler.toFrame()).doubles()));
    }

    /** Hears of a lattice that another route has found. */
    void offer(PackedLattice lattice) {
        refinement.offer(lattice.reduced().multiply(caliper.toFrame()).doubles());
    }

    /** What costs next to nothing: a lattice from a coarse body, and the bound by that body's volume. */
    Solution opening(Job job) {
        Job patient = job.withoutTimeLimit();
        PackedLattice lattice = lattice(caliper, job);
        InnerProofBody inset = new InnerProofBody(refinement.body(), caliper);
        Solution plain = certifier.unchecked(inset, lattice);
        if (aim == Aim.NUMERIC) return plain;
        Real upper = above(lattice, inset.body(), Stage.byVolume(inset.body()) * (1 - 1e-12));
        return upper.equals(Real.ONE)
                ? certifier.packs(inset, lattice, patient)
                : certifier.bounded(inset, lattice, upper, new Argument.Minkowski(), patient);
    }

    /**
     * What was asked for, or with a shortfall the best that the size of a proof allows.
     *
     * @param most the number of facets past which the inner body is not worth having
     * @return empty if it grows past that, or past its limit when there is such a number
     */
    Optional<Solution> run(int most, Job job) {
        Stage stage = search(job);
        if (job.timeLeft().isPresent()) opening(job);
        // The proof is a search too, so once it may take the place of the last one.
        boolean mayPresume = aim == Aim.BOUNDED;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            String remark = String.format(Locale.ROOT, "gap %.1e", gap(stage));
            Job noted = schedule.shortened(job).noting(remark);
            List<Candidate> rivals = stage.rivals();
            if (isPlainlyBounded()) return Optional.of(opening(noted));
            if (!rivals.isEmpty() && (refinement.isFull() || stage.body().size() > most)) break;
            if (!rivals.isEmpty() && schedule.isDue(noted)) {
                secure(noted);
                noted = schedule.shortened(job).noting(remark);
            }
            boolean refined = !rivals.isEmpty() && refinement.refine(rivals, noted);
            if (isPlainlyBounded()) return Optional.of(opening(noted));
            Stage last = refined ? refinement.presumed().orElse(null) : stage;
            try {
                if (last != null && (!refined || mayPresume)) return Optional.of(conclude(last, noted));
            } catch (Denser denser) {
                mayPresume = false;
                if (!refinement.refine(List.of(denser.candidate()), noted) && !refined) break;
            } catch (Oversize oversize) {
                break;
            } catch (ExactProof.Misfit misfit) {
                if (!refinement.admit(misfit.points)) throw new Unproved("facets of P - P lie too nearly in one plane");
            } catch (Unproved failure) {
                if (aim == Aim.EXACT) throw failure;
                if (!refined) return Optional.of(secure(noted).lacking(Shortfalls.unproved(failure)));
                mayPresume = false;
            }
            try {
                stage = search(noted);
            } catch (FacetSums.TooLarge tooLarge) {
                break;
            }
        }
        if (most < Integer.MAX_VALUE) return Optional.empty();
        Solution reached = secure(job);
        boolean enough = aim == Aim.BOUNDED && problem.request().isMetBy(reached);
        return Optional.of(
                enough
                        ? reached
                        : reached.lacking(
                                Shortfalls.tooFine(reached.difference().facets().size(), aim)));
    }

    private Stage search(Job job) {
        stages.push(schedule.searching(() -> refinement.search(job)));
        return stages.element();
    }

    /** Whether the density 1, or the body's volume, is already within the gap of the best lattice. */
    private boolean isPlainlyBounded() {
        if (aim != Aim.BOUNDED) return false;
        double byVolume = Math.min(1, bound(refinement.body(), Stage.byVolume(refinement.body())));
        return byVolume
                < volume / Floats.volume(refinement.best())
                        + 0.99 * problem.request().room();
    }

    /** No rival is left, or none that the body could be rid of. */
    private Solution conclude(Stage stage, Job job) {
        InnerProofBody inset = new InnerProofBody(stage.body(), caliper);
        if (aim == Aim.EXACT) {
            List<Candidate> ties = stage.rivals().stream()
                    .filter(c -> c.det() <= stage.least() * (1 + Search.TIE))
                    .toList();
            if (ties.isEmpty()) throw new Unproved("the search found no lattice");
            return new ExactProof(problem, certifier, inset, job).run(ties, basis -> {});
        }
        PackedLattice lattice = lattice(caliper, job);
        if (aim == Aim.NUMERIC) return certifier.unchecked(inset, lattice);
        return prove(inset, lattice, problem.request().upperFor(lattice.density()), job);
    }

    /** Proves what the search of the finest body has shown, or of a coarser one if need be. */
    private Solution secure(Job job) {
        PackedLattice lattice = lattice(caliper, job);
        for (Stage stage : stages) {
            InnerProofBody inset = new InnerProofBody(stage.body(), caliper);
            if (aim == Aim.NUMERIC) return certifier.unchecked(inset, lattice);
            // Room to spare makes the proof quick.
            for (double spare = 1e-6 + 0.03 * gap(stage); spare < 1; spare *= 10) {
                Real upper = above(lattice, inset.body(), stage.least() / (1 + spare));
                try {
                    return schedule.proving(() -> prove(inset, lattice, upper, job));
                } catch (Denser | Unproved failure) {
                    // The search has missed a rival, or a cell resists; more room may do.
                } catch (Oversize oversize) {
                    break;
                }
            }
        }
        return opening(job);
    }

    private Solution prove(InnerProofBody inset, PackedLattice lattice, Real upper, Job job) {
        if (upper.equals(Real.ONE)) return certifier.packs(inset, lattice, job);
        Prover prover = new Prover(inset.body(), inset.symmetries(), Map.of(), job);
        Real least = problem.determinant(inset.body().toFrame(), upper);
        if (prover.estimate(least) > MOST_NODES) throw new Oversize();
        return certifier.bounded(inset, lattice, upper, prover.prove(least, null), job);
    }

    /** A short decimal for the bound that a determinant gives, and no closer to the lattice than was asked for. */
    private Real above(PackedLattice lattice, Body body, double det) {
        double bound = bound(body, det);
        Real asked = problem.request().upperFor(lattice.density());
        if (bound <= asked.doubleValue()) return asked;
        int places = 2 - (int) Math.floor(Math.log10(bound - lattice.density().doubleValue()));
        return bound < 1 ? Real.of(new BigDecimal(bound).setScale(places, RoundingMode.CEILING)) : Real.ONE;
    }

    private double bound(Body body, double det) {
        return problem.determinant(body.toFrame(), Real.ONE).doubleValue() / det;
    }

    /** Between the best lattice and the bound that could now be proved. */
    private double gap(Stage stage) {
        return Math.max(0, Math.min(1, bound(stage.body(), stage.least())) - volume / Floats.volume(refinement.best()));
    }
}
