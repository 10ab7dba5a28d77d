package org.critlat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The tasks wait for each other, so a fault shows as a hang; the timeout only ends that. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void resultsComeInOrderEvenIfTheFirstFinishesLast() {
        CountDownLatch others = new CountDownLatch(2);
        List<String> results = run(false, 2, 3, (index, job) -> {
            if (index == 0) await(() -> others.getCount() == 0);
            others.countDown();
            return "item " + index;
        });
        assertEquals(List.of("item 0", "item 1", "item 2"), results);
        assertEquals(0, screen.size());
    }

    @Test
    void aLongBatchLosesNothing() {
        assertEquals(
                IntStream.range(0, 5000).mapToObj(String::valueOf).toList(),
                run(false, 3, 5000, (index, job) -> "" + index));
    }

    @Test
    void theLastInputsGetTheSpareThreads() {
        assertEquals(List.of("1", "1", "1", "2", "4"), run(false, 4, 5, (index, job) -> "" + job.threads()));
    }

    @Test
    void noFailureStopsTheRest() {
        List<String> results = run(false, 1, 4, (index, job) -> switch (index) {
            case 0 -> throw new OutOfMemoryError();
            case 1 -> throw new IllegalStateException("odd");
            case 2 -> throw new Failure("bad");
            default -> "fine";
        });
        assertTrue(results.get(0).startsWith("3 x: out of memory"), results.get(0));
        assertTrue(results.get(1).matches("3 x: internal error .*odd.*"), results.get(1));
        assertEquals(List.of("2 bad", "fine"), results.subList(2, 4));
    }

    @Test
    void aFailureToPrintCancelsTheRemainingWork() {
        CompletableFuture<Job> second = new CompletableFuture<>();
        Batch.Task<Boolean> task = (index, job) -> index == 0 ? second.join() != null : second.complete(job);
        assertThrows(Streams.PipeClosed.class, () -> batch(false, 2, 2).run(task, (name, failure) -> false, result -> {
            throw new Streams.PipeClosed();
        }));
        assertTrue(assertThrows(Stopped.class, second.join()::check).cancelled());
    }

    @Test
    void aTerminalShowsABarAndIsLeftClean() {
        run(true, 1, 1, (index, job) -> {
            job.map("search", 4, i -> i);
            await(() -> screen.toString(UTF_8).matches("(?s).*4/4[^\r]*x: search.*"));
            return "";
        });
        assertTrue(screen.toString(UTF_8).endsWith("\r\033[K"));
    }

    private List<String> run(boolean terminal, int threads, int count, Batch.Task<String> task) {
        List<String> results = new ArrayList<>();
        batch(terminal, threads, count)
                .run(task, (name, failure) -> failure.code() + " " + failure.text(), results::add);
        return results;
    }

    private Batch batch(boolean terminal, int threads, int count) {
        Streams streams = new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), screen, terminal);
        return new Batch(streams, threads, Collections.nCopies(count, "x"));
    }

    private static void await(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) Thread.sleep(10);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
