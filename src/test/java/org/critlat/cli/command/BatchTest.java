package org.critlat.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.critlat.TestClock;
import org.critlat.cli.option.CommonOptions;
import org.critlat.cli.output.Exit;
import org.critlat.cli.output.Failure;
import org.critlat.cli.output.Reply;
import org.critlat.cli.output.Streams;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.engine.Solution;
import org.critlat.kernel.work.Meter;
import org.critlat.report.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The tasks wait for each other, so a fault shows as a hang; the timeout only ends that. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final TestClock clock = new TestClock(Duration.ZERO);

    @TempDir
    Path folder;

    @Test
    void noFailureStopsTheRest() {
        Batch.Task task = (index, progress, job) -> switch (index) {
            case 0 -> throw new OutOfMemoryError();
            case 1 -> throw new IllegalStateException("odd");
            case 2 -> throw new Failure("bad");
            default -> Reply.of("fine\n");
        };
        batch(false)
                .run(
                        Collections.nCopies(4, "x"),
                        task,
                        (index, failure) -> failure.code() + " " + failure.text() + "\n");
        List<String> results = out.toString(UTF_8).lines().toList();
        assertTrue(results.get(0).startsWith("3 x: out of memory"), results.get(0));
        assertTrue(results.get(1).matches("3 x: internal error .*odd.*BUG.*"), results.get(1));
        assertEquals(List.of("2 bad", "fine"), results.subList(2, 4));
    }

    @Test
    void aTerminalShowsABarAndIsLeftClean() {
        batch(true).run(List.of("x"), (index, progress, job) -> {
            job.map("search", 4, i -> i);
            clock.advance(Duration.ofSeconds(1));
            awaitOnScreen("4/4[^\r]*x: search");
            return Reply.NONE;
        });
        assertTrue(screen.toString(UTF_8).endsWith("\r\033[K"));
    }

    @Test
    void onlyALongRunSaysWhatItKnowsAndOnlyOnce() {
        Solution bounds = Fixtures.solved("octahedron", Aim.BOUNDED);
        batch(false).run(List.of("quick", "slow"), (index, progress, job) -> {
            progress.accept(bounds);
            if (index == 0) return Reply.NONE;
            clock.advance(Duration.ofSeconds(5));
            awaitOnScreen("slow");
            return Reply.NONE;
        });
        assertEquals(
                "critlat: slow: so far, the greatest density is proved to lie between 0.9473684 and 0.9473693;"
                        + " Ctrl-C stops with the best result\n",
                screen.toString(UTF_8));
    }

    @Test
    void aResultWhoseClosedFormsAreLateIsGivenWithoutThem() {
        Batch batch = batch(false);
        batch.run(
                List.of("x"),
                (index, progress, job) -> batch.render("x", Reply.NONE, (precision, warnings) -> {
                    if (precision.equals(Precision.DEFAULT)) workForEver();
                    return Reply.of(warnings.toString());
                }));
        assertTrue(out.toString(UTF_8).contains("only decimals"));
        assertEquals(Exit.UNDECIDED, batch.code());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPageIsHeldToTheLimit(boolean quickWithoutClosedForms) {
        Batch batch = batch(false);
        Path page = folder.resolve("page.html");
        batch.run(List.of("x"), (index, progress, job) -> Reply.NONE);
        batch.writePage(page, false, precision -> {
            if (precision.equals(Precision.DEFAULT) || !quickWithoutClosedForms) workForEver();
            return "page";
        });
        assertEquals(quickWithoutClosedForms, Files.exists(page));
        assertTrue(screen.toString(UTF_8).contains("page.html: there was no time"));
        assertEquals(Exit.UNDECIDED, batch.code());
    }

    private void workForEver() {
        while (true) {
            clock.advance(Duration.ofSeconds(1));
            Meter.charge(Integer.MAX_VALUE);
        }
    }

    private Batch batch(boolean terminal) {
        CommonOptions options = CommandLine.populateCommand(new CommonOptions(), "--threads=1", "--time-limit=60");
        Streams streams = new Streams(InputStream.nullInputStream(), out, screen, terminal);
        return new Batch(new Environment(streams, clock.runner()), options);
    }

    private void awaitOnScreen(String pattern) {
        try {
            while (!screen.toString(UTF_8).matches("(?s).*" + pattern + ".*")) Thread.sleep(10);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
