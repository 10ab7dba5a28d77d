package org.critlat.cli;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.critlat.kernel.work.Job;

/** Works on several inputs at once, and hands over the results in the order of the inputs. */
final class Batch {
    /** The work on one input. */
    @FunctionalInterface
    interface Task<T> {
        T run(int index, Job job);
    }

    /** How many results may wait behind a slow input. */
    private static final int AHEAD = 1000;

    private final Streams streams;
    private final int threads;
    private final List<String> names;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final AtomicInteger finished = new AtomicInteger();

    Batch(Streams streams, int threads, List<String> names) {
        this.streams = streams;
        this.threads = threads;
        this.names = names;
    }

    /**
     * Runs the task on each input. A task that fails gives what {@code failed} makes of its name and failure. The sink
     * runs on the caller's thread; if it throws, the remaining work is cancelled.
     */
    <T> void run(Task<T> task, BiFunction<String, Failure, T> failed, Consumer<T> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Batch::daemon);
        try (StatusLine progress = new StatusLine(streams, names.size())) {
            Queue<CompletableFuture<T>> pending = new ArrayDeque<>();
            int started = 0;
            for (String name : names) {
                for (; started < names.size() && pending.size() < AHEAD + threads; started++) {
                    pending.add(CompletableFuture.supplyAsync(work(task, started, progress), pool));
                }
                T result;
                try {
                    result = pending.remove().join();
                } catch (CompletionException e) {
                    result = failed.apply(name, Failure.of(name, e.getCause() == null ? e : e.getCause()));
                }
                sink.accept(result);
            }
        } finally {
            cancelled.set(true);
            pool.shutdownNow();
        }
    }

    /** The last inputs share out the threads that no later one will use. */
    private <T> Supplier<T> work(Task<T> task, int index, StatusLine progress) {
        return () -> {
            String name = names.get(index);
            Job job = Job.unlimited()
                    .withThreads(Math.max(1, threads / (names.size() - index)))
                    .withCancellation(cancelled::get)
                    .withListener((stage, done, total) -> progress.stage(name, stage, done, total));
            progress.stage(name, "reading", 0, 1);
            try {
                return task.run(index, job);
            } finally {
                progress.finished(finished.incrementAndGet());
            }
        };
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "critlat-batch");
        thread.setDaemon(true);
        return thread;
    }
}
