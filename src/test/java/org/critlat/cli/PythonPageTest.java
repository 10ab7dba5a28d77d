package org.critlat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.Program;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the python blocks of docs/python.md as one script, in an empty folder. A line that prints ends with a comment that
 * gives its output, and nothing else may be printed.
 */
class PythonPageTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```python\\R(.*?)^```");
    private static final Pattern PRINTED = Pattern.compile("(?m)^ *print\\(.*\\) +# (.*)");

    @Test
    void everyExampleRunsAndPrintsWhatItSays(@TempDir Path folder) throws IOException, InterruptedException {
        String script = BLOCK.matcher(Files.readString(Path.of("docs/python.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("examples.py"), script);
        Run.writeLauncher(folder, "-Xmx1g");
        // Java announces the first three of these variables on standard error.
        Program run = Program.run(
                folder,
                "env",
                "-u",
                "JAVA_TOOL_OPTIONS",
                "-u",
                "JDK_JAVA_OPTIONS",
                "-u",
                "_JAVA_OPTIONS",
                "MPLBACKEND=Agg",
                python(folder),
                "examples.py");
        assertEquals(0, run.exitCode(), run.output());
        assertEquals(
                PRINTED.matcher(script).results().map(line -> line.group(1)).toList(),
                // What critlat says on standard error, or Matplotlib of its first start, depends on the machine.
                run.output()
                        .lines()
                        .filter(line -> !line.matches("critlat: .*|Matplotlib .*"))
                        .toList());
        assertTrue(Files.readString(folder.resolve("density.svg")).contains("</svg>"));
    }

    /** The Python on the path may be a private one, which does not see the system's packages. */
    private static String python(Path folder) throws IOException, InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (Program.run(folder, "env", python, "-c", "import matplotlib, numpy, pandas, sympy")
                            .exitCode()
                    == 0) return python;
        }
        String missing = "needs Python with NumPy, pandas, SymPy and Matplotlib";
        assertNull(System.getenv("CI"), missing);
        return Assumptions.abort(missing);
    }
}
