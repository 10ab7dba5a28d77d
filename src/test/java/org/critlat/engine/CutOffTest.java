package org.critlat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.critlat.FixedSeed;
import org.critlat.TestClock;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.run.Runner;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** More time never gives less. The clock moves by a nanosecond whenever the work asks for it, so a limit is a number of steps. */
@Execution(ExecutionMode.CONCURRENT)
class CutOffTest {
    private static final int CUTS = 4;

    @TestFactory
    Stream<DynamicTest> aSmallBodyCutOffAtAnyStep() {
        return FixedSeed.forSeeds(3, seed -> {
            Random random = new Random(seed);
            Polyhedron polytope = Fixtures.random(random, 4, 3, random.nextBoolean());
            assertSoundAndNeverWeaker(Request.of(polytope, random.nextBoolean() ? Aim.EXACT : Aim.BOUNDED), random);
        });
    }

    /** Long coordinates put the attempts at bounds first. */
    @TestFactory
    Stream<DynamicTest> aBodyWithHeavyNumbersCutOffAtAnyStep() {
        return FixedSeed.forSeeds(1, seed -> {
            Random random = new Random(seed);
            Polyhedron polytope = Fixtures.image(
                    Fixtures.random(random, 4, 3, true),
                    Mat.IDENTITY.scale(Real.of(7).pow(80)),
                    Vec.ZERO);
            assertSoundAndNeverWeaker(Request.of(polytope, Aim.EXACT), random);
        });
    }

    @TestFactory
    Stream<DynamicTest> aCurvedBodyCutOffAtAnyStep() {
        return FixedSeed.forSeeds(1, seed -> {
            Solid ball = new Superellipsoid(Real.of(8), Real.of(8));
            assertSoundAndNeverWeaker(
                    new Request(ball, Aim.BOUNDED, Real.of(1, 100), Request.Route.CHEAPEST, 3), new Random(seed));
        });
    }

    @TestFactory
    Stream<DynamicTest> aProofOfVersionOneCutOffAtAnyStep() {
        return FixedSeed.forSeeds(2, seed -> {
            Random random = new Random(seed);
            assertSoundAndNeverWeaker(Fixtures.versionOne(Fixtures.random(random, 4, 3, true), Aim.EXACT), random);
        });
    }

    private static void assertSoundAndNeverWeaker(Request request, Random random) {
        TestClock clock = new TestClock(Duration.ofNanos(1));
        Solution full = solve(request, clock, Runner.SHORT_LIMIT);
        assertNull(full.shortfall());
        long steps = clock.getAsLong();

        List<Solution> results = new ArrayList<>();
        for (int part = 0; part < CUTS; part++) {
            long step = (long) (steps * Math.pow((part + random.nextDouble()) / CUTS, 2));
            Solution cut = solve(request, new TestClock(Duration.ofNanos(1)), Duration.ofNanos(step));
            Verified verified = Checker.check(cut.certificate(), Job.unlimited());
            assertEquals(cut.status(), Solution.Grade.of(verified.claim()));
            assertEquals(List.of(cut.density(), cut.ceiling()), List.of(verified.density(), verified.upper()));
            assertEquals(request.isMetBy(cut) ? null : Shortfall.Cause.TIME_LIMIT, cut.cause());
            results.add(cut);
        }
        assertNotNull(results.get(0).shortfall());
        results.add(full);
        for (int k = 1; k < results.size(); k++) {
            assertTrue(isAtMost(results.get(k - 1).density(), results.get(k).density()), "the lattice of cut " + k);
            assertTrue(isAtMost(results.get(k).ceiling(), results.get(k - 1).ceiling()), "the bound of cut " + k);
        }
    }

    /** Equal numbers of different runs may lie in different fields. */
    private static boolean isAtMost(Real a, Real b) {
        return a.enclose(256).lo().compareTo(b.enclose(256).hi()) <= 0;
    }

    /** The runner's own waiting reads no clock, so the steps are those of the work. */
    private static Solution solve(Request request, TestClock clock, Duration limit) {
        return clock.runner().one(1, limit, job -> Solver.solve(request, job));
    }
}
