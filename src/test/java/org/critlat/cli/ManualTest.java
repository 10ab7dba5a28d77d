package org.critlat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each line of a console block in the README and the docs that calls ./critlat, and compares standard output and
 * error, merged, with the lines below it. A line "..." stands for any lines. "$ cat FILE" shows a file, and creates it if
 * it does not exist. Each page has a temporary folder, with copies of the project's polytopes and certificates.
 */
class ManualTest {
    private record Example(int line, String command, List<String> shown) {}

    @TempDir
    Path temporary;

    @TestFactory
    List<DynamicTest> everyExampleShowsWhatItPrints() throws IOException {
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            pages = Stream.concat(Stream.of(Path.of("README.md")).filter(Files::exists), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            List<Example> examples = examples(Files.readAllLines(page));
            if (examples.isEmpty()) continue;
            Path folder = workingFolder();
            for (Example example : examples) {
                String place = page + ", line " + example.line();
                tests.add(dynamicTest(place, () -> run(place, example, folder)));
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    @Test
    void onlyDotsStandForOtherLines() {
        List<String> printed = List.of("a", "b", "a", "c");
        assertTrue(matches(List.of("...", "a", "c", "..."), printed));
        assertFalse(matches(List.of("a", "b"), printed));
        assertFalse(matches(List.of("b", "..."), printed));
        assertFalse(matches(List.of("...", "c", "...", "b", "..."), printed));
    }

    private static List<Example> examples(List<String> lines) {
        List<Example> examples = new ArrayList<>();
        List<String> shown = new ArrayList<>();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("```")) {
                inside = line.strip().equals("```console");
                shown = new ArrayList<>();
            } else if (inside && line.startsWith("$ ")) {
                shown = new ArrayList<>();
                boolean runs = line.contains("./critlat") || line.matches("\\$ cat \\S+");
                if (runs) examples.add(new Example(i + 1, line.substring(2), shown));
            } else if (inside) {
                shown.add(line.stripTrailing());
            }
        }
        return examples;
    }

    /** Its ./critlat runs the classes under test, as the jar is not built yet. */
    private Path workingFolder() throws IOException {
        Path folder = Files.createTempDirectory(temporary, "page");
        String java = Run.java("-Xmx1g").stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path launcher = Files.writeString(folder.resolve("critlat"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));
        for (Path data : List.of(Path.of("polytopes"), Path.of("certificates"))) {
            if (!Files.exists(data)) continue;
            try (Stream<Path> files = Files.walk(data)) {
                for (Path file : files.toList()) Files.copy(file, folder.resolve(file));
            }
        }
        return folder;
    }

    private static void run(String place, Example example, Path folder) throws IOException, InterruptedException {
        if (!example.command().contains("./critlat")) {
            Path file = folder.resolve(example.command().substring("cat ".length()));
            if (!Files.exists(file)) Files.write(file, example.shown());
        }
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", example.command());
        // Java announces these on standard error.
        shell.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process =
                shell.directory(folder.toFile()).redirectErrorStream(true).start();
        process.getOutputStream().close();
        List<String> printed = process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .map(String::stripTrailing)
                .toList();
        int code = process.waitFor();
        if (!matches(example.shown(), printed))
            assertEquals(String.join("\n", example.shown()), String.join("\n", printed), place);
        boolean showsTrouble = example.shown().stream().anyMatch(line -> line.startsWith("critlat: "));
        assertTrue(code <= Exit.FALSE || showsTrouble, place + ": exit code " + code + " after " + printed);
    }

    private static boolean matches(List<String> shown, List<String> printed) {
        if (shown.isEmpty()) return printed.isEmpty();
        List<String> rest = shown.subList(1, shown.size());
        if (!shown.get(0).strip().equals("...")) {
            return !printed.isEmpty()
                    && shown.get(0).equals(printed.get(0))
                    && matches(rest, printed.subList(1, printed.size()));
        }
        for (int skipped = 0; skipped <= printed.size(); skipped++) {
            if (matches(rest, printed.subList(skipped, printed.size()))) return true;
        }
        return false;
    }
}
