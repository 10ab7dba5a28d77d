package org.critlat.kernel.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * What one computation may use: its threads, the signal to stop, and who hears how far it has come. It reads no clock
 * and starts no thread itself. Long loops call {@link #check}.
 */
public final class Job {
    /** Hears of progress, on any of the job's threads. */
    @FunctionalInterface
    public interface Listener {
        void progress(String stage, long done, long total);
    }

    private final int threads;
    private final Executor starter;
    private final List<Runnable> limits;
    private final boolean isHurried;
    private final Listener listener;

    private Job(int threads, Executor starter, List<Runnable> limits, boolean isHurried, Listener listener) {
        this.isHurried = isHurried;
        this.threads = threads;
        this.starter = starter;
        this.limits = limits;
        this.listener = listener;
    }

    /** On the calling thread alone, never stopped, and unheard. */
    public static Job unlimited() {
        return new Job(1, Runnable::run, List.of(() -> {}), false, (stage, done, total) -> {});
    }

    /** The starter gives each task a new thread, which so inherits the {@link Meter}. */
    public Job withThreads(int count, Executor newStarter) {
        return new Job(count, newStarter, limits, isHurried, listener);
    }

    /** The job for one of so many tasks that share the threads. */
    public Job sharedBy(int tasks) {
        return withThreads(Math.max(1, threads / Math.max(1, tasks)), starter);
    }

    /** Each limit throws {@link Stopped} once it has passed. The first is this job's, and the later ones its overtime's. */
    public Job withLimits(Runnable... newLimits) {
        return new Job(threads, starter, List.of(newLimits), isHurried, listener);
    }

    /** Says whether it was given so little time that it is wise to secure a result early. */
    public Job hurried(boolean isShort) {
        return new Job(threads, starter, limits, isShort, listener);
    }

    public boolean isHurried() {
        return isHurried;
    }

    /** The job for short work that is still done after the limit, because it improves the result. */
    public Job overtime() {
        return withLimits(limits.get(Math.min(1, limits.size() - 1)));
    }

    /** The job for work without which there would be no result. It has the last limit. */
    public Job essential() {
        return withLimits(limits.get(limits.size() - 1));
    }

    public Job withListener(Listener newListener) {
        return new Job(threads, starter, limits, isHurried, newListener);
    }

    public Listener listener() {
        return listener;
    }

    public int threads() {
        return threads;
    }

    /** Throws {@link Stopped} if the work is to end. */
    public void check() {
        limits.get(0).run();
    }

    /** Runs a task so that this job can stop it even in the middle of its arithmetic. */
    public <T> T run(Supplier<T> task) {
        return Meter.run(Double.POSITIVE_INFINITY, this, task);
    }

    /**
     * Runs tasks 0 to count - 1 on the job's threads and returns their results in order. If tasks fail, the failure of
     * the first in that order is thrown, so that neither outcome depends on the number of threads. No task outlasts
     * the call.
     */
    public <T> List<T> map(String stage, int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicReferenceArray<Throwable> failures = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Semaphore finished = new Semaphore(0);
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    check();
                    results.set(i, task.apply(i));
                    listener.progress(stage, done.incrementAndGet(), count);
                } catch (RuntimeException | Error e) {
                    failures.set(i, e);
                    next.set(count);
                }
            }
            finished.release();
        };
        int workers = 1;
        try {
            for (; workers < Math.min(threads, count); workers++) starter.execute(worker);
        } finally {
            worker.run();
            finished.acquireUninterruptibly(workers);
        }
        List<T> ordered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            if (failures.get(i) instanceof RuntimeException e) throw e;
            if (failures.get(i) instanceof Error e) throw e;
            ordered.add(results.get(i));
        }
        return ordered;
    }
}
