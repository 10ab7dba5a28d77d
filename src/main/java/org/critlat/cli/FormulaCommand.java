package org.critlat.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.family.DensityPiece;
import org.critlat.family.Grid;
import org.critlat.family.Survey;
import org.critlat.kernel.work.Job;
import org.critlat.report.export.LatexCases;
import org.critlat.report.page.Chart;
import org.critlat.report.text.PieceReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "formula",
        description = {
            "Find the density along one parameter as exact pieces.",
            "Each piece is proved optimal at three values or more; between them that rests on the floating-point"
                    + " search. The time limit is for the whole range."
        },
        footer = {
            "",
            "Examples:",
            "  critlat formula whitworth:s --vary s=0:3",
            "  critlat formula 423:a,c --vary a=1:2 --vary c=5/2 --format latex"
        })
final class FormulaCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private FamilyOptions family = new FamilyOptions();

    @Option(names = "--certificate", paramLabel = "DIR", description = "Write the proofs into this folder.")
    private @Nullable String certificates;

    @Option(names = "--exact", description = "Take the family's rounded decimals as exact.")
    private boolean exact;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with the curve and its pieces.")
    private @Nullable String html;

    @Option(names = "--format", paramLabel = "FORMAT", description = "One of text, json, csv, latex (default: text).")
    private @Nullable Format format;

    @Mixin
    private CommonOptions options = new CommonOptions();

    FormulaCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Format chosen = Format.choose(format, options.json(), Format.TEXT);
        if (!List.of(Format.TEXT, Format.JSON, Format.CSV, Format.LATEX).contains(chosen)) {
            throw new Failure("a formula is written as text, json, csv or latex, not " + chosen);
        }
        Grid grid = family.grid(streams, false);
        String parameter = Survey.axis(grid).name();
        Outputs outputs = new Outputs(List.of(family.argument()));
        Path page = html == null ? null : outputs.file(html);
        Path folder = certificates == null ? null : outputs.folder(certificates);

        Chart chart = new Chart(grid);
        String name = grid.family().name();
        List<DensityPiece> pieces;
        try (StatusLine progress = new StatusLine(streams, 1)) {
            Job job = Job.unlimited()
                    .withThreads(options.threads())
                    .withListener((stage, done, total) -> progress.stage(name, stage, done, total));
            pieces = Survey.of(
                    grid,
                    exact,
                    options.timeLimit(),
                    (at, solution) -> {
                        if (page != null) chart.add(grid.point(at), solution);
                    },
                    job);
        }

        PieceReport report = new PieceReport(grid, pieces, options.precision());
        Printer printer = new Printer(streams, false);
        streams.print(
                switch (chosen) {
                    case JSON -> report.json();
                    case CSV -> report.csv();
                    case LATEX -> LatexCases.of(report.title(), parameter, pieces);
                    default -> report.text();
                });
        int count = 0;
        for (DensityPiece piece : pieces) {
            if (piece.message() != null) {
                int code = piece.status() == DensityPiece.Standing.ERROR ? Exit.BAD_INPUT : Exit.UNDECIDED;
                printer.print(
                        new Outcome(code, "", List.of(name + ", " + report.range(piece) + ": " + piece.message())));
            }
            for (var proof : piece.proofs().entrySet()) {
                if (folder == null) break;
                String member = grid.family().member(grid.point(proof.getKey())).name();
                Path file = Outputs.certificate(folder, ++count + "-" + member);
                printer.print(Solving.save(member, proof.getValue().certificate(), file));
            }
        }
        return page == null
                ? printer.code()
                : Math.max(printer.code(), SweepCommand.draw(chart.with(pieces), page, streams));
    }
}
