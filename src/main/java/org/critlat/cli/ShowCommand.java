package org.critlat.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.report.JsonObject;
import org.critlat.report.text.ShapeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = {
            "Show the polytope that was read, without solving.",
            "The text is itself a polytope file, with the exact vertices. JSON adds the facets."
        },
        footer = {"", "Examples:", "  critlat show mesh.ply", "  critlat show snub-cube > snub-cube.txt"})
final class ShowCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            arity = "1..*",
            paramLabel = "POLYTOPE",
            completionCandidates = ListCommand.Candidates.class,
            description = "A file, a folder, - for standard input, or a name from 'critlat list'.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--hull", description = "Take the convex hull of a mesh that is not convex.")
    private boolean hull;

    @Mixin
    private CommonOptions options = new CommonOptions();

    ShowCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (Collections.frequency(arguments, "-") > 1) throw new Failure("standard input can be read only once");
        List<Item> items = new ArrayList<>();
        for (String argument : arguments) items.addAll(options.open(argument, streams.in(), hull));
        Printer printer = new Printer(streams, !options.json());
        new Batch(streams, options.threads(), items.stream().map(Item::name).toList())
                .run(
                        (index, job) -> CommonOptions.within(
                                options.timed(job, items.get(index)),
                                step -> show(items.get(index).load())),
                        this::failed,
                        printer::print);
        return printer.code();
    }

    private Outcome show(PolytopeInput input) {
        ShapeReport report = new ShapeReport(input, options.precision());
        String text =
                options.json() ? report.facts().with("warnings", input.notes()).row() : report.text();
        return new Outcome(Exit.DONE, text, Outcome.about(input.name(), input.notes()));
    }

    private Outcome failed(String name, Failure failure) {
        return Outcome.of(
                failure,
                options.json()
                        ? JsonObject.failure(name, "error", failure.text()).row()
                        : "");
    }
}
