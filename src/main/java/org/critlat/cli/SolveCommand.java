package org.critlat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.catalogue.Inputs;
import org.critlat.engine.Aim;
import org.critlat.format.Item;
import org.critlat.report.export.Csv;
import org.critlat.report.text.Columns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Find the densest lattice packing of each polytope, and prove it.",
        footer = {
            "",
            "A polytope file holds vertices, one a row, or inequalities in x, y, z:",
            "  0, 1, (1 + sqrt(5))/2          |x| + |y| + |z| <= 1",
            "CSV, JSON, OFF, OBJ, STL, cdd, lrs, qhull, Normaliz and polymake are read too.",
            "",
            "Examples:",
            "  critlat solve snub-cube --certificate snub-cube.json.gz",
            "  critlat solve prism:5 --explain",
            "  critlat solve shapes/ --numeric --format csv"
        })
final class SolveCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            arity = "1..*",
            paramLabel = "POLYTOPE",
            completionCandidates = ListCommand.Candidates.class,
            description = "A file, a folder, - for standard input, or a name from 'critlat list'.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write the proof; gzipped if FILE ends in .gz. For several polytopes, a folder.")
    private @Nullable String certificate;

    @Option(names = "--numeric", description = "Search in floating point only: quick, and nothing is proved.")
    private boolean numeric;

    @Option(names = "--exact", description = "Take rounded decimals as exact, instead of giving bounds.")
    private boolean exact;

    @Option(names = "--hull", description = "Take the convex hull of a mesh that is not convex.")
    private boolean hull;

    @Option(names = "--explain", description = "Show the steps from the selected facets to the density.")
    private boolean explain;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page that shows the packing in 3D.")
    private @Nullable String html;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${COMPLETION-CANDIDATES} (default: text for one polytope, table for several).")
    private @Nullable Format format;

    @Mixin
    private CommonOptions options = new CommonOptions();

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (numeric && exact) throw new Failure("--numeric cannot go with --exact");
        if (numeric && certificate != null)
            throw new Failure("--numeric proves nothing, so it cannot go with --certificate");
        if (Collections.frequency(arguments, "-") > 1) throw new Failure("standard input can be read only once");
        List<Item> items = new ArrayList<>();
        for (String argument : arguments) items.addAll(Inputs.open(argument, streams.in(), hull));
        List<String> names = items.stream().map(Item::name).toList();

        Format chosen =
                Format.choose(format, options.json(), items.size() > 1 && !explain ? Format.TABLE : Format.TEXT);
        if (chosen.isSingle() && items.size() > 1) {
            throw new Failure("--format " + chosen + " holds one polytope, and there are " + items.size());
        }
        Columns columns = Columns.solve(names, options.precision().brief());
        Layout layout = new Layout(chosen, explain, options.precision(), columns, new Csv(Csv.SOLVE));

        Outputs outputs = new Outputs(arguments);
        List<Path> certificates = certificate == null ? List.of() : certificates(outputs, certificate, names);
        Path page = html == null ? null : outputs.file(html);
        Aim mode = numeric ? Aim.NUMERIC : exact ? Aim.EXACT : null;
        return new Solving(items, mode, options, layout, certificates, page, false).run(streams);
    }

    private List<Path> certificates(Outputs outputs, String target, List<String> names) {
        if (target.endsWith("/") || Outputs.isFolder(target)) return outputs.certificates(target, names);
        boolean looksLikeFile = target.matches("(?is).*\\.(json|gz)");
        if (names.size() == 1 && (looksLikeFile || !Outputs.isFolder(arguments.get(0))))
            return List.of(outputs.file(target));
        if (looksLikeFile)
            throw new Failure("for " + names.size() + " polytopes --certificate needs a folder, not " + target);
        return outputs.certificates(target, names);
    }
}
