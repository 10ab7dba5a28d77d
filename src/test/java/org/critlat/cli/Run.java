package org.critlat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.critlat.TestClock;
import org.critlat.cli.command.Environment;
import org.critlat.cli.output.Streams;
import org.critlat.run.Runner;

/** A command run in this process, on a clock that all but stands still: only a limit of nanoseconds passes. */
public record Run(int code, String out, String err) {
    public static final String ROUNDED_TETRAHEDRON = "0 0 0\n1.234567 0 0\n0 1.234567 0\n0 0 1.234567\n";

    public static Run of(Object... args) {
        return fed("", args);
    }

    public static Run fed(String input, Object... args) {
        return on(new TestClock(Duration.ofNanos(1)).runner(), new ByteArrayInputStream(input.getBytes(UTF_8)), args);
    }

    public static Run on(Runner runner, InputStream in, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        int code = Main.run(words, new Environment(new Streams(in, out, err, false), runner));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The start of a command line that runs critlat in a process of its own. */
    public static List<String> java(String... options) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of(options));
        // The quick compiler alone is faster for runs of a few seconds.
        words.add("-XX:TieredStopAtLevel=1");
        words.addAll(List.of("-XX:+UseParallelGC", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return words;
    }

    /** Writes a ./critlat that runs the classes under test, as the jar is not built yet. */
    public static void writeLauncher(Path folder, String... options) throws IOException {
        String java = java(options).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path launcher = Files.writeString(folder.resolve("critlat"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));
    }

    public Run exits(int expected) {
        assertEquals(expected, code, toString());
        return this;
    }

    public Run prints(String part) {
        assertTrue(out.contains(part), toString());
        return this;
    }

    public Run warns(String part) {
        assertTrue(err.contains(part), toString());
        return this;
    }

    /** Refused before any result, in one line. */
    public void refuses(String part) {
        exits(2).warns(part);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
    }

    public List<JsonNode> objects() throws IOException {
        List<JsonNode> objects = new ArrayList<>();
        for (String line : out.lines().toList()) objects.add(new ObjectMapper().readTree(line));
        return objects;
    }

    public JsonNode object() throws IOException {
        assertEquals(1, objects().size(), out);
        return objects().get(0);
    }
}
