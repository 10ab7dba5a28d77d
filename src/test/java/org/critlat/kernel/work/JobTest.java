package org.critlat.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.critlat.Jobs;
import org.junit.jupiter.api.Test;

class JobTest {
    @Test
    void overtimeOutlastsTheFirstLimitButNotTheLast() {
        assertThrows(Stopped.class, Jobs.late()::check);
        assertEquals(List.of(0), Jobs.late().overtime().map("test", 1, i -> i));
        assertThrows(Stopped.class, Jobs.cancelledOnce(() -> true).overtime()::check);
    }

    @Test
    void resultsAndFailuresComeInOrderOnAnyNumberOfThreads() {
        Job job = Jobs.threaded(7);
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
