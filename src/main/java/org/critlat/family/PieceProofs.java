package org.critlat.family;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.critlat.algebra.Fractions;
import org.critlat.engine.Aim;
import org.critlat.engine.Solution;
import org.critlat.expression.InputException;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/** The values at which the pieces of a {@link Survey} are proved: one in each of so many equal parts of a piece. */
final class PieceProofs {
    /** A part of a piece that still lacks a proof, known by its simplest fraction. */
    private record Part(int piece, Relation relation, Real simplest) {}

    private final MemberSolver solver;
    private final Ends ends;
    private final int count;
    private final NavigableMap<Real, Solution> proofs = new ConcurrentSkipListMap<>();
    private final Set<Real> tried = new HashSet<>();
    private final List<Part> open = new ArrayList<>();

    PieceProofs(MemberSolver solver, Ends ends, int count) {
        this.solver = solver;
        this.ends = ends;
        this.count = count;
    }

    /** Notes the parts of a piece that have no proof, and have not been tried. */
    void plan(int piece, Relation relation, Real lo, Real hi) {
        for (int k = 0; k < count && relation.polynomial() != null && lo.compareTo(hi) < 0; k++) {
            Real step = hi.subtract(lo).divide(Real.of(count));
            Real from = lo.add(step.multiply(k));
            Real simplest = Fractions.simplest(from, from.add(step), 0, 1);
            if (between(from, from.add(step), relation).isEmpty() && tried.add(simplest))
                open.add(new Part(piece, relation, simplest));
        }
    }

    /** Makes the proofs that were planned, and tells the watcher of them in order. Returns those that overrule a relation. */
    List<Probe> make(Survey.Watcher watcher, Job job) {
        List<Part> parts = List.copyOf(open);
        open.clear();
        Map<Part, Runnable> news = new HashMap<>();
        Queue<Part> untold = new ArrayDeque<>(parts);
        List<Optional<Probe>> objections = Members.each("proofs", parts, job, (part, share) -> {
            Optional<Map.Entry<Real, Solution>> proof = prove(part, share);
            boolean fits = proof.filter(p -> part.relation.fits(p.getKey(), p.getValue()))
                    .isPresent();
            synchronized (untold) {
                news.put(part, () -> proof.filter(p -> fits)
                        .ifPresent(p -> watcher.proved(part.piece, p.getKey(), p.getValue())));
                while (news.containsKey(untold.peek()))
                    Objects.requireNonNull(news.get(untold.remove())).run();
            }
            return proof.filter(p -> !fits).map(p -> Probe.of(p.getKey(), Optional.of(p.getValue())));
        });
        return objections.stream().flatMap(Optional::stream).toList();
    }

    /** The simplest value may be special, so only the result at an ordinary one beside it can overrule a relation. */
    private Optional<Map.Entry<Real, Solution>> prove(Part part, Job job) {
        return prove(part.simplest, job)
                .filter(proof -> part.relation.fits(proof.getKey(), proof.getValue()))
                .or(() -> prove(ends.beside(part.simplest, 1), job));
    }

    private Optional<Map.Entry<Real, Solution>> prove(Real at, Job job) {
        try {
            Optional<Solution> proof = solver.solve(at, Aim.EXACT, job);
            proof.ifPresent(solution -> proofs.put(at, solution));
            return proof.map(solution -> Map.entry(at, solution));
        } catch (InputException noBody) {
            return Optional.empty();
        }
    }

    /** The proofs strictly between two values that agree with a relation. */
    SortedMap<Real, Solution> between(Real lo, Real hi, Relation relation) {
        SortedMap<Real, Solution> agreeing = new TreeMap<>();
        if (lo.compareTo(hi) >= 0) return agreeing;
        proofs.subMap(lo, false, hi, false).forEach((at, proof) -> {
            if (relation.fits(at, proof)) agreeing.put(at, proof);
        });
        return agreeing;
    }
}
