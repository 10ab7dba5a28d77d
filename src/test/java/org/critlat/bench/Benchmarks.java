package org.critlat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.critlat.catalogue.BuiltIns;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times whole commands through the launcher, then runs the kernels under JMH. See docs/performance.md. */
public final class Benchmarks {
    private static final Path FOLDER = Path.of("target", "bench");
    private static final int RUNS = 3;
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

    private Benchmarks() {}

    /** Each argument is a further file to time {@code solve --numeric} on. */
    public static void main(String[] files) throws IOException, InterruptedException, RunnerException {
        Files.createDirectories(FOLDER);
        run(List.of("--version"));
        System.out.printf("%-58s %8s %8s%n", "command (median of " + RUNS + ")", "seconds", "heap MB");
        time("--help");
        time("list");
        time("solve", "octahedron");
        time("paper", "--certificates", FOLDER.resolve("paper").toString());
        time("verify", FOLDER.resolve("paper").toString());
        List<String> catalan = new ArrayList<>(List.of("solve"));
        catalan.addAll(BuiltIns.catalan());
        time(catalan.toArray(String[]::new));
        time("solve", sphere(100, true));
        for (int facets : new int[] {100, 200, 250, 500, 1000, 2000}) time("solve", "--numeric", sphere(facets, false));
        time("solve", "--numeric", "--threads", "1", sphere(1000, false));
        for (String file : files) time("solve", "--numeric", file);
        new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .include(Scaling.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    private static String sphere(int facets, boolean rounded) throws IOException {
        Path file = FOLDER.resolve((rounded ? "rounded-" : "sphere-") + facets + ".txt");
        return Files.writeString(file, NearSphere.table(facets, rounded)).toString();
    }

    private static void time(String... arguments) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) seconds[i] = run(List.of(arguments));
        Arrays.sort(seconds);
        int heap = AFTER_COLLECTION
                .matcher(Files.readString(FOLDER.resolve("gc.log")))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
        System.out.printf("%-58.58s %8.2f %8d%n", String.join(" ", arguments), seconds[RUNS / 2], heap);
    }

    private static double run(List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("./critlat");
        command.command().addAll(arguments);
        command.environment()
                .put("CRITLAT_JAVA_OPTS", "-Xmx1g -Xlog:gc:file=" + FOLDER.resolve("gc.log") + "::filecount=0");
        command.redirectErrorStream(true)
                .redirectOutput(FOLDER.resolve("output.txt").toFile());
        long start = System.nanoTime();
        int code = command.start().waitFor();
        if (code != 0)
            throw new IOException(arguments + " gave exit code " + code + "; see " + FOLDER.resolve("output.txt"));
        return (System.nanoTime() - start) / 1e9;
    }
}
