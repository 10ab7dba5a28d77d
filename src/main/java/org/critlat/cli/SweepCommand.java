package org.critlat.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.critlat.engine.Request;
import org.critlat.family.Grid;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.report.Entry;
import org.critlat.report.JsonObject;
import org.critlat.report.page.Chart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description = "Solve a family of polytopes on a grid of one or two parameters.",
        footer = {
            "",
            "Here --html writes a plot, and --certificate names a folder.",
            "",
            "Examples:",
            "  critlat sweep truncated-cubes:s --vary s=1:3:21",
            "  critlat sweep 423:a,c --vary a=1:2:41 --vary c=2:3:41 --numeric --html map.html",
            "  critlat sweep shape.txt --vary h=0.1:2:96 --shard 3/8 --output part-3.csv"
        })
final class SweepCommand implements Callable<Integer> {
    /** Any other option can change a row, and so makes it another sweep. Ranges and format count by their meaning. */
    private static final Set<String> NEUTRAL = Set.of(
            "--vary",
            "--format",
            "--json",
            "--shard",
            "--output",
            "--html",
            "--certificate",
            "--threads",
            "--time-limit");

    private static final int MARK_LENGTH = 12;

    private final Streams streams;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private FamilyOptions family = new FamilyOptions();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the rows there. If FILE holds part of the same sweep, do only the rest.")
    private @Nullable String output;

    private int shard = 1;
    private int shards = 1;

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Mixin
    private CommonOptions options = new CommonOptions();

    SweepCommand(Streams streams) {
        this.streams = streams;
    }

    @Option(names = "--shard", paramLabel = "K/N", description = "Do only every Nth point, from the Kth.")
    void setShard(String text) {
        String[] parts = text.matches("[0-9]{1,9}/[0-9]{1,9}") ? text.split("/", -1) : new String[] {"0", "0"};
        shard = Integer.parseInt(parts[0]);
        shards = Integer.parseInt(parts[1]);
        if (shard < 1 || shard > shards) throw new Failure("--shard needs K/N with K from 1 to N, not '" + text + "'");
    }

    @Override
    public Integer call() {
        Function<PolytopeInput, Request> asking = solve.asking();
        Grid grid = family.grid(streams, true);
        List<Integer> points = Views.of((grid.size() - shard + shards) / shards, k -> shard - 1 + k * shards);
        Format format = solve.format(options.json(), points.size(), usualFormat());
        if (output != null && !List.of(Format.TABLE, Format.CSV, Format.JSON).contains(format)) {
            throw new Failure("--output needs a line for each point: table, csv or json, not " + format);
        }
        SweepRows rows = SweepRows.of(grid, mark(grid, format), format, solve.explain(), options.precision());

        Outputs outputs = new Outputs(List.of(family.argument()));
        Path file = output == null ? null : outputs.resumable(output);
        String html = solve.html();
        if (html != null && grid.varied().isEmpty()) throw new Failure("--html needs a parameter that varies");
        Path page = html == null ? null : outputs.file(html);
        Sweeping run = new Sweeping(rows, asking, folder(outputs), page == null ? null : new Chart(grid));

        int code = file == null ? run.print(points) : run.write(points, file);
        return page == null || run.chart == null ? code : Math.max(code, draw(run.chart, page, streams));
    }

    /** Writes a page if there is anything on it, and returns the exit code. */
    static int draw(Chart chart, Path page, Streams streams) {
        Printer printer = new Printer(streams, false);
        if (chart.isEmpty()) {
            streams.warn("there is no result to show, so " + page + " is not written");
        } else {
            printer.print(Outcome.ofWriting(() -> Outputs.write(page, chart.html())));
        }
        return printer.code();
    }

    private Format usualFormat() {
        String name = output == null ? "" : output.toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") ? Format.CSV : name.matches("(?s).*\\.(nd)?jsonl?") ? Format.JSON : Format.TABLE;
    }

    private @Nullable Path folder(Outputs outputs) {
        String target = solve.certificate();
        return target == null ? null : outputs.folder(target);
    }

    private String mark(Grid grid, Format format) {
        List<String> settings = spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !NEUTRAL.contains(option.longestName()))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .map(option -> option.longestName() + option.originalStringValues())
                .toList();
        String all = List.of(
                        grid.family().name(),
                        UUID.nameUUIDFromBytes(grid.family().content()),
                        grid.axes(),
                        format,
                        settings)
                .toString();
        String hash =
                UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString();
        // The letter keeps a spreadsheet from reading it as a number.
        return "s" + hash.substring(hash.length() - MARK_LENGTH);
    }

    /** The work, once the options are settled. */
    private final class Sweeping {
        private final SweepRows rows;
        private final Function<PolytopeInput, Request> asking;
        private final @Nullable Path folder;
        private final @Nullable Chart chart;

        Sweeping(
                SweepRows rows, Function<PolytopeInput, Request> asking, @Nullable Path folder, @Nullable Chart chart) {
            this.rows = rows;
            this.asking = asking;
            this.folder = folder;
            this.chart = chart;
        }

        int print(List<Integer> points) {
            streams.print(rows.layout().header());
            return solve(points, streams::print);
        }

        int write(List<Integer> points, Path file) {
            String header = rows.layout().header();
            int first = header.isEmpty() ? 0 : 1;
            AtomicInteger next = new AtomicInteger(-first);
            AtomicInteger earlier = new AtomicInteger(Exit.DONE);
            try (SweepFile ledger = new SweepFile(file)) {
                int lines = ledger.resume(
                        Views.of(
                                first + points.size(),
                                k -> k < first ? header.stripTrailing() : rows.start(points.get(k - first))),
                        line -> {
                            int k = next.getAndIncrement();
                            if (k < 0) return header.equals(line + "\n");
                            earlier.accumulateAndGet(rows.code(points.get(k), line), Math::max);
                            return rows.isMarked(line);
                        });
                if (lines == 0) ledger.append(header);
                int done = Math.max(0, lines - first);
                if (done > 0) {
                    String trouble = earlier.get() == Exit.DONE ? "" : ", some with errors or weaker results";
                    streams.warn(file + " already holds " + done + " of the " + points.size() + " rows" + trouble);
                }
                int code = Math.max(earlier.get(), solve(points.subList(done, points.size()), ledger::append));
                // A row does not hold enough to draw its packing.
                if (chart != null) solve(points.subList(0, done), text -> {});
                return code;
            }
        }

        private int solve(List<Integer> points, Consumer<String> out) {
            Grid grid = rows.grid();
            List<Path> certificates =
                    folder == null ? List.of() : Views.of(points.size(), k -> certificate(points.get(k)));
            Destination destination = new Destination() {
                @Override
                public void print(String text) {
                    out.accept(text);
                }

                @Override
                public JsonObject keys(int index) {
                    return rows.keys(points.get(index));
                }

                @Override
                public void solved(int index, Entry entry) {
                    if (chart != null) chart.add(grid.point(points.get(index)), entry.solution());
                }
            };
            return new Solving(
                            Views.of(points.size(), k -> grid.member(points.get(k))),
                            asking,
                            options,
                            rows.layout(),
                            certificates,
                            null,
                            false)
                    .run(streams, destination);
        }

        /** The point's number keeps names apart, in all shards alike. */
        private Path certificate(int point) {
            int digits = Integer.toString(rows.grid().size()).length();
            String number = String.format(Locale.ROOT, "%0" + digits + "d", point + 1);
            return Outputs.certificate(
                    Objects.requireNonNull(folder),
                    number + "-" + rows.grid().member(point).name());
        }
    }
}
