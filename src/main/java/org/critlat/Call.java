package org.critlat;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.critlat.engine.Shortfall;
import org.critlat.kernel.work.Job;
import org.critlat.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * One computation for a caller. The caller's callbacks run one at a time. What they throw stops the work and is thrown
 * afterwards, since the solver or the checker could mistake it for a failure of its own.
 */
final class Call {
    private final Options options;
    private final Thread caller = Thread.currentThread();

    /** Essential work has no limit, since a call promises a result. */
    private final Runner runner = new Runner(Runner.NO_LIMIT, this::isStopped);

    private volatile boolean stopped;
    private @Nullable RuntimeException failure;

    Call(Options options) {
        this.options = options;
    }

    <T> T run(Function<Job, T> work) {
        return guarded(() ->
                runner.one(options.threads(), options.timeLimit(), job -> work.apply(job.withListener(this::report))));
    }

    /** Does so many tasks, each within the time limit, and hands the results over in order. Progress counts them. */
    <T> void each(int count, Runner.Task<T> task, Consumer<? super T> results) {
        AtomicInteger done = new AtomicInteger();
        Consumer<T> sink = result -> {
            report("sweep", done.incrementAndGet(), count);
            throwIfStopped();
            results.accept(result);
        };
        guarded(() -> runner.each(options.threads(), count, index -> options.timeLimit(), task, sink, () -> {}));
    }

    /** A cancelled call throws, whatever the work has returned or thrown. */
    private <T> T guarded(Supplier<T> work) {
        throwIfStopped();
        T result;
        try {
            result = work.get();
        } catch (RuntimeException e) {
            throwIfStopped();
            if (e instanceof Shortfall.NoResult none && none.why().cause() == Shortfall.Cause.MEMORY) {
                throw new OutOfMemoryError("critlat could not prove a first bound");
            }
            throw e;
        }
        throwIfStopped();
        return result;
    }

    private synchronized void throwIfStopped() {
        if (!isStopped()) return;
        throw failure != null ? failure : new CancellationException("the computation was cancelled");
    }

    private boolean isStopped() {
        if (caller.isInterrupted()) stopped = true;
        BooleanSupplier cancelled = options.cancellation();
        if (cancelled != null) {
            callBack(() -> {
                if (cancelled.getAsBoolean()) stopped = true;
            });
        }
        return stopped;
    }

    private void report(String stage, long done, long total) {
        callBack(() -> options.progress().report(stage, done, total));
    }

    private synchronized void callBack(Runnable callback) {
        if (stopped) return;
        try {
            callback.run();
        } catch (RuntimeException e) {
            failure = e;
            stopped = true;
        }
    }
}
