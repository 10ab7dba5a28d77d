package org.critlat;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * What a computation aims at and may use. Each {@code with} method returns a changed copy.
 *
 * <p>The callbacks of one computation are called one at a time, on any of its threads, and should return quickly. A
 * runtime exception from one of them stops the computation and is thrown to its caller.
 */
public final class Options {
    /** What kind of answer is asked for. */
    public enum Mode {
        /** {@link #BOUNDED} if the polytope {@linkplain Polytope#isRounded() is rounded}, otherwise {@link #EXACT}. */
        AUTOMATIC,
        /** The exact density, with a proof. */
        EXACT,
        /** A rational lattice, and a proved upper bound close to its density. */
        BOUNDED,
        /** The floating-point search alone, which proves nothing. */
        NUMERIC
    }

    /** Hears how far a computation has come. */
    @FunctionalInterface
    public interface Progress {
        /**
         * Reports that {@code done} of a stage's {@code total} steps are finished. Reports from different threads may
         * come out of order. The stage's name is for display, and may change between releases.
         */
        void report(String stage, long done, long total);
    }

    private static final int MOST_THREADS = 1024;

    private final Mode mode;
    private final int threads;
    private final @Nullable Duration timeLimit;
    private final Progress progress;
    private final @Nullable BooleanSupplier cancellation;

    private Options(
            Mode mode,
            int threads,
            @Nullable Duration timeLimit,
            Progress progress,
            @Nullable BooleanSupplier cancellation) {
        this.mode = mode;
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /** {@link Mode#AUTOMATIC}, all processors, no time limit and no callbacks. */
    public static Options defaults() {
        return new Options(Mode.AUTOMATIC, Job.unlimited().threads(), null, (stage, done, total) -> {}, null);
    }

    /** Asks for this kind of answer. */
    public Options withMode(Mode mode) {
        return new Options(Objects.requireNonNull(mode, "mode"), threads, timeLimit, progress, cancellation);
    }

    /**
     * Works on at most this many threads, while the caller's waits.
     *
     * @throws IllegalArgumentException unless it is from 1 to 1024
     */
    public Options withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        return new Options(mode, threads, timeLimit, progress, cancellation);
    }

    /**
     * Gives each computation this long, from its own start. Wrapping up a result takes a little longer.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Options withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive, not " + timeLimit);
        }
        return new Options(mode, threads, timeLimit, progress, cancellation);
    }

    /** Reports progress to this listener. */
    public Options withProgress(Progress progress) {
        return new Options(mode, threads, timeLimit, Objects.requireNonNull(progress, "progress"), cancellation);
    }

    /** Asks this often whether to stop, and throws {@link java.util.concurrent.CancellationException} once it says so. */
    public Options withCancellation(BooleanSupplier isCancelled) {
        return new Options(mode, threads, timeLimit, progress, Objects.requireNonNull(isCancelled, "isCancelled"));
    }

    Mode mode() {
        return mode;
    }

    @Nullable
    Duration timeLimit() {
        return timeLimit;
    }

    Progress progress() {
        return progress;
    }

    @Nullable
    BooleanSupplier cancellation() {
        return cancellation;
    }

    /** A job whose time starts now. */
    Job limits() {
        Job job = Job.unlimited().withThreads(threads);
        return timeLimit == null ? job : job.withTimeLimit(timeLimit);
    }
}
