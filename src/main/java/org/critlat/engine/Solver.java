package org.critlat.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.critlat.algebra.AlgebraException;
import org.critlat.engine.Request.Route;
import org.critlat.hull.DifferenceBody;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.critlat.prove.Unproved;
import org.jspecify.annotations.Nullable;

/** Takes one body to a result by the route that suits it. Whatever stops the work, the result says how far it came. */
public final class Solver {
    /** Past a time limit, a route with nothing to show has this long to prove a coarse bound. */
    private static final Duration LAST_TRY = Duration.ofMillis(900);

    /** And after this long the best result so far is taken, whatever is going on. */
    private static final Duration GRACE = Duration.ofMillis(1500);

    /** Up to this {@link WholeDifference#effort}, an inner body would not save what it costs to find. */
    private static final int CHEAP = 800;

    private final Problem problem;
    private final Request request;
    private final Certifier certifier;

    private Solver(Problem problem) {
        this.problem = problem;
        request = problem.request();
        certifier = new Certifier(problem);
    }

    /** With the usual gap, by the cheapest route. */
    public static Solution solve(Solid solid, Aim aim, Job job) {
        return solve(Request.of(solid, aim), job);
    }

    /** A time limit gives a weaker result with a shortfall. Only cancelling the job throws {@link Stopped}. */
    public static Solution solve(Request request, Job job) {
        return solve(new Problem(request, null), job);
    }

    static Solution solve(Problem problem, Job job) {
        Solver solver = new Solver(problem);
        try {
            return Deadline.hold(job, GRACE, () -> solver.certifier.best().isPresent(), solver::run);
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            return solver.outOfTime();
        }
    }

    private Solution run(Job job) {
        WholeDifference whole = null;
        WholeRoute direct = null;
        try {
            whole = whole(job);
            if (whole == null || !isCheap(whole)) {
                // An inner body that needs most of the facets of the whole is no gain.
                int most = whole == null ? Integer.MAX_VALUE : whole.body().size() * 2 / 3;
                Optional<Solution> solution = inner(most, job);
                if (solution.isPresent()) return solution.get();
            }
            direct = new WholeRoute(problem, certifier, Objects.requireNonNull(whole), job);
            return direct.run();
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            salvage(whole, direct, job.withTimeLimit(LAST_TRY), true);
            throw stopped;
        } catch (Unproved | FacetSums.TooLarge | Rejection failure) {
            boolean isExact = direct != null
                    && direct.lattice()
                            .filter(lattice -> lattice.derivation() != null)
                            .isPresent();
            salvage(whole, direct, job, !isExact);
            return certifier.best().orElseThrow().lacking(Shortfalls.unproved(failure));
        }
    }

    /** The difference body, if it may be of use. */
    private @Nullable WholeDifference whole(Job job) {
        if (!(problem.solid() instanceof Polyhedron p)) return null;
        boolean forProof = request.aim() != Aim.NUMERIC;
        if (request.route() == Route.WHOLE_ONLY)
            return new WholeDifference(DifferenceBody.of(p, job.withoutTimeLimit()), forProof);
        if (request.route() == Route.WHOLE || request.aim() != Aim.BOUNDED) {
            return DifferenceBody.upTo(FacetSums.MOST_FACETS, p, job)
                    .map(d -> new WholeDifference(d, forProof))
                    .orElse(null);
        }
        // An inner body passes over slivers, and needs few facets for a wide gap.
        return DifferenceBody.upTo(CHEAP, p, job)
                .map(d -> new WholeDifference(d, true))
                .filter(whole -> !whole.isSplintered()
                        && (whole.effort() < CHEAP / 8.0 || request.gap().doubleValue() < 1e-3))
                .orElse(null);
    }

    /** A search alone is quick, and finds the best lattice however many are nearly as good. */
    private boolean isCheap(WholeDifference whole) {
        return request.route() != Route.CHEAPEST
                || whole.effort() <= (request.aim() == Aim.NUMERIC ? 3 * CHEAP : CHEAP);
    }

    private Optional<Solution> inner(int most, Job job) {
        try {
            return new InnerRoute(problem, certifier, request.aim()).run(most, job);
        } catch (AlgebraException | Unproved failure) {
            if (request.aim() != Aim.EXACT) throw failure;
            if (most < Integer.MAX_VALUE) return Optional.empty();
            return new InnerRoute(problem, certifier, Aim.BOUNDED)
                    .run(most, job)
                    .map(bounds -> bounds.lacking(Shortfalls.notExact(failure)));
        }
    }

    /**
     * Leaves the certifier with what can still be had: the best lattice so far, and a bound from an inner body.
     *
     * @param forBounds whether bounds are preferred to an exact lattice of which only the packing is proved
     */
    private void salvage(@Nullable WholeDifference whole, @Nullable WholeRoute direct, Job job, boolean forBounds) {
        Aim aim = request.aim() == Aim.NUMERIC ? Aim.NUMERIC : Aim.BOUNDED;
        Job patient = job.withoutTimeLimit();
        PackedLattice lattice = direct == null ? null : direct.lattice().orElse(null);
        boolean wholeOnly = request.route() == Route.WHOLE_ONLY;
        if (whole != null && (lattice != null || wholeOnly)) {
            if (lattice == null) lattice = new InnerRoute(problem, certifier, aim).lattice(whole, job);
            certifier.unchecked(whole, lattice);
            if (aim != Aim.NUMERIC) certifier.packs(whole, lattice, patient);
            if (wholeOnly || !forBounds) return;
        } else if (certifier.best().isPresent()) {
            return;
        }
        InnerRoute coarse = new InnerRoute(problem, certifier, aim);
        if (lattice != null) coarse.offer(lattice);
        coarse.opening(job);
        try {
            coarse.run(Integer.MAX_VALUE, job.timeLeft().isPresent() ? job : job.withTimeLimit(LAST_TRY));
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
        }
    }

    private Solution outOfTime() {
        Solution best = certifier.best().orElseThrow();
        return request.isMetBy(best) ? best : best.lacking(Shortfalls.outOfTime(best, request.aim()));
    }
}
