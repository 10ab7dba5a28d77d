package org.critlat;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * One computation for a caller. The caller's callbacks run one at a time. What they throw stops the job and is thrown
 * afterwards, since the solver or the checker could mistake it for a failure of its own.
 *
 * <p>The work has a thread of its own, because Symja throws when its thread is interrupted, even while it loads.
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
        FutureTask<T> task = new FutureTask<>(() -> work.apply(job));
        Thread worker = new Thread(task, "critlat");
        worker.setDaemon(true);
        worker.start();
        try {
            T result = call.await(task);
            call.throwIfStopped();
            return result;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            call.throwIfStopped();
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** Waits even when interrupted, so that no work and no callback outlasts the call. The interrupt is kept. */
    private <T> T await(FutureTask<T> task) throws ExecutionException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    stopped = true;
                }
            }
        } finally {
            if (interrupted) caller.interrupt();
        }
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
