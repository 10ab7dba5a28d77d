package org.critlat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each java block of the README and the docs as a method's body, in an empty folder. A line that prints ends with
 * a comment that gives its output, and nothing else may be printed.
 */
class DocumentationExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.print.*; *// *(.*)");

    @Test
    void everyExampleRunsAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
        StringBuilder imports = new StringBuilder();
        for (String name :
                List.of("org.critlat", "java.nio.file", "java.time", "java.util", "java.util.concurrent.atomic")) {
            imports.append("import ").append(name).append(".*;\n");
        }
        StringBuilder body = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (Path page : pages()) {
            for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
                body.append("{ // ").append(page.getFileName()).append('\n');
                block.group(1).lines().forEach(line -> (line.startsWith("import ") ? imports : body)
                        .append(line + "\n"));
                body.append("}\n");
                PRINTED.matcher(block.group(1))
                        .results()
                        .forEach(line -> expected.add(line.group(1).strip()));
            }
        }
        assertFalse(expected.isEmpty());
        Files.writeString(
                folder.resolve("Examples.java"),
                imports + "class Examples { public static void main(String[] args) throws Exception {\n" + body + "}}");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Program run = Program.run(folder, java, "-XX:TieredStopAtLevel=1", "-cp", classPath(), "Examples.java");
        assertEquals(0, run.exitCode(), run.output());
        // The virtual machine announces options that it takes from the environment.
        assertEquals(
                expected,
                run.output()
                        .lines()
                        .filter(line -> !line.contains("Picked up "))
                        .toList());
    }

    /** A project that depends on critlat does not get its optional logger. */
    private static String classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.contains("slf4j-nop"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Path.of("."));
                Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(top, docs)
                    .filter(p -> p.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }
}
