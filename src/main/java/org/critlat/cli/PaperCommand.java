package org.critlat.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.catalogue.BuiltIns;
import org.critlat.engine.Request;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.report.export.Csv;
import org.critlat.report.text.Columns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "paper",
        description = {
            "Reproduce the table of Betke and Henk.",
            "Solves the 18 Platonic and Archimedean solids afresh, compares each density exactly with the printed"
                    + " closed form, and lists the misprints."
        })
final class PaperCommand implements Callable<Integer> {
    /** Not looked up as an argument would be, since a file of the same name must not stand in for it. */
    private record Listed(String name) implements Item {
        @Override
        public PolytopeInput load() {
            return BuiltIns.load(name);
        }
    }

    private final Streams streams;
    private final List<String> names;

    @Option(names = "--certificates", paramLabel = "DIR", description = "Write each proof to DIR/NAME.json.gz.")
    private @Nullable String folder;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page that shows the packings in 3D.")
    private @Nullable String html;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of text, table, json, csv, latex (default: table).")
    private @Nullable Format format;

    @Mixin
    private CommonOptions options = new CommonOptions();

    PaperCommand(Streams streams, List<String> names) {
        this.streams = streams;
        this.names = names;
    }

    @Override
    public Integer call() {
        Format chosen = Format.choose(format, options.json(), Format.TABLE);
        if (chosen.isSingle()) throw new Failure("--format " + chosen + " holds one polytope; use it with solve");
        Columns columns = Columns.paper(names, options.precision().brief());
        Layout layout = new Layout(chosen, false, options.precision(), columns, new Csv(Csv.PAPER));
        Outputs outputs = new Outputs(List.of());
        List<Path> certificates = folder == null ? List.of() : outputs.certificates(folder, names);
        Path page = html == null ? null : outputs.file(html);
        List<Item> items = names.stream().<Item>map(Listed::new).toList();
        return new Solving(
                        items, input -> Request.of(input, null, null, false), options, layout, certificates, page, true)
                .run(streams);
    }
}
