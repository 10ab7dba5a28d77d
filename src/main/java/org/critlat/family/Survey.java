package org.critlat.family;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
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
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.critlat.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * The density along one parameter, as pieces.
 *
 * <p>Each probe solves one member exactly and gets the {@link Relation} that it obeys. Probes are added between neighbours
 * of different relations until the end between them is settled, and wherever the floating-point search on a finer grid, or a
 * proof, disagrees with the relation in force. A run of probes with one relation is a piece. The pieces are settled from left to right, and then proved.
 */
public final class Survey {
    /** At so many values a piece is proved, unless the caller asks for another number. */
    public static final int USUAL_PROOFS = 3;

    public static final int MOST_PROOFS = 1000;

    private static final int FIRST_PROBES = 24;
    private static final int CHECKS = 255;
    private static final int MOST_PROBES = 5000;

    /** The steps of work that one elimination may take: about a minute's. */
    private static final double PATIENCE = 1e11;

    /** Under a time limit it has these for each second of that, so that one elimination leaves time for the others. */
    private static final double PATIENCE_PER_SECOND = PATIENCE / 60 / 8;

    /**
     * What is asked of a survey.
     *
     * @param takeAsExact whether rounded decimals are accepted
     * @param proofs at how many values each piece is to be proved
     * @param timeLimit that of the job, which is shared out among the eliminations
     * @param checked sees the floating-point results on the fine grid, on any thread
     */
    public record Settings(boolean takeAsExact, int proofs, Duration timeLimit, BiConsumer<Real, Solution> checked) {}

    /** Hears of results as they come, one at a time. Later work can overrule them, though it seldom does. */
    public interface Watcher {
        Watcher NONE = new Watcher() {};

        /** The next piece from the left, with its ends settled and its checks passed, and no proof yet. */
        default void found(DensityPiece piece) {}

        /** All pieces have been found, and the proofs begin. */
        default void foundAll() {}

        /** The next proof from the left, on a piece that is counted from 0. */
        default void proved(int piece, Real at, Solution proof) {}
    }

    private final Axis axis;
    private final Members members;
    private final Settings settings;
    private final MemberSolver solver;
    private final KnownRelations relations;
    private final Ends ends;
    private final PieceProofs proofs;
    private final Job job;
    private final TreeMap<Real, Probe> probes = new TreeMap<>();

    /** The values of the fine grid at which the relation has not been checked yet. */
    private final NavigableSet<Real> unchecked = new TreeSet<>();

    /** By a piece's relation and first probe, since solving a relation is slow. */
    private final Map<List<Object>, SolvedRelation> formulas = new HashMap<>();

    /** Why the survey has ended early, if it has. */
    private @Nullable String limit;

    private Survey(BiFunction<Request, Job, Solution> solve, Grid grid, Settings settings, Job job) {
        this.settings = settings;
        this.job = job;
        axis = axis(grid);
        members = Members.of(grid, axis, settings.takeAsExact);
        solver = new MemberSolver(solve, members);
        double patience = settings.timeLimit.equals(Runner.NO_LIMIT)
                ? PATIENCE
                : Math.max(PATIENCE / 60, PATIENCE_PER_SECOND * settings.timeLimit.toSeconds());
        relations = new KnownRelations(members, patience, job);
        ends = new Ends(members, relations);
        proofs = new PieceProofs(solver, ends, settings.proofs);
        // The grid takes in the range's halves and quarters, where a curve is likely to have its peaks.
        Real margin = members.share(2L * (CHECKS + 1));
        for (int k = 0; k < CHECKS; k++) {
            unchecked.add(
                    Fractions.simplest(members.lo().add(margin), members.hi().subtract(margin), k, CHECKS));
        }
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
     * @throws InputException if the range holds no exact polytope
     */
    public static List<DensityPiece> of(Grid grid, Settings settings, Watcher watcher, Job job) {
        return of(Solver::solve, grid, settings, watcher, job);
    }

    /** With a solver that a test may make faulty. */
    static List<DensityPiece> of(
            BiFunction<Request, Job, Solution> solver, Grid grid, Settings settings, Watcher watcher, Job job) {
        Survey survey = new Survey(solver, grid, settings, job);
        try {
            job.run(() -> survey.run(watcher));
        } catch (Stopped | Shortfall.NoResult | OutOfMemoryError e) {
            survey.limit = Shortfall.of(e).message();
        }
        // Setting out what is known is short work, which must not be lost.
        return Job.unlimited().run(survey::pieces);
    }

    private Survey run(Watcher watcher) {
        Real step = members.share(FIRST_PROBES);
        probe(IntStream.range(0, FIRST_PROBES)
                .mapToObj(k -> members.lo().add(step.multiply(k)))
                .map(start -> Fractions.ordinary(start.add(step.divide(Real.of(3))), start.add(step)))
                .toList());
        probe(List.of(ends.beside(members.lo(), 1), ends.beside(members.hi(), -1)));
        for (int k = 0; k < runs().size() && settle(k); k++) watcher.found(piece(runs(), k));
        if (limit != null) return this;
        watcher.foundAll();
        // Once a proof has overruled a relation, the pieces are no longer those that the watcher has heard of.
        for (Watcher told = watcher; prove(told); told = Watcher.NONE) {
            if (!settle(Integer.MAX_VALUE)) break;
        }
        return this;
    }

    /** Settles the ends of the runs up to a given one, and checks their relations; false if that takes too many probes. */
    private boolean settle(int upTo) {
        // Where time may run out, all ends come before any check, so that the most is known when it does.
        int lastEnd = settings.timeLimit.equals(Runner.NO_LIMIT) ? upTo : Integer.MAX_VALUE;
        while (probes.size() <= MOST_PROBES) {
            List<List<Probe>> runs = runs();
            List<Real> wanted = new ArrayList<>();
            for (int k = 0; k <= lastEnd && k < runs.size() - 1; k++) {
                wanted.addAll(ends.wanted(last(runs.get(k)), runs.get(k + 1).get(0)));
            }
            Set<Real> due = upTo < runs.size() - 1
                    ? unchecked.headSet(runs.get(upTo + 1).get(0).at())
                    : unchecked;
            if (!wanted.isEmpty()) {
                probe(wanted);
            } else if (!due.isEmpty()) {
                probe(check(List.copyOf(due)));
                due.clear();
            } else {
                return true;
            }
        }
        limit = "the limit of " + MOST_PROBES + " probes was reached";
        return false;
    }

    private void probe(List<Real> values) {
        record(Members.each("probes", values, job, solver::probe));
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

    /** Values beside those at which the floating-point search disagrees with the relation in force. */
    private List<Real> check(List<Real> values) {
        List<Boolean> agreed = Members.each("checks", values, job, (at, share) -> {
            Relation relation =
                    Objects.requireNonNull(probes.floorEntry(at)).getValue().relation();
            Bivariate polynomial = relation.polynomial();
            try {
                Solution solution = solver.solve(at, Aim.NUMERIC, share).orElse(null);
                if (solution == null) return false;
                settings.checked.accept(at, solution);
                return polynomial == null
                        ? !relation.equals(Relation.NO_BODY)
                        : Densities.agrees(polynomial, at, solution.density());
            } catch (InputException noBody) {
                return polynomial == null;
            }
        });
        return IntStream.range(0, values.size())
                .filter(k -> !agreed.get(k))
                .mapToObj(k -> ends.beside(values.get(k), 1))
                .toList();
    }

    /** Proves each piece where it lacks a proof. True if one of these overrules a relation, and so has become a probe. */
    private boolean prove(Watcher watcher) {
        List<List<Probe>> runs = runs();
        for (int k = 0; k < runs.size(); k++) {
            proofs.plan(
                    k,
                    runs.get(k).get(0).relation(),
                    end(runs, k).upper(),
                    end(runs, k + 1).lower());
        }
        List<Probe> objections = proofs.make(watcher, job);
        record(objections);
        return !objections.isEmpty();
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
        if (probes.isEmpty()) probes.put(members.lo(), new Probe(members.lo(), null, Relation.PENDING, null));
        List<List<Probe>> runs = runs();
        return IntStream.range(0, runs.size()).mapToObj(k -> piece(runs, k)).toList();
    }

    private DensityPiece piece(List<List<Probe>> runs, int k) {
        List<Probe> run = runs.get(k);
        End from = end(runs, k);
        End to = end(runs, k + 1);
        Probe middle = run.get(run.size() / 2);
        Relation relation = middle.relation();
        Bivariate polynomial = relation.polynomial();
        SortedMap<Real, Real> samples = solver.densities().between(from.upper(), to.lower(), polynomial);
        SortedMap<Real, Solution> proved = proofs.between(from.upper(), to.lower(), relation);
        List<String> missing = new ArrayList<>();
        if (relation.trouble() != null) missing.add(relation.trouble());
        if (from.exact() == null || to.exact() == null) missing.add("an end is known only between bounds");
        if (polynomial != null && proved.size() < settings.proofs) {
            missing.add("the optimum is proved at " + proved.size() + (proved.size() == 1 ? " value" : " values")
                    + ", not " + settings.proofs);
        }
        if (limit != null && (!missing.isEmpty() || unchecked.lower(to.lower()) != null)) missing.add(0, limit);
        if (middle.message() != null) missing.add(0, middle.message());
        missing.addAll(0, solver.bugs());
        DensityPiece.Standing status = relation.equals(Relation.NO_BODY)
                ? DensityPiece.Standing.ERROR
                : missing.isEmpty() ? DensityPiece.Standing.SAMPLED : DensityPiece.Standing.INCOMPLETE;
        return new DensityPiece(
                from,
                to,
                status,
                polynomial,
                formula(run, middle),
                polynomial == null ? null : Densities.rootIndex(polynomial, samples),
                relation.contacts(),
                samples,
                proved,
                missing.isEmpty() ? null : String.join("; ", missing));
    }

    /** Solving a relation factors it, for which there may be no time. The piece then has the relation alone. */
    private @Nullable SolvedRelation formula(List<Probe> run, Probe middle) {
        Relation relation = middle.relation();
        Bivariate polynomial = relation.polynomial();
        if (polynomial == null || polynomial.degree() > 2) return null;
        try {
            return formulas.computeIfAbsent(List.of(relation, run.get(0).at()), key -> job.overtime()
                    .run(() -> SolvedRelation.of(polynomial, relation.branch(), axis.name(), middle.at())));
        } catch (Stopped outOfTime) {
            return null;
        }
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
