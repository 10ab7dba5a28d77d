package org.critlat;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;

/** Jobs for tests, none of which reads the system's clock. */
public final class Jobs {
    private Jobs() {}

    public static Job threaded(int threads) {
        return Job.unlimited().withThreads(threads, task -> new Thread(task).start());
    }

    /** Its time is up from the start, and its overtime never is. */
    public static Job late() {
        return outOfTimeOnce(() -> true);
    }

    /** Its time is up once a condition holds, and its overtime never is. */
    public static Job outOfTimeOnce(BooleanSupplier isLate) {
        return Job.unlimited().withLimits(stopIf(isLate, true), () -> {});
    }

    /** Runs out of time at a stage's first report. */
    public static Job outOfTimeIn(String stage) {
        AtomicBoolean late = new AtomicBoolean();
        return outOfTimeOnce(late::get).withListener((current, done, total) -> {
            if (current.equals(stage)) late.set(true);
        });
    }

    /** It has no overtime. */
    public static Job cancelledOnce(BooleanSupplier isCancelled) {
        return Job.unlimited().withLimits(stopIf(isCancelled, false), stopIf(isCancelled, false));
    }

    private static Runnable stopIf(BooleanSupplier condition, boolean timedOut) {
        return () -> {
            if (condition.getAsBoolean()) throw new Stopped(timedOut);
        };
    }
}
