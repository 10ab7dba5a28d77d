package org.critlat.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.critlat.cli.output.Exit;
import org.critlat.cli.output.Failure;
import org.critlat.cli.output.OutputFiles;
import org.critlat.cli.output.Reply;
import org.critlat.cli.output.SweepFile;
import org.critlat.cli.output.SweepRows;
import org.critlat.engine.Request;
import org.critlat.family.Grid;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.report.Entry;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.page.Chart;
import org.critlat.report.text.SolutionReport;
import org.critlat.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * The work of {@code sweep} once its options are settled: to standard output, or to a file that may hold a part of it.
 *
 * @param folder for certificates
 * @param chart sees each result, if a page is asked for
 */
record Sweep(
        Batch batch,
        SweepRows rows,
        Function<PolytopeInput, Request> asking,
        @Nullable Path folder,
        @Nullable Chart chart) {
    void print(List<Integer> points) {
        batch.print(rows.layout().header());
        solve(points);
    }

    /** Solves the points that the file lacks, and adds their rows. A file of CSV keeps the columns that it began with. */
    void write(List<Integer> points, Path path, Runner runner) {
        try (SweepFile file = new SweepFile(path)) {
            SweepRows earlier = rows.withoutGeometry();
            SweepRows kept = file.startsWith(earlier.layout().header()) ? earlier : rows;
            new Sweep(batch, kept, asking, folder, chart).complete(points, file, path, runner);
        }
    }

    private void complete(List<Integer> points, SweepFile file, Path path, Runner runner) {
        int done = resume(points, file, path);
        // A row that Ctrl-C has cut short is left out, so that the next run does it in full.
        batch.redirect(text -> {
            if (!runner.isInterrupted()) file.append(text);
        });
        solve(points.subList(done, points.size()));
        // Not every format holds enough to draw a packing.
        batch.redirect(text -> {});
        if (chart != null && !runner.isInterrupted()) solve(points.subList(0, done));
    }

    /** Returns how many rows the file holds. Their exit codes count as if they had been made in this run. */
    private int resume(List<Integer> points, SweepFile file, Path path) {
        String header = rows.layout().header();
        int first = header.isEmpty() ? 0 : 1;
        AtomicInteger next = new AtomicInteger(-first);
        AtomicInteger earlier = new AtomicInteger(Exit.DONE);
        List<String> starts = LazyList.of(
                first + points.size(), k -> k < first ? header.stripTrailing() : rows.start(points.get(k - first)));
        int lines = file.resume(starts, line -> {
            int k = next.getAndIncrement();
            if (k < 0) return header.equals(line + "\n");
            earlier.accumulateAndGet(rows.code(points.get(k), line, () -> isBadInput(points.get(k))), Math::max);
            return rows.isMarked(line);
        });
        if (lines == 0) file.append(header);
        int done = Math.max(0, lines - first);
        String trouble = earlier.get() == Exit.DONE ? "" : ", some with errors or weaker results";
        String warning = path + " already holds " + done + " of the " + points.size() + " rows" + trouble;
        if (done > 0) batch.print(new Reply(earlier.get(), "", List.of(warning)));
        return done;
    }

    /** A row does not say whether its error was the input's fault or a limit's, but reading the body again does. */
    private boolean isBadInput(int point) {
        try {
            batch.step(() -> {
                PolytopeInput input = rows.grid().member(point).load();
                return asking.apply(input);
            });
            return false;
        } catch (RuntimeException | OutOfMemoryError e) {
            return Failure.of("", e).code() == Exit.BAD_INPUT;
        }
    }

    private void solve(List<Integer> points) {
        Grid grid = rows.grid();
        Solving.Additions additions = new Solving.Additions() {
            @Override
            public JsonObject keys(int index) {
                return rows.keys(points.get(index));
            }

            @Override
            public @Nullable Path certificate(int index) {
                return folder == null ? null : OutputFiles.certificate(folder, fileName(points.get(index)));
            }

            @Override
            public int solved(int index, Entry entry, JsonObject keys, Precision precision) {
                if (chart != null)
                    chart.addPoint(
                            SolutionReport.figures(entry, precision).with(keys),
                            () -> Optional.of(entry.solution().solid()));
                return Exit.DONE;
            }

            @Override
            public void failed(JsonObject keys) {
                if (chart != null) chart.addPoint(new JsonObject().with(keys).with("status", "error"), Optional::empty);
            }
        };
        new Solving(
                        batch,
                        LazyList.of(points.size(), k -> grid.member(points.get(k))),
                        asking,
                        rows.layout(),
                        null,
                        additions)
                .run();
    }

    /** The point's number keeps names apart, in all shards alike. */
    private String fileName(int point) {
        int digits = Integer.toString(rows.grid().size()).length();
        return String.format(
                Locale.ROOT,
                "%0" + digits + "d-%s",
                point + 1,
                rows.grid().member(point).name());
    }
}
