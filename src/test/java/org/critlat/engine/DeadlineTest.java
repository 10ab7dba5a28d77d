package org.critlat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.junit.jupiter.api.Test;

class DeadlineTest {
    private static final Job EXPIRED = Job.unlimited().withTimeLimit(Duration.ZERO);

    @Test
    void workThatNeverAsksIsLeftBehindAndCancelled() {
        CompletableFuture<Job> given = new CompletableFuture<>();
        CompletableFuture<Integer> never = new CompletableFuture<>();
        Stopped stopped = assertThrows(
                Stopped.class,
                () -> Deadline.hold(EXPIRED, Duration.ZERO, given::isDone, job -> {
                    given.complete(job);
                    return never.join();
                }));
        assertFalse(stopped.cancelled());
        assertTrue(assertThrows(Stopped.class, given.join().withoutTimeLimit()::check)
                .cancelled());
        never.complete(0);
    }

    @Test
    void workThatCannotBeSparedIsWaitedFor() {
        CompletableFuture<Integer> late = new CompletableFuture<>();
        BooleanSupplier mayLeave = () -> {
            late.complete(7);
            return false;
        };
        assertEquals(7, Deadline.<Integer>hold(EXPIRED, Duration.ZERO, mayLeave, job -> late.join()));
    }

    @Test
    void aFailureComesThrough() {
        assertThrows(
                ArithmeticException.class,
                () -> Deadline.hold(EXPIRED, Duration.ofHours(1), () -> true, job -> Real.ZERO.inverse()));
    }
}
