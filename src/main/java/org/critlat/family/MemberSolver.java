package org.critlat.family;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiFunction;
import org.critlat.algebra.AlgebraException;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.engine.Shortfall;
import org.critlat.engine.Solution;
import org.critlat.expression.InputException;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/** Solves the members of a family for a {@link Survey}, on any thread, and keeps what all its pieces draw on. */
final class MemberSolver {
    private final BiFunction<Request, Job, Solution> solver;
    private final Members members;
    private final Densities densities = new Densities();
    private final Set<String> bugs = new ConcurrentSkipListSet<>();

    MemberSolver(BiFunction<Request, Job, Solution> solver, Members members) {
        this.solver = solver;
        this.members = members;
    }

    /**
     * What was asked of a member; empty if the solver falls short of that.
     *
     * @throws InputException if there is no polytope at this value
     */
    Optional<Solution> solve(Real at, Aim aim, Job job) {
        try {
            Solution solution = solver.apply(Request.of(members.at(at), aim), job);
            if (solution.cause() == Shortfall.Cause.BUG) bugs.add(solution.shortfall());
            if (solution.shortfall() == null) {
                densities.add(at, solution.density());
                return Optional.of(solution);
            }
        } catch (Shortfall.NoResult none) {
            if (none.why().cause() == Shortfall.Cause.BUG) bugs.add(none.why().message());
        }
        job.check();
        return Optional.empty();
    }

    /** The exact pass alone will do as a rule. Where it does not, the proof corrects the search. */
    Probe probe(Real at, Job job) {
        try {
            return Probe.of(at, solve(at, Aim.UNPROVED, job).or(() -> solve(at, Aim.EXACT, job)));
        } catch (InputException e) {
            return new Probe(at, null, Relation.NO_BODY, e.getMessage());
        } catch (AlgebraException e) {
            return Probe.of(at, Optional.empty());
        }
    }

    Densities densities() {
        return densities;
    }

    /** The messages of the solver's own faults. */
    Set<String> bugs() {
        return bugs;
    }
}
