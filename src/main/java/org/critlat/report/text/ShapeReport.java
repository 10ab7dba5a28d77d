package org.critlat.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.report.Equation;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;

/** What {@code show} says of one polytope. */
public record ShapeReport(PolytopeInput input, Precision precision) {
    private static final int CURVED_PLACES = 30;

    public JsonObject facts() {
        JsonObject facts = new JsonObject()
                .with("name", input.name())
                .with("format", input.format())
                .with("rounded", input.rounded());
        if (input.solid() instanceof Superellipsoid body) {
            Bracket volume = body.volumeBounds().rounded(CURVED_PLACES);
            return facts.with("exponents", List.of(body.p().toString(), body.q().toString()))
                    .with("volume", precision.density(volume.lo(), volume.hi()));
        }
        Polyhedron p = input.polytope();
        List<Real> entries = entries();
        List<String> decimal =
                entries.stream().map(x -> Decimals.round(x, precision.full())).toList();
        List<String> exact =
                ClosedForms.named(entries).inlined().stream().map(Expr::plain).toList();
        return facts.with(
                        "vertices",
                        new JsonObject().with("decimal", rows(decimal)).with("exact", rows(exact)))
                .with(
                        "facets",
                        p.facets().stream()
                                .map(cycle -> Arrays.stream(cycle).boxed().toList())
                                .toList())
                .with("volume", precision.density(p.volume(), null));
    }

    /** A polytope file that holds the same body, exactly unless it says otherwise, with the rest in comments. */
    public String text() {
        if (input.solid() instanceof Superellipsoid body) {
            return "# " + Printable.of(input.name()) + " (" + input.format() + ")\n"
                    + "# " + Equation.plain(body) + "; volume "
                    + Precision.compact(
                            Decimals.round(body.volumeBounds().lo(), Math.min(precision.brief(), CURVED_PLACES)))
                    + "\n# It is curved, so it has no vertices or facets.\n";
        }
        Polyhedron p = input.polytope();
        StringBuilder text = new StringBuilder("# " + Printable.of(input.name()) + " (" + input.format()
                + (input.rounded() ? ", rounded" : "") + ")\n");
        text.append("# " + p.vertices().size() + " vertices, " + p.edgeCount() + " edges, "
                + p.facets().size() + " facets; volume "
                + Precision.compact(Decimals.round(p.volume(), precision.brief())) + "\n");
        List<String> lines = exactLines();
        if (!precision.whole() && lines.stream().anyMatch(line -> line.length() > Printable.WIDTH)) {
            text.append("# These vertices are rounded, since the exact ones are long; --full shows them.\n");
            lines = lines(entries().stream()
                    .map(x -> Precision.compact(Decimals.round(x, precision.full())))
                    .toList());
        }
        lines.forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    private List<String> exactLines() {
        List<Real> entries = entries();
        if (input.rounded() && entries.stream().allMatch(Sheet::terminates))
            return lines(entries.stream().map(Sheet::terminating).toList());
        ClosedForms.Named named = ClosedForms.named(entries);
        List<String> lines = new ArrayList<>();
        for (ClosedForms.Definition d : named.definitions())
            lines.add(d.name() + " = " + d.value().plain());
        lines.addAll(lines(named.values().stream().map(Expr::plain).toList()));
        return lines;
    }

    private static List<String> lines(List<String> entries) {
        return rows(entries).stream().map(row -> String.join(", ", row)).toList();
    }

    private List<Real> entries() {
        return input.polytope().vertices().stream()
                .flatMap(vertex -> vertex.entries().stream())
                .toList();
    }

    private static List<List<String>> rows(List<String> entries) {
        return IntStream.range(0, entries.size() / 3)
                .mapToObj(i -> entries.subList(3 * i, 3 * i + 3))
                .toList();
    }
}
