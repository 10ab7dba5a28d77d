package org.critlat.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.critlat.Jobs;
import org.critlat.TestClock;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The tasks wait for each other, so a fault shows as a hang; the timeout only ends that. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunnerTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final TestClock clock = new TestClock(Duration.ZERO);
    private final Runner runner = clock.runner();

    @Test
    void resultsComeInOrderEvenIfTheFirstFinishesLast() {
        CompletableFuture<Integer> last = new CompletableFuture<>();
        assertEquals(List.of(0, 1, 2), run(2, 3, (index, job) -> {
            if (index == 0) last.join();
            if (index == 2) last.complete(index);
            return index;
        }));
    }

    @Test
    void aLongBatchLosesNothing() {
        assertEquals(IntStream.range(0, 5000).boxed().toList(), run(3, 5000, (index, job) -> index));
    }

    @Test
    void theLastInputsGetTheSpareThreads() {
        assertEquals(List.of(1, 1, 1, 2, 4), run(4, 5, (index, job) -> job.threads()));
    }

    @Test
    void aFailureToPrintEndsTheRemainingWorkBeforeTheCallReturns() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        AtomicBoolean ended = new AtomicBoolean();
        Runner.Task<Boolean> task = (index, job) -> {
            if (index == 0) return started.join();
            started.complete(true);
            try {
                return squareForEver();
            } finally {
                ended.set(true);
            }
        };
        Consumer<Boolean> closedPipe = result -> {
            throw new IllegalStateException();
        };
        assertThrows(
                IllegalStateException.class,
                () -> runner.each(2, 2, index -> Runner.NO_LIMIT, task, closedPipe, () -> {}));
        assertTrue(ended.get());
    }

    @Test
    void workThatNeverAsksIsStoppedInItsArithmeticOnEveryThread() {
        AtomicInteger running = new AtomicInteger();
        Function<Job, List<Boolean>> work = job -> job.run(() -> job.map("test", 3, i -> {
            running.incrementAndGet();
            clock.advance(SECOND);
            try {
                return squareForEver();
            } finally {
                running.decrementAndGet();
            }
        }));
        assertTrue(assertThrows(Stopped.class, () -> runner.one(3, SECOND.multipliedBy(3), work))
                .timedOut());
        assertEquals(0, running.get());
    }

    @Test
    void overtimeBeginsWhenTheLimitIsNoticed() {
        assertTrue(runner.<Boolean>one(1, SECOND, job -> {
            job.check();
            clock.advance(Duration.ofHours(1));
            assertThrows(Stopped.class, job::check);
            clock.advance(SECOND);
            job.overtime().check();
            clock.advance(SECOND);
            return assertThrows(Stopped.class, job.overtime()::check).timedOut();
        }));
    }

    @Test
    void eachInputHasItsOwnTime() {
        assertEquals(List.of(0, 1, 2), run(1, 3, (index, job) -> {
            clock.advance(Duration.ofSeconds(59));
            job.check();
            return index;
        }));
    }

    @Test
    void anInterruptLeavesOvertimeToTheInputAtHandAndStartsNoOther() {
        assertEquals(List.of(0, 1), run(1, 5, (index, job) -> {
            if (index == 0) return index;
            runner.interrupt();
            assertFalse(assertThrows(Stopped.class, job::check).timedOut());
            job.overtime().check();
            return index;
        }));
    }

    @Test
    void aFailureComesThrough() {
        assertThrows(ArithmeticException.class, () -> runner.one(1, SECOND, job -> Real.ZERO.inverse()));
    }

    private static final class FirstUsed {
        static final Real VALUE = Real.of(3).pow(1 << 18);
    }

    @Test
    void aStopDoesNotSpoilAClassThatIsBeingInitialised() {
        assertThrows(Stopped.class, () -> Jobs.late().run(() -> FirstUsed.VALUE.pow(2)));
        assertEquals(1, FirstUsed.VALUE.signum());
    }

    private static boolean squareForEver() {
        Real large = Real.of(3).pow(2000);
        while (large.pow(2).signum() > 0) Thread.yield();
        return false;
    }

    private List<Integer> run(int threads, int count, Runner.Task<Integer> task) {
        List<Integer> results = new ArrayList<>();
        int done = runner.each(threads, count, index -> Duration.ofMinutes(1), task, results::add, () -> {});
        assertEquals(results.size(), done);
        return results;
    }
}
