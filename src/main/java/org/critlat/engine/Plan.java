package org.critlat.engine;

import static org.critlat.engine.Attempt.BOUNDS_ON_INNER;
import static org.critlat.engine.Attempt.BOUNDS_ON_SMALL_INNER;
import static org.critlat.engine.Attempt.BOUNDS_ON_WHOLE;
import static org.critlat.engine.Attempt.CLOSEST_BOUNDS;
import static org.critlat.engine.Attempt.EXACT_LATTICE;
import static org.critlat.engine.Attempt.FINER_BOUNDS;
import static org.critlat.engine.Attempt.FIRST_BOUND;
import static org.critlat.engine.Attempt.LIST_ON_INNER;
import static org.critlat.engine.Attempt.LIST_ON_WHOLE;
import static org.critlat.engine.Attempt.OPTIMUM_ON_INNER;
import static org.critlat.engine.Attempt.OPTIMUM_ON_WHOLE;
import static org.critlat.engine.Attempt.ROUGH_BOUNDS;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.critlat.kernel.work.Job;

/**
 * The attempts for a request, in order. It follows from the request and from whether its time limit is short, and never
 * from a clock.
 *
 * @param inOvertime those that are made even after a limit, as the first bound always is
 */
record Plan(List<Attempt> attempts, Set<Attempt> inOvertime) {
    private static final List<Attempt> QUICK = List.of(FIRST_BOUND, ROUGH_BOUNDS);
    private static final List<Attempt> BOUNDS = List.of(BOUNDS_ON_WHOLE, FINER_BOUNDS, BOUNDS_ON_INNER, CLOSEST_BOUNDS);
    private static final List<Attempt> OPTIMUM = List.of(OPTIMUM_ON_INNER, OPTIMUM_ON_WHOLE);

    static Plan of(Problem problem, Job job) {
        Plan plan = forOneLattice(problem, job);
        if (!problem.request().allLattices()) return plan;
        List<Attempt> attempts = plan.attempts.stream()
                .flatMap(attempt -> switch (attempt) {
                    case OPTIMUM_ON_INNER -> Stream.of(attempt, LIST_ON_INNER);
                    case OPTIMUM_ON_WHOLE -> Stream.of(attempt, LIST_ON_WHOLE);
                    default -> Stream.of(attempt);
                })
                .toList();
        return new Plan(attempts, plan.inOvertime);
    }

    private static Plan forOneLattice(Problem problem, Job job) {
        Aim aim = problem.request().aim();
        if (aim == Aim.UNPROVED) return new Plan(List.of(EXACT_LATTICE), Set.of());
        if (aim == Aim.NUMERIC) {
            List<Attempt> first = problem.isSmall(job) ? List.of() : List.of(FIRST_BOUND);
            return new Plan(join(first, OPTIMUM, List.of(FIRST_BOUND, CLOSEST_BOUNDS)), Set.of(CLOSEST_BOUNDS));
        }

        if (!problem.request().allowsInnerBody()) {
            List<Attempt> exact = aim == Aim.EXACT ? List.of(EXACT_LATTICE, OPTIMUM_ON_WHOLE) : List.of();
            return new Plan(join(List.of(FIRST_BOUND), exact, List.of(BOUNDS_ON_WHOLE)), Set.of());
        }
        List<Attempt> main = aim == Aim.EXACT ? OPTIMUM : List.of(BOUNDS_ON_WHOLE);
        // Quick attempts that come after the main ones are needed only if those fail or are stopped.
        // Under a short time limit that is likely, so only a small body's main attempts go first.
        boolean hurried = job.isHurried();
        if (problem.isTiny(job) || (!hurried && problem.takesSeconds(job)))
            return new Plan(join(main, QUICK, BOUNDS), Set.of(ROUGH_BOUNDS));
        if (problem.isSmall(job)
                || (!hurried && aim == Aim.BOUNDED && problem.request().allowsLooseCells())) {
            List<Attempt> soon = aim == Aim.EXACT ? main : List.of(BOUNDS_ON_WHOLE, BOUNDS_ON_SMALL_INNER);
            return new Plan(join(List.of(FIRST_BOUND), soon, QUICK, BOUNDS), Set.of(ROUGH_BOUNDS));
        }
        // With heavy numbers and little symmetry the exact pass may never end, so the bounds come before it.
        boolean boundsFirst = problem.hasHeavyNumbers() && !problem.hasManySymmetries();
        return new Plan(boundsFirst ? join(QUICK, BOUNDS, main) : join(QUICK, main, BOUNDS), Set.of(ROUGH_BOUNDS));
    }

    /** The job under which an attempt is made. Without the first bound there might be no result. */
    Job job(Attempt attempt, Job job) {
        return attempt == FIRST_BOUND ? job.essential() : inOvertime.contains(attempt) ? job.overtime() : job;
    }

    /** An attempt that occurs twice keeps its first place. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    private static List<Attempt> join(List<Attempt>... parts) {
        return Stream.of(parts).flatMap(List::stream).distinct().toList();
    }
}
