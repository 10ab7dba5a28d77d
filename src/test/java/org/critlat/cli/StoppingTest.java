package org.critlat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.critlat.Program;
import org.critlat.TestClock;
import org.critlat.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time limits and Ctrl-C in each phase of a command. A fault may show as a hang; the timeout only ends that. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve -",
                "show -",
                "verify -",
                "check cube -",
                "sweep - --vary s=1:2:2",
                "formula - --vary s=1:2"
            })
    void standardInputThatNeverEndsIsHeldToTheLimit(String command) {
        CompletableFuture<Integer> end = new CompletableFuture<>();
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                return end.join();
            }
        };
        Object[] words = (command + " --time-limit 3").split(" ");
        Run.on(new TestClock(Duration.ofMillis(500)).runner(), silent, words)
                .exits(3)
                .warns("time limit");
        end.complete(-1);
    }

    @Test
    void aFoldersFirstPassIsHeldToTheLimitFileByFile() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "1.5 2.5 3.5\n".repeat(150_000));
        Files.writeString(folder.resolve("b.txt"), "|x|, |y|, |z| <= 1\n");
        List<JsonNode> rows = Run.of("show", folder, "--json", "--time-limit", "1e-9")
                .exits(3)
                .objects();
        assertTrue(rows.get(0).get("message").asText().startsWith("a.txt: the time limit"), rows.toString());
        assertEquals("8", rows.get(1).at("/volume/exact").asText());
    }

    @Test
    void ctrlCGivesBoundsAndTheirCertificateAndSkipsTheRest() throws IOException {
        JsonNode row = Run.on(
                        interruptedAt(300),
                        InputStream.nullInputStream(),
                        "solve",
                        "icosahedron",
                        "cube",
                        "--json",
                        "--threads",
                        1,
                        "--certificate",
                        folder)
                .exits(130)
                .warns("interrupted after 1 of 2 inputs")
                .object();
        assertEquals("bounded", row.get("status").asText());
        assertTrue(row.get("message").asText().contains("interrupted"));
        assertTrue(row.at("/density/lower").asDouble() < 0.83635745
                && row.at("/density/upper").asDouble() < 0.9);
        Run.of("verify", folder.resolve("icosahedron.json.gz")).exits(0).prints("bounded");
    }

    @Test
    void aSweepsFileGetsNoRowThatCtrlCCutShort() throws IOException {
        Path file = folder.resolve("rows.csv");
        Object[] command = {"sweep", "whitworth:s", "--vary", "s=1:2:2", "--threads", 1, "--output", file};
        Run.on(interruptedAt(100), InputStream.nullInputStream(), command).exits(130);
        assertEquals(1, Files.readAllLines(file).size());
        Run.of(command).exits(0);
        assertEquals(
                2,
                Files.readAllLines(file).stream()
                        .filter(row -> row.contains(",optimal,"))
                        .count());
    }

    /** The words of an error are for people, and may be any. */
    @ParameterizedTest
    @CsvSource({"0, 2", "1, 3"})
    void aResumedErrorHasTheCodeOfItsCauseWhateverItSays(int value, int code) throws IOException {
        Path file = folder.resolve("rows.jsonl");
        Object[] command = {"sweep", "whitworth:s", "--vary", "s=" + value, "--numeric", "--output", file};
        Run.of(command);
        String message = code == 2 ? "the time limit" : "it is flat";
        String row = Files.readString(file);
        Files.writeString(
                file, row.replaceFirst("\"status\":\"\\w+\"", "\"status\":\"error\",\"note\":\"" + message + "\""));
        Run.of(command).exits(code).warns("already holds 1");
    }

    /** The signal itself, in a process of its own. The line on what is known so far is the cue. */
    @Test
    void aLongSolveSaysWhatItKnowsAndAnswersARealSignalWithBounds() throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("env", "--default-signal=INT"));
        assumeTrue(Program.run(folder, "env", "--default-signal=INT", "true").exitCode() == 0, "needs GNU env");
        words.addAll(Run.java("-Xmx1g"));
        words.addAll(List.of("solve", "J87", "--threads", "1"));
        Process process = new ProcessBuilder(words).start();
        try {
            assertTrue(process.errorReader().lines().anyMatch(line -> line.contains("so far, the greatest density")));
            Program.run(folder, "bash", "-c", "kill -INT " + process.pid());
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertTrue(out.contains(": bounded"), out);
            assertEquals(130, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
    }

    /** A runner that is interrupted when the work asks for the so manyth time whether to stop. */
    private static Runner interruptedAt(int check) {
        AtomicInteger checks = new AtomicInteger();
        Runner[] runner = new Runner[1];
        runner[0] = new Runner(new TestClock(Duration.ZERO), Runner.OVERTIME, () -> {
            if (checks.incrementAndGet() == check) runner[0].interrupt();
            return false;
        });
        return runner[0];
    }
}
