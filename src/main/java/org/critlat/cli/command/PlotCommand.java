package org.critlat.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.cli.option.CommonOptions;
import org.critlat.cli.option.RunOptions;
import org.critlat.cli.output.Exit;
import org.critlat.cli.output.Failure;
import org.critlat.cli.output.OutputFiles;
import org.critlat.cli.output.Reply;
import org.critlat.expression.InputException;
import org.critlat.format.text.Sources;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.Wording;
import org.critlat.report.export.SavedRows;
import org.critlat.report.export.SavedRows.Saved;
import org.critlat.report.page.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = {
            "Draw a sweep or a formula from its saved rows, joined or in shards.",
            "Nothing is solved or checked again."
        },
        footer = {
            "",
            "Examples:",
            "  critlat sweep truncated-cubes:s --vary s=1:3:21 --output rows.jsonl",
            "  critlat plot rows.jsonl --html curve.html",
            "  critlat plot part-*.csv --html map.html"
        })
public final class PlotCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Rows of a sweep as JSON or CSV, or of a formula as JSON; - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--html", required = true, paramLabel = "PAGE", description = "The page to write.")
    private String html = "";

    @Mixin
    private RunOptions options = new RunOptions();

    public PlotCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        Batch.requireOneStandardInput(files);
        Path page = new OutputFiles(files).file(html);
        Batch batch = new Batch(environment, new CommonOptions(options));
        batch.run(List.of(html), (index, progress, job) -> plot(page, job));
        return batch.code();
    }

    private Reply plot(Path page, Job job) {
        List<String> warnings = new ArrayList<>();
        List<Saved> rows = new ArrayList<>();
        for (String file : files) rows.addAll(read(file, warnings));
        if (rows.isEmpty()) throw new Failure("there is no row to plot in " + String.join(", ", files));
        rows.forEach(row -> requireOneRun(row, rows.get(0)));
        Chart chart = new Chart();
        if (isPiece(rows.get(0).row())) {
            rows.forEach(saved -> within(saved, () -> chart.addPiece(saved.row())));
            if (rows.stream().allMatch(saved -> saved.row().keys("samples").isEmpty())) {
                warnings.add(
                        "the rows have no samples, so only the proved values are drawn; run formula again for the curve");
            }
        } else {
            SavedBodies bodies = new SavedBodies(files);
            job.map(
                    "drawing",
                    rows.size(),
                    k -> within(
                            rows.get(k),
                            () -> chart.addPoint(
                                    rows.get(k).row(),
                                    () -> bodies.of(rows.get(k).row()))));
            if (chart.missing() > 0)
                warnings.add("the rows lack " + Wording.counted(chart.missing(), "point")
                        + " of their grid; is a shard missing or unfinished?");
            if (chart.withoutPictures() > 0)
                warnings.add("there is no picture of the packing at "
                        + Wording.counted(chart.withoutPictures(), "point") + ": " + bodies.trouble());
        }
        if (chart.isEmpty()) throw new Failure("no row has a result to plot");
        return new Reply(Exit.DONE, "", warnings).and(OutputFiles.write(page, chart.html()));
    }

    private List<Saved> read(String file, List<String> warnings) {
        return SavedRows.read(
                Sources.name(file), Sources.read(file, environment.streams().in()), warnings::add);
    }

    private static boolean isPiece(JsonObject row) {
        return !row.cell("parameter").isEmpty();
    }

    /** Rows of two runs would make one picture of two things. */
    private static void requireOneRun(Saved saved, Saved first) {
        JsonObject row = saved.row();
        if (!isPiece(row)
                && (row.cell("sweep").isEmpty() || row.keys("parameters").isEmpty())) {
            throw new InputException(
                    saved.source(), saved.line(), "this is no row of a sweep, nor of a formula in JSON");
        }
        if (!origin(row).equals(origin(first.row()))) {
            throw new InputException(
                    saved.source(),
                    saved.line(),
                    "this row is not of the same sweep or formula as " + first.source() + ", line " + first.line()
                            + "; the family, the ranges, the format or the options differ");
        }
    }

    private static List<?> origin(JsonObject row) {
        return isPiece(row)
                ? List.of(row.cell("name"), row.cell("parameter"))
                : List.of(row.cell("sweep"), row.keys("parameters"));
    }

    /** Does a step with a row, whose place any error then names. */
    private static Saved within(Saved saved, Runnable step) {
        return InputException.within(saved.source(), saved.line(), () -> {
            step.run();
            return saved;
        });
    }
}
