package org.critlat.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobTest {
    private static final Duration PAST = Duration.ofSeconds(-1);

    @Test
    void theTimeLeftIsKnownOnlyUnderALimit() {
        Job expired = Job.unlimited().withTimeLimit(PAST);
        assertThrows(Stopped.class, expired::check);
        assertTrue(expired.timeLeft().orElseThrow().isNegative());
        assertTrue(expired.withoutTimeLimit().timeLeft().isEmpty());
    }

    @Test
    void resultsAndFailuresComeInOrderOnAnyNumberOfThreads() {
        Job job = Job.unlimited().withThreads(7);
        assertEquals(IntStream.range(0, 500).boxed().toList(), job.map("test", 500, i -> i));
        RuntimeException first = assertThrows(
                IllegalStateException.class,
                () -> job.map("test", 500, i -> {
                    if (i >= 100) throw new IllegalStateException("task " + i);
                    return i;
                }));
        assertEquals("task 100", first.getMessage());
    }
}
