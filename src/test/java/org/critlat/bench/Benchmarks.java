package org.critlat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.catalogue.BuiltIns;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times whole commands through the launcher, then runs the kernels under JMH. See docs/performance.md. */
public final class Benchmarks {
    private static final Path FOLDER = Path.of("target", "bench");
    private static final double LONG = 5;
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

    private static Pattern only;

    private Benchmarks() {}

    /** The argument, if any, is a pattern that picks the commands; the kernels run only without one. */
    public static void main(String[] pattern) throws IOException, InterruptedException, RunnerException {
        Files.createDirectories(FOLDER);
        run(List.of("--version"));
        only = Pattern.compile(String.join(" ", pattern));
        System.out.printf("%-58s %8s %8s%n", "command", "seconds", "heap MB");
        time("--help");
        time("solve", "octahedron");
        time("paper", "--certificates", FOLDER.resolve("paper").toString());
        time("verify", FOLDER.resolve("paper").toString());
        time(Stream.concat(Stream.of("solve"), BuiltIns.catalan().stream()).toArray(String[]::new));
        time("solve", file("twelve", Specimens.TWELVE));
        time("solve", file("sphere-500", NearSphere.table(500)));
        for (int facets : new int[] {500, 2000})
            time("solve", "--numeric", file("sphere-" + facets, NearSphere.table(facets)));
        time("solve", file("prism-3", Specimens.rounded("prism:3", 6)));
        time("solve", file("prism-5", Specimens.rounded("prism:5", 5)));
        time("solve", folder("catalan", BuiltIns.catalan()));
        time("solve", folder("johnson", BuiltIns.johnson()));
        time("solve", file("grain-400", Specimens.grain(400, Specimens.COARSE)));
        for (int points : new int[] {10_000, 100_000})
            time("solve", file("grain-" + points, Specimens.grain(points, Specimens.FINE)));
        time("solve", "--time-limit", "120", file("ellipsoid", Specimens.ellipsoid(10_000)));
        time("solve", "superball:4", "--gap", "1e-5");
        time("solve", "superball:6", "--gap", "1e-4");
        time("solve", "superball:3");
        time("solve", "superball:3/2");
        time("solve", "superball:2", "--gap", "1e-2");
        time("solve", "superellipsoid:2,1", "--gap", "1e-2");
        if (pattern.length > 0) return;
        new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .include(Scaling.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    private static String file(String name, String table) throws IOException {
        return Files.writeString(FOLDER.resolve(name + ".txt"), table).toString();
    }

    /** The solids turned and rounded to 15 places, if they are to be timed. */
    private static String folder(String name, List<String> solids) throws IOException {
        Path folder = Files.createDirectories(FOLDER.resolve("rounded-" + name));
        for (String solid : only.matcher(folder.toString()).find() ? solids : List.<String>of()) {
            Files.writeString(folder.resolve(solid + ".txt"), Specimens.rounded(solid, 15));
        }
        return folder.toString();
    }

    /** The median of three runs, or one run if that is long. */
    private static void time(String... arguments) throws IOException, InterruptedException {
        if (!only.matcher(String.join(" ", arguments)).find()) return;
        double first = run(List.of(arguments));
        double[] seconds = first > LONG
                ? new double[] {first}
                : new double[] {first, run(List.of(arguments)), run(List.of(arguments))};
        Arrays.sort(seconds);
        int heap = AFTER_COLLECTION
                .matcher(Files.readString(FOLDER.resolve("gc.log")))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
        System.out.printf("%-58.58s %8.2f %8d%n", String.join(" ", arguments), seconds[seconds.length / 2], heap);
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
        if (code != 0 && !arguments.contains("--time-limit"))
            throw new IOException(arguments + " gave exit code " + code + "; see " + FOLDER.resolve("output.txt"));
        return (System.nanoTime() - start) / 1e9;
    }
}
