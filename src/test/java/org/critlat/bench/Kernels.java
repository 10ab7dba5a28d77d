package org.critlat.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.critlat.algebra.Fields;
import org.critlat.catalogue.BuiltIns;
import org.critlat.engine.Aim;
import org.critlat.engine.Solver;
import org.critlat.exact.ExactPass;
import org.critlat.hull.Automorphisms;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.work.Job;
import org.critlat.prove.Prover;
import org.critlat.search.Candidate;
import org.critlat.search.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each stage on one thread, warm: for the snub cube, unless the name says otherwise. */
@State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC"})
public class Kernels {
    private final Job job = Job.unlimited();
    private final Polyhedron snub = BuiltIns.load("snub-cube").polytope();
    private final Body body = Frames.round(DifferenceBody.of(snub).polytope());
    private final Body sphere =
            Frames.round(DifferenceBody.of(NearSphere.of(100)).polytope());
    private final List<int[]> symmetries = Automorphisms.generators(body);
    private final List<Candidate> candidates = search();
    private final Statement certificate = Solver.solve(snub, Aim.EXACT, job).certificate();

    @Benchmark
    public Object differenceBody() {
        return DifferenceBody.of(snub);
    }

    @Benchmark
    public Object setG() {
        return Cases.of(
                Patch.facets(body.polytope()), Symmetries.group(symmetries, body.opposite()), body.opposite(), 0, job);
    }

    @Benchmark
    public List<Candidate> search() {
        return new Search(body, symmetries, job).run();
    }

    @Benchmark
    public Object searchOfNearSphere100() {
        return new Search(sphere, List.of(), job).run();
    }

    @Benchmark
    public Object exactCell() {
        return Cell.of(body, candidates.get(0).selection(), job);
    }

    @Benchmark
    public Object exactPass() {
        return new ExactPass(body, Symmetries.group(symmetries, body.opposite()), Fields.of(snub), job)
                .best(candidates);
    }

    @Benchmark
    public Object proofOfBound() {
        Real bound = Real.exactly(candidates.get(0).det() * (1 - 1e-6));
        return new Prover(body, symmetries, true, job).prove(bound, null, Map.of(), job);
    }

    @Benchmark
    public Object check() {
        return Checker.check(certificate, job);
    }
}
