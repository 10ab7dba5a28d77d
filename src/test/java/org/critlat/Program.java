package org.critlat;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A finished run of another program, with its standard output and error together. */
public record Program(int exitCode, String output) {
    /** If the program is missing, the test fails where CI is set and is skipped elsewhere. */
    public static Program run(Path folder, String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "output", ".txt");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException missing) {
            if (System.getenv("CI") != null) throw missing;
            return abort(command[0] + " is not installed");
        }
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), command[0] + " hangs");
        } finally {
            process.destroyForcibly();
        }
        return new Program(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }
}
