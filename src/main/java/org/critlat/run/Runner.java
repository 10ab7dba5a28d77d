package org.critlat.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.critlat.kernel.work.Stopped;

/**
 * Runs the work on each input, for the commands and for the API. It alone starts threads and reads the clock.
 *
 * <p>An input's {@link Job} stops at its time limit, or at an {@link #interrupt}. Then its overtime begins, in which it
 * may wrap up a result. No work is ever left behind: a call returns only when all its tasks have ended.
 */
public final class Runner {
    /** The work on one input. It counts as {@link Job#essential}, except under {@link Job#run}. */
    @FunctionalInterface
    public interface Task<T> {
        T run(int index, Job job);
    }

    public static final Duration NO_LIMIT = Duration.ofDays(36_500);

    /** Up to this limit, even an answer that takes seconds may be cut off, so rough bounds come before it. */
    public static final Duration SHORT_LIMIT = Duration.ofSeconds(30);

    /** After its limit, an input has this long for the short work that improves its result. */
    public static final Duration OVERTIME = Duration.ofSeconds(2);

    /** The commands have a second more for essential work, since the work that only improves may use up the overtime. */
    public static final Duration ESSENTIAL_TIME = OVERTIME.plusSeconds(1);

    /** For each thread, so many results may wait behind a slow input. */
    private static final int AHEAD = 64;

    private static final long POLL_MILLIS = 50;

    private final LongSupplier clock;
    private final long origin;
    private final Duration essentialTime;
    private final BooleanSupplier cancelled;
    private volatile boolean interrupted;

    /**
     * @param clock in nanoseconds; a test gives one that it controls
     * @param essentialTime how long after its limit an input has for the work without which there is no result
     * @param cancelled whether the caller wants no result any more, which ends all work with no overtime
     */
    public Runner(LongSupplier clock, Duration essentialTime, BooleanSupplier cancelled) {
        this.clock = clock;
        this.essentialTime = essentialTime;
        this.cancelled = cancelled;
        origin = clock.getAsLong();
    }

    /** With the system's clock. */
    public Runner(Duration essentialTime, BooleanSupplier cancelled) {
        this(System::nanoTime, essentialTime, cancelled);
    }

    /** The time since this runner was made. */
    public Duration now() {
        return Duration.ofNanos(clock.getAsLong() - origin);
    }

    /** Stops the inputs that are being worked on as a time limit would, and starts no others. */
    public void interrupt() {
        interrupted = true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Runs a single task, as {@link #each} does. */
    public <T> T one(int threads, Duration limit, Function<Job, T> task) {
        List<T> result = new ArrayList<>();
        this.<T>each(threads, 1, index -> limit, (index, job) -> task.apply(job), result::add, () -> {});
        return result.get(0);
    }

    /**
     * Works on several inputs at once, and hands the results to the sink in order, on the calling thread. That thread
     * does none of the work, since Symja throws when its thread is interrupted. What a task or the sink throws ends the
     * rest and is thrown here.
     *
     * @param limit the time for an input, from its own start
     * @param whileWaiting is run many times a second on the calling thread
     * @return how many inputs were done: all, or after an interrupt at least the first
     * @throws CancellationException if the calling thread is interrupted, which it stays
     */
    public <T> int each(
            int threads,
            int count,
            IntFunction<Duration> limit,
            Task<T> task,
            Consumer<? super T> sink,
            Runnable whileWaiting) {
        AtomicBoolean abandoned = new AtomicBoolean();
        ExecutorService pool = Executors.newFixedThreadPool(threads, Runner::thread);
        try {
            Queue<Future<Optional<T>>> pending = new ArrayDeque<>();
            for (int done = 0; done < count; done++) {
                while (pending.size() < Math.min(count - done, AHEAD * threads)) {
                    int index = done + pending.size();
                    pending.add(pool.submit(() -> {
                        if (abandoned.get() || (interrupted && index > 0)) return Optional.empty();
                        // The last inputs share out the threads that no later one will use.
                        Job job = job(threads, limit.apply(index), abandoned).sharedBy(count - index);
                        return Optional.of(job.essential().run(() -> task.run(index, job)));
                    }));
                }
                whileWaiting.run();
                Optional<T> result = await(pending.remove(), whileWaiting);
                if (result.isEmpty()) return done;
                sink.accept(result.get());
            }
            return count;
        } finally {
            abandoned.set(true);
            awaitEnd(pool);
        }
    }

    private Job job(int threads, Duration limit, AtomicBoolean abandoned) {
        Countdown countdown = new Countdown(limit, abandoned);
        return Job.unlimited()
                .withThreads(threads, work -> thread(work).start())
                .hurried(limit.compareTo(SHORT_LIMIT) <= 0)
                .withLimits(
                        () -> countdown.check(Duration.ZERO),
                        () -> countdown.check(OVERTIME),
                        () -> countdown.check(essentialTime));
    }

    /** The time of one input. */
    private final class Countdown {
        private final long deadline;
        private final AtomicBoolean abandoned;

        /** When the work first saw that it must stop. Overtime counts from there, so that a slow step cannot use it up. */
        private final AtomicLong noticed = new AtomicLong(Long.MAX_VALUE);

        Countdown(Duration limit, AtomicBoolean abandoned) {
            deadline =
                    now().plus(limit.compareTo(NO_LIMIT) > 0 ? NO_LIMIT : limit).toNanos();
            this.abandoned = abandoned;
        }

        void check(Duration allowance) {
            if (abandoned.get() || cancelled.getAsBoolean()) throw new Stopped(false);
            long now = clock.getAsLong() - origin;
            if (now < deadline && !interrupted) return;
            long since = noticed.accumulateAndGet(now, Math::min);
            if (now - since >= allowance.toNanos()) throw new Stopped(since >= deadline);
        }
    }

    /**
     * Makes a call that can block for ever, such as a read from a pipe, and yet stops when the work does. A call that is
     * given up stays blocked on a thread of its own, where it computes nothing.
     */
    static <T> T blocking(Callable<T> call) throws IOException {
        FutureTask<T> task = new FutureTask<>(call);
        thread(task).start();
        try {
            return await(task, Meter::poll);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static <T> T await(Future<T> future, Runnable whileWaiting) {
        while (true) {
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                whileWaiting.run();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) throw error;
                if (e.getCause() instanceof IOException cause) throw new UncheckedIOException(cause);
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the computation was interrupted");
            }
        }
    }

    /** Waits even when the thread is interrupted, and leaves it so. */
    private static void awaitEnd(ExecutorService pool) {
        pool.shutdown();
        boolean wasInterrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) Thread.currentThread().interrupt();
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "critlat");
        thread.setDaemon(true);
        return thread;
    }
}
