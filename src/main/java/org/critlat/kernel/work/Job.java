package org.critlat.kernel.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** What one computation may use, and who hears how far it has come. Long loops call {@link #check}. */
public final class Job {
    /** Hears of progress, on any of the job's threads. */
    @FunctionalInterface
    public interface Listener {
        void progress(String stage, long done, long total);
    }

    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final int threads;
    private final long deadline;
    private final BooleanSupplier cancelled;
    private final Listener listener;

    private Job(int threads, long deadline, BooleanSupplier cancelled, Listener listener) {
        this.threads = threads;
        this.deadline = deadline;
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /** All cores, no time limit, no listener. */
    public static Job unlimited() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new Job(cores, System.nanoTime() + FOREVER.toNanos(), () -> false, (stage, done, total) -> {});
    }

    public Job withThreads(int count) {
        return new Job(count, deadline, cancelled, listener);
    }

    /** Replaces the time limit by one that starts now. */
    public Job withTimeLimit(Duration limit) {
        long nanos = (limit.compareTo(FOREVER) > 0 ? FOREVER : limit).toNanos();
        return new Job(threads, System.nanoTime() + nanos, cancelled, listener);
    }

    /** For the short work that wraps up a result after the time has run out. It can still be cancelled. */
    public Job withoutTimeLimit() {
        return withTimeLimit(FOREVER);
    }

    /** Negative once the limit has passed, and empty if there is none. */
    public Optional<Duration> timeLeft() {
        Duration left = Duration.ofNanos(deadline - System.nanoTime());
        return left.compareTo(FOREVER.dividedBy(2)) > 0 ? Optional.empty() : Optional.of(left);
    }

    /** From the moment that a condition holds, this job is cancelled and says no more. */
    public Job until(BooleanSupplier over) {
        return new Job(
                threads, deadline, () -> over.getAsBoolean() || cancelled.getAsBoolean(), (stage, done, total) -> {
                    if (!over.getAsBoolean()) listener.progress(stage, done, total);
                });
    }

    /** Adds a remark to the name of each stage. */
    public Job noting(String remark) {
        return withListener((stage, done, total) -> listener.progress(stage + ", " + remark, done, total));
    }

    public Job withCancellation(BooleanSupplier isCancelled) {
        return new Job(threads, deadline, isCancelled, listener);
    }

    public Job withListener(Listener newListener) {
        return new Job(threads, deadline, cancelled, newListener);
    }

    public int threads() {
        return threads;
    }

    /** Throws {@link Stopped} if the job is cancelled or out of time. */
    public void check() {
        if (cancelled.getAsBoolean()) throw new Stopped(true);
        if (System.nanoTime() - deadline > 0) throw new Stopped(false);
    }

    /**
     * Runs tasks 0 to count - 1 on the job's threads and returns their results in order. If tasks fail, the failure of
     * the first in that order is thrown, so that neither outcome depends on the number of threads.
     */
    public <T> List<T> map(String stage, int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicReferenceArray<Throwable> failures = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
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
        };
        List<Thread> others = new ArrayList<>();
        for (int t = 1; t < Math.min(threads, count); t++) {
            Thread thread = new Thread(worker, "critlat-" + stage);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        worker.run();
        others.forEach(Job::await);
        List<T> ordered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            if (failures.get(i) instanceof RuntimeException e) throw e;
            if (failures.get(i) instanceof Error e) throw e;
            ordered.add(results.get(i));
        }
        return ordered;
    }

    /** Waits even when interrupted, since the thread still uses the caller's data; the interrupt is kept. */
    private static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
