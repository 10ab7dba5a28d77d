package org.critlat;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.critlat.work.Job;
import org.critlat.work.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * One computation for a caller. The caller's callbacks run one at a time. What they throw stops the job and is thrown
 * afterwards, since the solver or the checker could mistake it for a failure of its own.
 */
final class Call {
    private final Options options;
    private final Thread caller = Thread.currentThread();
    private volatile boolean stopped;
    private @Nullable RuntimeException failure;

    private Call(Options options) {
        this.options = options;
    }

    static <T> T run(Options options, Function<Job, T> work) {
        Call call = new Call(options);
        Job job = options.limits().withCancellation(call::isStopped).withListener(call::report);
        call.throwIfStopped();
        T result;
        try {
            result = work.apply(job);
        } catch (Stopped e) {
            call.throwIfStopped();
            throw e;
        }
        call.throwIfStopped();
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
