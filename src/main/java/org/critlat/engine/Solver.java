package org.critlat.engine;

import java.util.function.Consumer;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.work.Job;
import org.critlat.prove.Prover;

/**
 * Takes one body to a result. It makes the attempts of a {@link Plan} in turn and keeps the best result, until one
 * gives what was asked for. Whatever ends the work sooner, the best result so far is returned, and says why.
 */
public final class Solver {
    /** How often a proof may correct the search before its attempt is given up. */
    private static final int MOST_CORRECTIONS = 200;

    private final Problem problem;
    private final WholeRoute whole;
    private final InnerRoute innerBounds;
    private final InnerRoute innerOptimum;

    Solver(Problem problem, Certifier certifier, Job job) {
        this.problem = problem;
        Aim aim = problem.request().aim();
        boolean versionThree = problem.usesVersionThree(job);
        whole = new WholeRoute(problem, certifier);
        innerOptimum = new InnerRoute(problem, certifier, aim, versionThree, Prover.MOST_BYTES);
        innerBounds = aim == Aim.EXACT
                ? new InnerRoute(problem, certifier, Aim.BOUNDED, versionThree, Prover.MOST_BYTES)
                : innerOptimum;
    }

    /** With the usual gap, by the cheapest route. */
    public static Solution solve(Solid solid, Aim aim, Job job) {
        return solve(Request.of(solid, aim), job);
    }

    public static Solution solve(Request request, Job job) {
        return solve(new Problem(request), solution -> {}, job);
    }

    /**
     * Returns the best result that the job allows.
     *
     * @param progress hears of each result that improves on those before, and is not yet the answer
     * @throws Shortfall.NoResult if not even the first bound could be proved
     */
    public static Solution solve(Problem problem, Consumer<Solution> progress, Job job) {
        Plan plan = Plan.of(problem, job.essential());
        return new Solver(problem, new Certifier(problem), job.essential()).follow(plan, progress, job);
    }

    Solution follow(Plan plan, Consumer<Solution> progress, Job job) {
        Solution best = null;
        Shortfall shortfall = null;
        for (Attempt attempt : plan.attempts()) {
            if (best != null && isNeedless(attempt, best)) continue;
            Outcome outcome = settle(attempt, plan.job(attempt, job));
            if (outcome instanceof Outcome.Answered answered) {
                if (shortfall == null || shortfall.cause() != Shortfall.Cause.BUG) return answered.solution();
                return answered.solution().lacking(shortfall, problem.request());
            } else if (outcome instanceof Outcome.Partial partial
                    && partial.solution().improvesOn(best)) {
                best = partial.solution();
                progress.accept(best);
            } else if (outcome instanceof Outcome.Failed failed) {
                shortfall = failed.why().or(shortfall);
            }
        }
        if (shortfall == null)
            shortfall = new Shortfall(Shortfall.Cause.BUG, "no attempt gave the answer, and none failed");
        if (best == null) throw new Shortfall.NoResult(shortfall);
        return best.lacking(shortfall, problem.request());
    }

    /** Makes an attempt, and again for as long as it meets denser lattices. */
    private Outcome settle(Attempt attempt, Job job) {
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            Outcome outcome = Outcome.of(job, () -> make(attempt, job));
            if (!(outcome instanceof Outcome.Denser)) return outcome;
        }
        return Outcome.stuck("the proof keeps finding lattices that seem denser");
    }

    private Outcome make(Attempt attempt, Job job) {
        return switch (attempt) {
            case FIRST_BOUND -> innerBounds.firstBound(job);
            case ROUGH_BOUNDS -> innerBounds.roughBounds(job);
            case FINER_BOUNDS -> innerBounds.finerBounds(job);
            case BOUNDS_ON_WHOLE -> whole.bounds(job);
            case BOUNDS_ON_SMALL_INNER -> innerBounds.answerIfSmall(job);
            case BOUNDS_ON_INNER -> innerBounds.answer(job);
            case CLOSEST_BOUNDS -> innerBounds.closestBounds(job);
            case EXACT_LATTICE -> whole.exactLattice(job);
            case OPTIMUM_ON_INNER -> innerOptimum.optimum(job);
            case OPTIMUM_ON_WHOLE -> whole.optimum(job);
            case LIST_ON_INNER -> innerOptimum.list(job);
            case LIST_ON_WHOLE -> whole.list(job);
        };
    }

    /** Once the optimum is proved, or the bounds are within the gap, no further attempt at bounds is made. */
    private boolean isNeedless(Attempt attempt, Solution best) {
        return attempt.givesBounds()
                && (best.status() == Solution.Grade.OPTIMAL || problem.request().isWithinGap(best));
    }
}
