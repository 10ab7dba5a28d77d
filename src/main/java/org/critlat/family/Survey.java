package org.critlat.family;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.critlat.algebra.AlgebraException;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.engine.Shortfall;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.expression.InputException;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.critlat.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * The density along one parameter, as pieces.
 *
 * <p>Each probe solves one member exactly and gets the {@link Relation} that it obeys. Probes are added between neighbours
 * of different relations until the end between them is settled, and wherever the floating-point search on a finer grid, or a
 * proof, disagrees with the relation in force. A run of probes with one relation is a piece.
 */
public final class Survey {
    private static final int FIRST_PROBES = 24;
    private static final int CHECKS = 255;
    private static final int PROOFS = 3;
    private static final int MOST_PROBES = 5000;

    /** How far the floating-point search may be from a relation's root, relatively. */
    private static final Real TOLERANCE = Real.of(1, 1_000_000_000);

    /** The steps of work that one elimination may take: about a minute's. */
    private static final double PATIENCE = 1e11;

    /** Under a time limit it has these for each second of that, so that one elimination leaves time for the others. */
    private static final double PATIENCE_PER_SECOND = PATIENCE / 60 / 8;

    private static final Relation PENDING = Relation.unknown(0, "the relation was not reached");

    private final BiFunction<Request, Job, Solution> solver;
    private final Axis axis;
    private final Members members;
    private final KnownRelations relations;
    private final Ends ends;
    private final Job job;
    private final TreeMap<Real, Probe> probes = new TreeMap<>();
    private final TreeMap<Real, Solution> proofs = new TreeMap<>();
    private final Set<Real> triedProofs = new HashSet<>();
    /** Why the survey has ended early, if it has. */
    private @Nullable String limit;

    /** The messages of the solver's own faults. They are told with every piece. */
    private final Set<String> bugs = new ConcurrentSkipListSet<>();

    private Survey(BiFunction<Request, Job, Solution> solver, Axis axis, Members members, double patience, Job job) {
        this.solver = solver;
        this.axis = axis;
        this.members = members;
        this.job = job;
        relations = new KnownRelations(members, patience, job);
        ends = new Ends(members, relations);
    }

    /** Throws {@link InputException} unless exactly one parameter varies, and it can stand in a relation */
    public static Axis axis(Grid grid) {
        if (grid.varied().size() != 1) {
            throw new InputException(
                    "a formula runs along one parameter; give that one a range, and any other one value");
        }
        Axis axis = grid.varied().get(0);
        if (axis.name().equals(DensityPiece.DENSITY)) {
            throw new InputException("d stands for the density in a relation; give the parameter another name");
        }
        if (axis.from().compareTo(axis.to()) > 0) {
            throw new InputException("the range of " + axis.name() + " must end above its start");
        }
        return axis;
    }

    /**
     * If the job is stopped, the pieces say how far they came.
     *
     * @param takeAsExact whether rounded decimals are accepted
     * @param timeLimit that of the job, which is shared out among the eliminations
     * @param checked sees the floating-point results on the fine grid, on any thread
     * @throws InputException if the range holds no exact polytope
     */
    public static List<DensityPiece> of(
            Grid grid, boolean takeAsExact, Duration timeLimit, BiConsumer<Real, Solution> checked, Job job) {
        return of(Solver::solve, grid, takeAsExact, timeLimit, checked, job);
    }

    /** With a solver that a test may make faulty. */
    static List<DensityPiece> of(
            BiFunction<Request, Job, Solution> solver,
            Grid grid,
            boolean takeAsExact,
            Duration timeLimit,
            BiConsumer<Real, Solution> checked,
            Job job) {
        double patience = timeLimit.equals(Runner.NO_LIMIT)
                ? PATIENCE
                : Math.max(PATIENCE / 60, PATIENCE_PER_SECOND * timeLimit.toSeconds());
        Survey survey = new Survey(solver, axis(grid), Members.of(grid, axis(grid), takeAsExact), patience, job);
        try {
            job.run(() -> survey.run(checked));
        } catch (Stopped | Shortfall.NoResult | OutOfMemoryError e) {
            survey.limit = Shortfall.of(e).message();
        }
        // Setting out what is known is short work, which must not be lost.
        return Job.unlimited().run(survey::pieces);
    }

    private Survey run(BiConsumer<Real, Solution> checked) {
        Real step = members.share(FIRST_PROBES);
        probe(IntStream.range(0, FIRST_PROBES)
                .mapToObj(k -> members.lo().add(step.multiply(k)))
                .map(start -> Fractions.ordinary(start.add(step.divide(Real.of(3))), start.add(step)))
                .toList());
        probe(List.of(ends.beside(members.lo(), 1), ends.beside(members.hi(), -1)));
        refine();
        probe(check(checked));
        do {
            refine();
        } while (limit == null && prove());
        return this;
    }

    private void refine() {
        while (limit == null) {
            List<Real> wanted = new ArrayList<>();
            List<List<Probe>> runs = runs();
            for (int k = 1; k < runs.size(); k++)
                wanted.addAll(ends.wanted(last(runs.get(k - 1)), runs.get(k).get(0)));
            if (wanted.isEmpty()) return;
            probe(wanted);
            if (probes.size() > MOST_PROBES) limit = "the limit of " + MOST_PROBES + " probes was reached";
        }
    }

    private void probe(List<Real> values) {
        record(Members.each("probes", values, job, this::probe));
    }

    /** The exact pass alone will do as a rule. Where it does not, the proof corrects the search. */
    private Probe probe(Real at, Job share) {
        try {
            Polyhedron polytope = members.at(at);
            return probe(at, solve(polytope, Aim.UNPROVED, share).or(() -> solve(polytope, Aim.EXACT, share)));
        } catch (InputException e) {
            return new Probe(at, null, Relation.NO_BODY, e.getMessage());
        } catch (AlgebraException e) {
            return probe(at, Optional.empty());
        }
    }

    private static Probe probe(Real at, Optional<Solution> solution) {
        MemberOptimum optimum = solution.flatMap(MemberOptimum::of).orElse(null);
        return new Probe(
                at, optimum, optimum == null ? Relation.unknown(0, "no exact density was found") : PENDING, null);
    }

    /** What was asked of a member; empty if the solver falls short of that. */
    private Optional<Solution> solve(Polyhedron member, Aim aim, Job share) {
        try {
            Solution solution = solver.apply(Request.of(member, aim), share);
            if (solution.cause() == Shortfall.Cause.BUG) bugs.add(solution.shortfall());
            if (solution.shortfall() == null) return Optional.of(solution);
        } catch (Shortfall.NoResult none) {
            if (none.why().cause() == Shortfall.Cause.BUG) bugs.add(none.why().message());
        }
        share.check();
        return Optional.empty();
    }

    /** Gives new probes their relations, the cheap ones first. A new relation may explain earlier probes too. */
    private void record(List<Probe> found) {
        found.forEach(probe -> probes.put(probe.at(), probe));
        List<Probe> open = found.stream()
                .filter(probe -> probe.optimum() != null)
                .sorted(Comparator.comparingInt(probe -> Fields.of(Objects.requireNonNull(probe.optimum())
                                .derivation()
                                .basis())
                        .size()))
                .toList();
        for (Probe probe : open) {
            probes.put(probe.at(), probe.with(relations.of(probe.at(), Objects.requireNonNull(probe.optimum()))));
        }
        probes.replaceAll((at, probe) -> probe.relation().polynomial() != null || probe.optimum() == null
                ? probe
                : relations.known(at, probe.optimum()).map(probe::with).orElse(probe));
    }

    /** Values beside those of a fine grid at which the floating-point search disagrees with the relation in force. */
    private List<Real> check(BiConsumer<Real, Solution> checked) {
        // The grid takes in the range's halves and quarters, where a curve is likely to have its peaks.
        Real margin = members.share(2L * (CHECKS + 1));
        List<Real> grid = IntStream.range(0, CHECKS)
                .mapToObj(k -> Fractions.simplest(
                        members.lo().add(margin), members.hi().subtract(margin), k, CHECKS))
                .toList();
        List<Boolean> agreed = Members.each("checks", grid, job, (at, share) -> {
            Relation relation =
                    Objects.requireNonNull(probes.floorEntry(at)).getValue().relation();
            try {
                Solution solution = solve(members.at(at), Aim.NUMERIC, share).orElse(null);
                if (solution == null) return false;
                checked.accept(at, solution);
                Bivariate polynomial = relation.polynomial();
                if (polynomial == null) return !relation.equals(Relation.NO_BODY);
                Polynomial p = polynomial.at(at);
                Real error = solution.density().multiply(TOLERANCE);
                return p.evaluate(solution.density().subtract(error)).signum()
                        != p.evaluate(solution.density().add(error)).signum();
            } catch (InputException noBody) {
                return relation.polynomial() == null;
            }
        });
        return IntStream.range(0, CHECKS)
                .filter(k -> !agreed.get(k))
                .mapToObj(k -> ends.beside(grid.get(k), 1))
                .toList();
    }

    /**
     * Tries for a proof in each third of each piece that has none; false if there is nothing left to try. The simplest
     * value comes first. It may be special, so only the result at an ordinary one can overrule a relation.
     */
    private boolean prove() {
        List<Real> simple = new ArrayList<>();
        List<Real> values = new ArrayList<>();
        List<List<Probe>> runs = runs();
        for (int k = 0; k < runs.size(); k++) {
            Relation relation = runs.get(k).get(0).relation();
            Real lo = end(runs, k).upper();
            Real third = end(runs, k + 1).lower().subtract(lo).divide(Real.of(PROOFS));
            for (int part = 0; part < PROOFS && relation.polynomial() != null && third.signum() > 0; part++) {
                Real from = lo.add(third.multiply(part));
                Real to = from.add(third);
                if (!proofs(relation, from, to).isEmpty()) continue;
                Real value = Fractions.simplest(from, to, 0, 1);
                simple.add(value);
                if (triedProofs.contains(value)) value = ends.beside(value, 1);
                if (triedProofs.add(value)) values.add(value);
            }
        }
        List<Optional<Solution>> solved = Members.each("proofs", values, job, (at, share) -> {
            try {
                return solve(members.at(at), Aim.EXACT, share);
            } catch (InputException noBody) {
                return Optional.empty();
            }
        });
        List<Probe> found = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            Solution solution = solved.get(k).orElse(null);
            if (solution == null) continue;
            proofs.put(values.get(k), solution);
            if (!simple.contains(values.get(k))) found.add(probe(values.get(k), solved.get(k)));
        }
        job.check();
        record(found);
        return !values.isEmpty();
    }

    /** The proofs strictly between two values that agree with a relation. */
    private SortedMap<Real, Solution> proofs(Relation relation, Real lo, Real hi) {
        SortedMap<Real, Solution> agreeing = new TreeMap<>();
        Bivariate polynomial = relation.polynomial();
        if (polynomial == null || lo.compareTo(hi) >= 0) return agreeing;
        for (Map.Entry<Real, Solution> proof :
                proofs.subMap(lo, false, hi, false).entrySet()) {
            Real density = proof.getValue().density();
            if (!polynomial.holds(proof.getKey(), density)) continue;
            int branch = SolvedRelation.branch(polynomial, proof.getKey(), density);
            if (branch == relation.branch() && proof.getValue().contacts().size() == relation.contacts()) {
                agreeing.put(proof.getKey(), proof.getValue());
            }
        }
        return agreeing;
    }

    /** The probes in order, cut wherever the relation changes. */
    private List<List<Probe>> runs() {
        List<List<Probe>> runs = new ArrayList<>();
        for (Probe probe : probes.values()) {
            if (runs.isEmpty() || !last(runs).get(0).relation().equals(probe.relation())) runs.add(new ArrayList<>());
            last(runs).add(probe);
        }
        return runs;
    }

    /** Where run k begins. */
    private End end(List<List<Probe>> runs, int k) {
        if (k == 0) return new End(axis.from(), members.lo(), members.lo());
        if (k == runs.size()) return new End(axis.to(), members.hi(), members.hi());
        return ends.between(last(runs.get(k - 1)), runs.get(k).get(0));
    }

    private List<DensityPiece> pieces() {
        if (probes.isEmpty()) probes.put(members.lo(), new Probe(members.lo(), null, PENDING, null));
        List<List<Probe>> runs = runs();
        return IntStream.range(0, runs.size())
                .mapToObj(k -> piece(runs.get(k), end(runs, k), end(runs, k + 1)))
                .toList();
    }

    private DensityPiece piece(List<Probe> run, End from, End to) {
        Probe middle = run.get(run.size() / 2);
        Relation relation = middle.relation();
        Bivariate polynomial = relation.polynomial();
        SortedMap<Real, Solution> proved = proofs(relation, from.upper(), to.lower());
        List<String> missing = new ArrayList<>(bugs);
        if (middle.message() != null) missing.add(middle.message());
        if (limit != null) missing.add(limit);
        if (relation.trouble() != null) missing.add(relation.trouble());
        if (from.exact() == null || to.exact() == null) missing.add("an end is known only between bounds");
        if (polynomial != null && proved.size() < PROOFS) {
            missing.add("the optimum is proved at " + proved.size() + " values, not " + PROOFS);
        }
        SolvedRelation formula = polynomial == null || polynomial.degree() > 2
                ? null
                : formula(polynomial, relation.branch(), middle.at());
        DensityPiece.Standing status = relation.equals(Relation.NO_BODY)
                ? DensityPiece.Standing.ERROR
                : missing.isEmpty() ? DensityPiece.Standing.SAMPLED : DensityPiece.Standing.INCOMPLETE;
        String message = missing.isEmpty() ? null : String.join("; ", missing);
        return new DensityPiece(from, to, status, polynomial, formula, relation.contacts(), proved, message);
    }

    /** Solving a relation factors it, for which there may be no time. The piece then has the relation alone. */
    private @Nullable SolvedRelation formula(Bivariate polynomial, int branch, Real near) {
        Job overtime = job.overtime();
        try {
            return overtime.run(() -> SolvedRelation.of(polynomial, branch, axis.name(), near));
        } catch (Stopped outOfTime) {
            return null;
        }
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
