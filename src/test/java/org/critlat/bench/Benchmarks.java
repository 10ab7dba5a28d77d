package org.critlat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.critlat.bench.Launcher.Run;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times whole commands through the launcher, in turns with an earlier commit if one is named. See docs/performance.md. */
public final class Benchmarks {
    static final Path FOLDER = Path.of("target", "bench").toAbsolutePath();

    /** A command that takes longer is not run again. */
    private static final double LONG = 20;

    private static final int SCANNED = 200;

    private Benchmarks() {}

    public static void main(String[] none) throws IOException, InterruptedException, RunnerException {
        Files.createDirectories(FOLDER);
        Pattern only = Pattern.compile(System.getProperty("bench.only", ""));
        String commit = System.getProperty("bench.against", "");
        List<Launcher> launchers = new ArrayList<>(List.of(Launcher.present()));
        if (!commit.isEmpty()) launchers.add(Launcher.of(commit));
        System.out.printf(
                "%-28s %8s %8s %6s  %s%n", "row", "seconds", commit, commit.isEmpty() ? "" : "ratio", "result");
        // The limited rows get the time that the earliest launcher takes for the paper.
        double unit = Double.NaN;
        for (Rows.Row row : Rows.all()) {
            boolean isUnit = row.name().equals("paper");
            if (!isUnit && !only.matcher(row.name()).find()) continue;
            List<String> arguments = new ArrayList<>(row.arguments().call());
            if (row.limited()) arguments.addAll(List.of("--time-limit", String.format(Locale.ROOT, "%.1f", unit)));
            List<Run> runs = inTurns(row.limited() ? launchers.subList(0, 1) : launchers, arguments, row.limited());
            if (isUnit) unit = runs.get(runs.size() - 1).seconds();
            print(row.name(), runs);
        }
        if (only.matcher("scan").find()) scan(launchers.get(0));
        if (!only.matcher("stages").find()) return;
        new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .include(Scaling.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    /** For each launcher, its run of median length. */
    private static List<Run> inTurns(List<Launcher> launchers, List<String> arguments, boolean once)
            throws IOException, InterruptedException {
        List<List<Run>> runs =
                launchers.stream().<List<Run>>map(launcher -> new ArrayList<>()).toList();
        for (int turn = 0; turn < (once ? 1 : Integer.getInteger("bench.runs", 3)); turn++) {
            for (int k = 0; k < launchers.size(); k++)
                runs.get(k).add(launchers.get(k).run(arguments));
            if (runs.stream().anyMatch(own -> own.get(0).seconds() > LONG)) break;
        }
        return runs.stream().map(Benchmarks::median).toList();
    }

    private static Run median(List<Run> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Run::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static void print(String name, List<Run> runs) {
        Run now = runs.get(0);
        Run before = runs.get(runs.size() - 1);
        String both = runs.size() == 1
                ? ""
                : String.format(Locale.ROOT, "%8.2f %6.2f", before.seconds(), before.seconds() / now.seconds());
        String results = now.result() + (before.code() == now.code() ? "" : "; before: " + before.result());
        System.out.printf(Locale.ROOT, "%-28s %8.2f %15s  %s%n", name, now.seconds(), both, results);
    }

    /** Seeded exports of the five shapes, with 3 to 32 sides and 4 to 9 decimals. */
    private static void scan(Launcher launcher) throws IOException, InterruptedException {
        Random random = new Random(1);
        List<Run> runs = new ArrayList<>();
        for (int k = 0; k < SCANNED; k++) {
            Exports.Shape shape = Exports.Shape.values()[k % Exports.Shape.values().length];
            int sides = random.nextInt(3, 33);
            int decimals = random.nextInt(4, 10);
            String name = shape.label() + "-" + sides + "-" + decimals + "-seed-" + k;
            runs.add(launcher.run(List.of("solve", Rows.file(name, Exports.table(shape, sides, decimals, k)))));
            print(name, runs.subList(k, k + 1));
        }
        System.out.printf(
                Locale.ROOT,
                "scan: %d failed, median %.2f s, slowest %.2f s%n",
                runs.stream().filter(run -> run.code() != 0).count(),
                median(runs).seconds(),
                runs.stream().mapToDouble(Run::seconds).max().orElseThrow());
    }
}
