package org.critlat.engine;

import java.util.function.Supplier;
import org.critlat.kernel.work.Job;

/** How an attempt has ended. */
sealed interface Outcome {
    /** The result that was asked for. */
    record Answered(Solution solution) implements Outcome {}

    /** A true result that is weaker than what was asked for. */
    record Partial(Solution solution) implements Outcome {}

    /** The proof has met a denser lattice. The attempt has taken it in, and is to be made again. */
    record Denser() implements Outcome {}

    /** The attempt does not suit this body, or has nothing to add. */
    record Skipped() implements Outcome {}

    /** The attempt has given no result. */
    record Failed(Shortfall why) implements Outcome {}

    static Outcome stuck(String reason) {
        return new Failed(new Shortfall(Shortfall.Cause.STUCK, reason));
    }

    static Outcome tooFine(String limit) {
        return new Failed(new Shortfall(Shortfall.Cause.TOO_FINE, "so many lattices are nearly best that " + limit));
    }

    /** Makes an attempt. This is the one place where what the layers below throw becomes an outcome. */
    static Outcome of(Job job, Supplier<Outcome> attempt) {
        try {
            job.check();
            return job.run(attempt);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return new Failed(Shortfall.of(e));
        }
    }
}
