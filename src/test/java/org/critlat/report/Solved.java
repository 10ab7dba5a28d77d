package org.critlat.report;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.critlat.engine.Mode;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.geometry.Mat;
import org.critlat.io.BuiltIns;
import org.critlat.work.Job;

/** Results to export, each solved once. */
final class Solved {
    private static final Map<String, Entry> KNOWN = new ConcurrentHashMap<>();

    private Solved() {}

    static Entry exactly(String name) {
        return in(Mode.EXACT, name);
    }

    static Entry in(Mode mode, String name) {
        return KNOWN.computeIfAbsent(
                mode + name,
                key -> new Entry(name, Solver.solve(BuiltIns.load(name).polytope(), mode, Job.unlimited())));
    }

    static Entry outOfTime() {
        Job job = Job.unlimited().withTimeLimit(Duration.ofNanos(-1));
        return new Entry("hurried", Solver.solve(BuiltIns.load("octahedron").polytope(), Mode.EXACT, job));
    }

    /** The same polytope with another basis, as an unproved packing. */
    static Entry unproved(Entry entry, Mat basis) {
        Solution s = entry.solution();
        return new Entry(
                entry.name(),
                new Solution(
                        Solution.Status.PACKING,
                        s.polytope(),
                        s.difference(),
                        s.polytope().volume().divide(basis.det().abs()),
                        null,
                        basis,
                        s.contacts(),
                        s.derivation(),
                        null,
                        null,
                        "the proof is incomplete"));
    }

    static List<Entry> ofEveryStatus() {
        Entry exact = exactly("octahedron");
        return List.of(
                exact,
                unproved(exact, exact.solution().basis()),
                in(Mode.BOUNDED, "octahedron"),
                in(Mode.NUMERIC, "dodecahedron"),
                outOfTime());
    }
}
