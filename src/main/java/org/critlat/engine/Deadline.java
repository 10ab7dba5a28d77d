package org.critlat.engine;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.critlat.kernel.work.Job;

/** Holds work to a time limit even where it cannot stop by itself, as inside a library, by leaving it behind. */
public final class Deadline {
    private static final long POLL_MILLIS = 20;

    private Deadline() {}

    /**
     * Runs work that has a time limit on a thread of its own. Work that is left behind is cancelled and no longer
     * heard, but may go on until it next asks.
     *
     * @param grace how long to wait past the limit
     * @param mayLeave whether the caller can do without the work's result
     * @throws Stopped if the work was left behind
     */
    public static <T> T hold(Job job, Duration grace, BooleanSupplier mayLeave, Function<Job, T> work) {
        if (job.timeLeft().isEmpty()) return work.apply(job);
        AtomicBoolean left = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> work.apply(job.until(left::get)));
        Thread worker = new Thread(task, "critlat-timed");
        worker.setDaemon(true);
        worker.start();
        try {
            while (true) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    job.withoutTimeLimit().check();
                    if (job.timeLeft().orElseThrow().plus(grace).isNegative() && mayLeave.getAsBoolean()) job.check();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the computation was interrupted");
        } finally {
            left.set(true);
        }
    }
}
