package org.critlat.report.text;

import java.util.stream.Collectors;
import org.critlat.engine.Solution;
import org.critlat.exact.Derivation;
import org.critlat.report.Entry;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;

/** What {@code solve} says of one polytope. */
public final class SolutionReport {
    private SolutionReport() {}

    /** All but the basis and the selection, which tables have no room for. */
    public static JsonObject summary(Entry entry, Precision precision) {
        Solution solution = entry.solution();
        return new JsonObject()
                .with("name", entry.name())
                .with("status", JsonObject.word(solution.status()))
                .with("density", precision.density(solution))
                .with("contacts", solution.contacts().size())
                .with("message", solution.shortfall());
    }

    public static JsonObject facts(Entry entry, Precision precision) {
        JsonObject facts = summary(entry, precision).with("basis", precision.basis(entry.solution()));
        Derivation steps = entry.solution().derivation();
        if (steps == null) return facts;
        return facts.with(
                "selection",
                new JsonObject()
                        .with("case", steps.paperCase())
                        .with("facets", steps.selection().facets()));
    }

    public static String text(Entry entry, Precision precision) {
        Solution solution = entry.solution();
        Sheet sheet =
                new Sheet(entry.name(), JsonObject.word(solution.status()), meaning(solution.status()), precision);
        sheet.density("density", solution);
        if (solution.status() == Solution.Grade.NUMERIC) {
            sheet.floatingBasis("basis", solution.basis());
        } else {
            sheet.basis("basis", solution.basis());
        }
        boolean exact = solution.status() == Solution.Grade.OPTIMAL || solution.status() == Solution.Grade.PACKING;
        sheet.line("contacts", solution.contacts().size() + (exact ? "" : ", to within 1e-6"));
        sheet.polytope(solution.polytope());
        Derivation steps = solution.derivation();
        if (steps != null) {
            String facets =
                    steps.selection().facets().stream().map(String::valueOf).collect(Collectors.joining(", "));
            int all = solution.difference().facets().size();
            sheet.line("case", steps.paperCase() + ", on facets " + facets + " of the " + all + " of P - P");
        }
        sheet.proof(solution.coverage());
        return sheet.toString();
    }

    private static String meaning(Solution.Grade status) {
        return switch (status) {
            case OPTIMAL -> "proved: no lattice packing is denser";
            case PACKING -> "the lattice packs, but is not proved densest";
            case BOUNDED -> "proved: the greatest density lies between the bounds";
            case NUMERIC -> "floating point only: nothing is proved";
        };
    }
}
