package org.critlat.engine;

import java.util.function.Supplier;
import org.critlat.inner.Stage;
import org.critlat.kernel.work.Job;

/**
 * Decides when to stop refining and prove what has been reached, so that a time limit finds a good bound in hand. It
 * never changes the inner body, so a limit that is not reached does not change the result.
 */
final class Schedule {
    /** How much longer each round may take than the last. */
    private static final double GROWTH = 2.2;

    /** Writing a proof takes about this share of the time to make it. */
    private static final double WRITING = 0.15;

    // In seconds.
    private double search;
    private double proof;

    /** A proof with its check takes at least so many searches. */
    private double ratio = 4;

    Stage searching(Supplier<Stage> work) {
        long start = System.nanoTime();
        Stage stage = work.get();
        search = (System.nanoTime() - start) / 1e9;
        return stage;
    }

    Solution proving(Supplier<Solution> work) {
        long start = System.nanoTime();
        Solution solution = work.get();
        proof = (System.nanoTime() - start) / 1e9;
        ratio = Math.max(4, proof / search);
        return solution;
    }

    /** The job with its limit brought forward, so that there is time left to write the proof that is in hand. */
    Job shortened(Job job) {
        return job.timeLeft()
                .map(left -> job.withTimeLimit(left.minusMillis((long) (WRITING * proof * 1000))))
                .orElse(job);
    }

    /** Whether to prove the latest search's bound: if the next one's might come too late, and now and then in any case. */
    boolean isDue(Job job) {
        if (job.timeLeft().isEmpty()) return false;
        double left = job.timeLeft().get().toNanos() / 1e9;
        double cost = ratio * search;
        boolean last = left < GROWTH * (search + cost);
        return last ? cost < left || proof == 0 : cost > 5 * proof && cost < left / 8;
    }
}
