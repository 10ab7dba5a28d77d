package org.critlat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.critlat.Program;
import org.critlat.cli.output.Exit;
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

    private Path workingFolder() throws IOException {
        Path folder = Files.createTempDirectory(temporary, "page");
        Run.writeLauncher(folder, "-Xmx1g");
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
        Program run =
                needsNoShell(example.command()) ? inThisProcess(example.command()) : inShell(example.command(), folder);
        List<String> printed = run.output()
                .lines()
                // Whether a run lasts long enough to say what it knows depends on the machine.
                .filter(line -> !line.matches("critlat: .*: so far, .*"))
                .map(String::stripTrailing)
                .toList();
        int code = run.exitCode();
        if (!matches(example.shown(), printed))
            assertEquals(String.join("\n", example.shown()), String.join("\n", printed), place);
        boolean showsTrouble = example.shown().stream().anyMatch(line -> line.startsWith("critlat: "));
        assertTrue(code <= Exit.FALSE || showsTrouble, place + ": exit code " + code + " after " + printed);
    }

    /** Plain words that name no file. Such a command is spared the start of a new Java. */
    private static boolean needsNoShell(String command) {
        return command.matches("\\./critlat( [-\\w:=,/]+)+")
                && !command.matches(".*(--certificate|--html|--output|verify| polytopes).*");
    }

    private static Program inThisProcess(String command) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        String[] words = command.substring("./critlat ".length()).split(" ");
        int code = Main.run(words, InputStream.nullInputStream(), both, both);
        return new Program(code, both.toString(StandardCharsets.UTF_8));
    }

    private static Program inShell(String command, Path folder) throws IOException, InterruptedException {
        // Java announces these variables on standard error.
        return Program.run(folder, "bash", "-c", "unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; " + command);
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
