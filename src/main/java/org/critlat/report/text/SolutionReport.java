package org.critlat.report.text;

import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.engine.Solution;
import org.critlat.exact.Derivation;
import org.critlat.report.Entry;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;

/** What {@code solve} says of one polytope. */
public final class SolutionReport {
    private SolutionReport() {}

    /** All but the lattice and the selection, which rows have no room for. */
    public static JsonObject summary(Entry entry, Precision precision) {
        return summary(entry, precision.density(entry.solution()));
    }

    /** The same for {@link Columns}: a closed form may be missing, and "summary" stands in for one that is too long. */
    public static JsonObject row(Entry entry, Precision precision) {
        Solution solution = entry.solution();
        if (!isExact(solution)) return summary(entry, precision.shortened());
        ShortForm form = ShortForm.of(solution.density());
        return summary(
                entry,
                new JsonObject()
                        .with("decimal", Decimals.round(solution.density(), precision.brief()))
                        .with(
                                "exact",
                                form.closedForm(precision.whole())
                                        .map(Expr::plain)
                                        .orElse(null))
                        .with("summary", precision.whole() ? null : form.summary()));
    }

    private static JsonObject summary(Entry entry, JsonObject density) {
        Solution solution = entry.solution();
        return new JsonObject()
                .with("name", entry.name())
                .with("status", JsonObject.word(solution.status()))
                .with("density", density)
                .with("contacts", solution.contacts().size())
                .with("message", solution.shortfall());
    }

    public static JsonObject facts(Entry entry, Precision precision) {
        JsonObject facts = summary(entry, precision)
                .with("basis", precision.basis(entry.solution()))
                .with(precision.cell(entry.solution().basis(), isExact(entry.solution())));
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
        sheet.cell(solution.basis());
        sheet.line("contacts", solution.contacts().size() + (isExact(solution) ? "" : ", to within 1e-6"));
        sheet.solid(solution.solid());
        return sheet.toString();
    }

    private static boolean isExact(Solution solution) {
        return solution.status() == Solution.Grade.OPTIMAL || solution.status() == Solution.Grade.PACKING;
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
