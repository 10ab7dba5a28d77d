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
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.critlat.algebra.AlgebraException;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.SolvedRelation;
import org.critlat.engine.Aim;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.exact.Derivation;
import org.critlat.expression.InputException;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * The density along one parameter, as pieces.
 *
 * <p>Each probe solves one member exactly and gets the {@link Relation} that it obeys. Probes are added between neighbours
 * of different laws until the end between them is settled, and wherever the floating-point search on a finer grid, or a
 * proof, disagrees with the law in force. A run of probes with one law is a piece.
 */
public final class Survey {
    private static final int FIRST_PROBES = 24;
    private static final int CHECKS = 255;
    private static final int PROOFS = 3;
    private static final int MOST_PROBES = 5000;

    /** How far the floating-point search may be from a relation's root, relatively. */
    private static final Real TOLERANCE = Real.of(1, 1_000_000_000);

    /** The time for one elimination if there is no time limit; otherwise it has an eighth of that. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static final Relation PENDING = Relation.unknown(0, "the relation was not reached");

    private final Axis axis;
    private final Members members;
    private final KnownRelations laws;
    private final Ends ends;
    private final Job job;
    private final TreeMap<Real, Probe> probes = new TreeMap<>();
    private final TreeMap<Real, Solution> proofs = new TreeMap<>();
    private final Set<Real> triedProofs = new HashSet<>();
    private @Nullable String limit;

    private Survey(Axis axis, Members members, Duration patience, Job job) {
        this.axis = axis;
        this.members = members;
        this.job = job;
        laws = new KnownRelations(members, patience, job);
        ends = new Ends(members, laws);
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
     * At a time limit the pieces say how far they came. Only cancelling the job throws {@link Stopped}.
     *
     * @param takeAsExact whether rounded decimals are accepted
     * @param checked sees the floating-point results on the fine grid, on any thread
     * @throws InputException if the range holds no exact polytope
     */
    public static List<DensityPiece> of(
            Grid grid, boolean takeAsExact, @Nullable Duration timeLimit, BiConsumer<Real, Solution> checked, Job job) {
        Members members = Members.of(grid, axis(grid), takeAsExact);
        Survey survey = timeLimit == null
                ? new Survey(axis(grid), members, PATIENCE, job)
                : new Survey(axis(grid), members, timeLimit.dividedBy(8), job.withTimeLimit(timeLimit));
        try {
            survey.run(checked);
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            survey.limit = "the time limit was reached";
        }
        return survey.stretches();
    }

    private void run(BiConsumer<Real, Solution> checked) {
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

    private Probe probe(Real at, Job share) {
        try {
            Polyhedron polytope = members.at(at);
            return MemberOptimum.of(polytope, members.ground(), share)
                    .map(stance -> new Probe(at, stance, PENDING, null))
                    .orElseGet(() -> probe(at, Solver.solve(polytope, Aim.EXACT, share)));
        } catch (InputException e) {
            return new Probe(at, null, Relation.NO_BODY, e.getMessage());
        } catch (AlgebraException e) {
            return new Probe(at, null, Relation.unknown(0, "the exact pass is out of reach"), null);
        }
    }

    private static Probe probe(Real at, Solution s) {
        Derivation steps = s.derivation();
        if (steps == null) return new Probe(at, null, Relation.unknown(0, "no exact density was found"), null);
        return new Probe(
                at,
                new MemberOptimum(
                        s.polytope(), s.difference(), steps, s.contacts().size()),
                PENDING,
                null);
    }

    /** Gives new probes their laws, the cheap ones first. A new relation may explain earlier probes too. */
    private void record(List<Probe> found) {
        found.forEach(probe -> probes.put(probe.at(), probe));
        List<Probe> open = found.stream()
                .filter(probe -> probe.stance() != null)
                .sorted(Comparator.comparingInt(probe -> Objects.requireNonNull(probe.stance())
                        .derivation()
                        .basis()
                        .field()
                        .size()))
                .toList();
        for (Probe probe : open) {
            probes.put(probe.at(), probe.with(laws.of(probe.at(), Objects.requireNonNull(probe.stance()))));
        }
        probes.replaceAll((at, probe) -> probe.law().relation() != null || probe.stance() == null
                ? probe
                : laws.known(at, probe.stance()).map(probe::with).orElse(probe));
    }

    /** Values beside those of a fine grid at which the floating-point search disagrees with the law in force. */
    private List<Real> check(BiConsumer<Real, Solution> checked) {
        // The grid takes in the range's halves and quarters, where a curve is likely to have its peaks.
        Real margin = members.share(2L * (CHECKS + 1));
        List<Real> grid = IntStream.range(0, CHECKS)
                .mapToObj(k -> Fractions.simplest(
                        members.lo().add(margin), members.hi().subtract(margin), k, CHECKS))
                .toList();
        List<Boolean> agreed = Members.each("checks", grid, job, (at, share) -> {
            Relation law =
                    Objects.requireNonNull(probes.floorEntry(at)).getValue().law();
            try {
                Solution solution = Solver.solve(members.at(at), Aim.NUMERIC, share);
                if (solution.shortfall() == null) checked.accept(at, solution);
                Bivariate relation = law.relation();
                if (relation == null) return !law.equals(Relation.NO_BODY);
                Polynomial p = relation.at(at);
                Real error = solution.density().multiply(TOLERANCE);
                return p.evaluate(solution.density().subtract(error)).signum()
                        != p.evaluate(solution.density().add(error)).signum();
            } catch (InputException noBody) {
                return law.relation() == null;
            }
        });
        return IntStream.range(0, CHECKS)
                .filter(k -> !agreed.get(k))
                .mapToObj(k -> ends.beside(grid.get(k), 1))
                .toList();
    }

    /**
     * Tries for a proof in each third of each piece that has none; false if there is nothing left to try. The simplest
     * value comes first. It may be special, so only the result at an ordinary one can overrule a law.
     */
    private boolean prove() {
        List<Real> simple = new ArrayList<>();
        List<Real> values = new ArrayList<>();
        List<List<Probe>> runs = runs();
        for (int k = 0; k < runs.size(); k++) {
            Relation law = runs.get(k).get(0).law();
            Real lo = end(runs, k).upper();
            Real third = end(runs, k + 1).lower().subtract(lo).divide(Real.of(PROOFS));
            for (int part = 0; part < PROOFS && law.relation() != null && third.signum() > 0; part++) {
                Real from = lo.add(third.multiply(part));
                Real to = from.add(third);
                if (!proofs(law, from, to).isEmpty()) continue;
                Real value = Fractions.simplest(from, to, 0, 1);
                simple.add(value);
                if (triedProofs.contains(value)) value = ends.beside(value, 1);
                if (triedProofs.add(value)) values.add(value);
            }
        }
        List<Optional<Solution>> solved = Members.each("proofs", values, job, (at, share) -> {
            try {
                return Optional.of(Solver.solve(members.at(at), Aim.EXACT, share));
            } catch (InputException noBody) {
                return Optional.empty();
            }
        });
        List<Probe> found = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            Solution solution = solved.get(k).orElse(null);
            if (solution == null || solution.status() != Solution.Grade.OPTIMAL) continue;
            proofs.put(values.get(k), solution);
            if (!simple.contains(values.get(k))) found.add(probe(values.get(k), solution));
        }
        job.check();
        record(found);
        return !values.isEmpty();
    }

    /** The proofs strictly between two values that bear a law out. */
    private SortedMap<Real, Solution> proofs(Relation law, Real lo, Real hi) {
        SortedMap<Real, Solution> agreeing = new TreeMap<>();
        Bivariate relation = law.relation();
        if (relation == null || lo.compareTo(hi) >= 0) return agreeing;
        for (Map.Entry<Real, Solution> proof :
                proofs.subMap(lo, false, hi, false).entrySet()) {
            Real density = proof.getValue().density();
            if (!relation.holds(proof.getKey(), density)) continue;
            int branch = SolvedRelation.branch(relation, proof.getKey(), density, job.withoutTimeLimit());
            if (branch == law.branch() && proof.getValue().contacts().size() == law.contacts()) {
                agreeing.put(proof.getKey(), proof.getValue());
            }
        }
        return agreeing;
    }

    /** The probes in order, cut wherever the law changes. */
    private List<List<Probe>> runs() {
        List<List<Probe>> runs = new ArrayList<>();
        for (Probe probe : probes.values()) {
            if (runs.isEmpty() || !last(runs).get(0).law().equals(probe.law())) runs.add(new ArrayList<>());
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

    private List<DensityPiece> stretches() {
        if (probes.isEmpty()) probes.put(members.lo(), new Probe(members.lo(), null, PENDING, null));
        List<List<Probe>> runs = runs();
        return IntStream.range(0, runs.size())
                .mapToObj(k -> stretch(runs.get(k), end(runs, k), end(runs, k + 1)))
                .toList();
    }

    private DensityPiece stretch(List<Probe> run, End from, End to) {
        Probe middle = run.get(run.size() / 2);
        Relation law = middle.law();
        Bivariate relation = law.relation();
        SortedMap<Real, Solution> proved = proofs(law, from.upper(), to.lower());
        List<String> missing = new ArrayList<>();
        if (middle.message() != null) missing.add(middle.message());
        if (limit != null) missing.add(limit);
        if (law.trouble() != null) missing.add(law.trouble());
        if (from.exact() == null || to.exact() == null) missing.add("an end is known only between bounds");
        if (relation != null && proved.size() < PROOFS) {
            missing.add("the optimum is proved at " + proved.size() + " values, not " + PROOFS);
        }
        SolvedRelation formula = relation == null || relation.degree() > 2
                ? null
                : SolvedRelation.of(relation, law.branch(), axis.name(), middle.at(), job.withoutTimeLimit());
        DensityPiece.Standing status = law.equals(Relation.NO_BODY)
                ? DensityPiece.Standing.ERROR
                : missing.isEmpty() ? DensityPiece.Standing.SAMPLED : DensityPiece.Standing.INCOMPLETE;
        String message = missing.isEmpty() ? null : String.join("; ", missing);
        return new DensityPiece(from, to, status, relation, formula, law.contacts(), proved, message);
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
