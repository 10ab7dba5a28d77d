package org.critlat.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.critlat.Jobs;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.shape.Body;
import org.critlat.search.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What a second thread gains in the search of 1,000 facets, once the compiler has finished. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC"})
public class Scaling {
    @Param({"1", "2"})
    public int threads;

    private final Body sphere =
            Frames.round(DifferenceBody.of(NearSphere.of(1000)).polytope());

    @Benchmark
    public Object search() {
        return new Search(sphere, List.of(), Jobs.threaded(threads)).run();
    }
}
