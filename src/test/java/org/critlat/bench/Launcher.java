package org.critlat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The launcher of one checkout, built and ready to be timed. */
record Launcher(Path script) {
    private static final int MOST_SECONDS = 180;
    private static final Pattern BOUNDS = Pattern.compile("between [0-9.]+ and [0-9.]+");

    /** @param code the exit code, or -1 if it was given up */
    record Run(double seconds, int code, String result) {}

    static Launcher present() throws IOException, InterruptedException {
        return built(Path.of("critlat").toAbsolutePath());
    }

    /** Unpacks a commit of this repository beside the benchmark's other files. */
    static Launcher of(String commit) throws IOException, InterruptedException {
        Path folder = Benchmarks.FOLDER.resolve("commit");
        require("rm", "-rf", folder.toString());
        require("git", "clone", "-q", "--shared", "--no-checkout", ".", folder.toString());
        require("git", "-C", folder.toString(), "checkout", "-q", commit, "--");
        return built(folder.resolve("critlat"));
    }

    private static Launcher built(Path script) throws IOException, InterruptedException {
        require(script.toString(), "--version");
        return new Launcher(script);
    }

    private static void require(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0)
            throw new IOException("failed: " + String.join(" ", command));
    }

    Run run(List<String> arguments) throws IOException, InterruptedException {
        Path output = Benchmarks.FOLDER.resolve("output.txt");
        ProcessBuilder command = new ProcessBuilder(script.toString());
        command.command().addAll(arguments);
        command.environment().put("CRITLAT_JAVA_OPTS", "-Xmx1g");
        command.redirectError(Benchmarks.FOLDER.resolve("errors.txt").toFile()).redirectOutput(output.toFile());
        long start = System.nanoTime();
        Process process = command.start();
        boolean ended = process.waitFor(MOST_SECONDS, TimeUnit.SECONDS);
        double seconds = (System.nanoTime() - start) / 1e9;
        int code = process.destroyForcibly().waitFor();
        if (!ended) return new Run(seconds, -1, "given up");
        List<String> bounds = BOUNDS.matcher(Files.readString(output))
                .results()
                .map(MatchResult::group)
                .toList();
        return new Run(seconds, code, "exit " + code + (bounds.size() == 1 ? ", " + bounds.get(0) : ""));
    }
}
