package org.critlat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.kernel.number.Real;
import org.critlat.run.Runner;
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
        /** {@link #BOUNDED} if the polytope {@linkplain Polytope#isRounded() is rounded} or curved, otherwise {@link #EXACT}. */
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
    private final @Nullable Real gap;
    private final int version;
    private final boolean allLattices;
    private final int threads;
    private final Duration timeLimit;
    private final Progress progress;
    private final @Nullable BooleanSupplier cancellation;

    private Options(
            Mode mode,
            @Nullable Real gap,
            int version,
            boolean allLattices,
            int threads,
            Duration timeLimit,
            Progress progress,
            @Nullable BooleanSupplier cancellation) {
        this.mode = mode;
        this.gap = gap;
        this.version = version;
        this.allLattices = allLattices;
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /** {@link Mode#AUTOMATIC}, all processors, no time limit and no callbacks. */
    public static Options defaults() {
        return new Options(
                Mode.AUTOMATIC,
                null,
                Request.NEWEST_VERSION,
                false,
                Runtime.getRuntime().availableProcessors(),
                Runner.NO_LIMIT,
                (stage, done, total) -> {},
                null);
    }

    /** Asks for this kind of answer. */
    public Options withMode(Mode mode) {
        Objects.requireNonNull(mode, "mode");
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, cancellation);
    }

    /**
     * Lets the bounds of a {@link Status#BOUNDED} result be this far apart. The default is 1e-6, and 1e-3 for a curved
     * body.
     *
     * @throws IllegalArgumentException unless it is from 1e-9 to 1
     */
    public Options withGap(double gap) {
        Real exact = Double.isFinite(gap) ? Real.of(BigDecimal.valueOf(gap)) : Real.ZERO;
        if (!Request.isGap(exact)) throw new IllegalArgumentException("the gap must be from 1e-9 to 1, not " + gap);
        return new Options(mode, exact, version, allLattices, threads, timeLimit, progress, cancellation);
    }

    /**
     * Keeps certificates to this version of the format or an earlier one. Version 1, which other checkers read, needs
     * a proof on the whole difference body; that can be slow, or out of reach.
     *
     * @throws IllegalArgumentException unless it is 1, 2 or 3
     */
    public Options withCertificateVersion(int version) {
        if (version < 1 || version > Request.NEWEST_VERSION)
            throw new IllegalArgumentException("the version must be 1, 2 or 3, not " + version);
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, cancellation);
    }

    /** Asks for {@linkplain Packing#criticalLattices() all critical lattices} even where that takes a longer proof. */
    public Options withAllLattices(boolean allLattices) {
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, cancellation);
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
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, cancellation);
    }

    /**
     * Gives each computation this long, from its own start. A first bound is always finished, so that there is a
     * result. Once a call has returned, nothing of it still computes.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Options withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive, not " + timeLimit);
        }
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, cancellation);
    }

    /** Reports progress to this listener. */
    public Options withProgress(Progress progress) {
        Objects.requireNonNull(progress, "progress");
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, cancellation);
    }

    /** Asks this often whether to stop, and throws {@link java.util.concurrent.CancellationException} once it says so. */
    public Options withCancellation(BooleanSupplier isCancelled) {
        Objects.requireNonNull(isCancelled, "isCancelled");
        return new Options(mode, gap, version, allLattices, threads, timeLimit, progress, isCancelled);
    }

    /** What these options ask of a body. */
    Request request(Polytope polytope) {
        Aim aim = mode == Mode.AUTOMATIC ? null : Aim.valueOf(mode.name());
        return Arguments.read(
                "", () -> Request.of(polytope.input(), aim, gap, version).withAllLattices(allLattices));
    }

    Mode mode() {
        return mode;
    }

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

    int threads() {
        return threads;
    }
}
