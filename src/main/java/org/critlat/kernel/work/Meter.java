package org.critlat.kernel.work;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts work in steps, each about one product of machine words, and stops a task that takes too many. The count
 * follows from the task alone: not from the machine, the time or the number of threads. No proof rests on it.
 */
public final class Meter {
    /** The task needs more steps than it was allowed. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A thread adds its steps to the total once it has so many. */
    private static final long BATCH = 1 << 22;

    /** The threads that a task starts inherit its meter. */
    private static final ThreadLocal<@Nullable Tally> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Tally childValue(@Nullable Tally parent) {
            return parent == null ? null : new Tally(parent.meter);
        }
    };

    private final double limit;
    private final Job job;
    private final AtomicLong total = new AtomicLong();
    private final Queue<Tally> tallies = new ConcurrentLinkedQueue<>();
    /** A library's thread may outlive the task that started it. */
    private volatile boolean finished;

    private static final class Tally {
        final Meter meter;
        long steps;

        Tally(Meter meter) {
            this.meter = meter;
            meter.tallies.add(this);
        }
    }

    private Meter(double limit, Job job) {
        this.limit = limit;
        this.job = job;
    }

    /** Runs a task, or throws {@link Exhausted}. The job can stop it even in the middle of its arithmetic. */
    public static <T> T run(double limit, Job job, Supplier<T> task) {
        Meter meter = new Meter(limit, job);
        Tally outer = CURRENT.get();
        CURRENT.set(new Tally(meter));
        try {
            T result = task.get();
            meter.tallies.forEach(meter::collect);
            return result;
        } finally {
            meter.finished = true;
            CURRENT.set(outer);
        }
    }

    /** Does nothing outside {@link #run}. */
    public static void charge(long steps) {
        Tally tally = CURRENT.get();
        if (tally == null) return;
        tally.steps += steps;
        if (tally.steps < BATCH || tally.meter.finished) return;
        try {
            tally.meter.collect(tally);
            tally.meter.job.check();
        } catch (Exhausted | Stopped stop) {
            // A class whose initialiser throws can never be used again, so the next charge stops the task instead.
            if (StackWalker.getInstance()
                    .walk(s -> s.noneMatch(f -> f.getMethodName().equals("<clinit>")))) throw stop;
        }
    }

    /** Asks the job at once, for work that waits and so takes no steps. */
    public static void poll() {
        Tally tally = CURRENT.get();
        if (tally != null && !tally.meter.finished) tally.meter.job.check();
    }

    /** For so many products of integers with these numbers of bits. */
    public static void charge(int products, int bits, int otherBits) {
        charge(products * ((bits >> 5) + 6L) * ((otherBits >> 5) + 6L));
    }

    private void collect(Tally tally) {
        long sum = total.addAndGet(tally.steps);
        tally.steps = 0;
        if (sum > limit) throw new Exhausted();
    }
}
