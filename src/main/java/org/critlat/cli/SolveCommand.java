package org.critlat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.critlat.engine.Request;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.report.export.Csv;
import org.critlat.report.text.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Find the densest lattice packing of each polytope, and prove it.",
        footer = {
            "",
            "A polytope file holds vertices, one a row, or inequalities in x, y, z:",
            "  0, 1, (1 + sqrt(5))/2          |x| + |y| + |z| <= 1",
            "Printed lists, CSV, JSON, OFF, OBJ, PLY, STL, cdd, lrs, qhull, Normaliz,",
            "polymake and Visual Polyhedra are read too; 'critlat show' shows the result.",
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

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Mixin
    private CommonOptions options = new CommonOptions();

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Function<PolytopeInput, Request> asking = solve.asking();
        if (Collections.frequency(arguments, "-") > 1) throw new Failure("standard input can be read only once");
        List<Item> items = new ArrayList<>();
        for (String argument : arguments) items.addAll(options.open(argument, streams.in(), solve.hull()));
        List<String> names = items.stream().map(Item::name).toList();

        Format chosen = solve.format(options.json(), items.size(), items.size() > 1 ? Format.TABLE : Format.TEXT);
        Columns columns = Columns.solve(names, options.precision().brief());
        Layout layout = new Layout(chosen, solve.explain(), options.precision(), columns, new Csv(Csv.SOLVE));

        Outputs outputs = new Outputs(arguments);
        String certificate = solve.certificate();
        String html = solve.html();
        List<Path> certificates = certificate == null ? List.of() : certificates(outputs, certificate, names);
        Path page = html == null ? null : outputs.file(html);
        return new Solving(items, asking, options, layout, certificates, page, false).run(streams);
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
