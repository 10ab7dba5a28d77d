package org.critlat.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.critlat.algebra.Decimals;
import org.critlat.catalogue.PaperTable;
import org.critlat.kernel.number.Real;

/**
 * A computed density beside the entry in the paper's table.
 *
 * @param form the paper's closed form, with its misprints corrected
 * @param formAgrees whether that is exactly the computed density
 * @param decimal as printed
 * @param decimalAgrees whether that is the computed density, rounded or cut off
 */
public record PaperComparison(
        String name, String form, boolean formAgrees, String decimal, boolean decimalAgrees, List<String> misprints) {

    public static PaperComparison of(String name, Real density) {
        PaperTable.Row row = PaperTable.row(name, density.field());
        String printed = row.printedDecimal();
        int digits = new BigDecimal(printed).precision();
        boolean decimalAgrees =
                printed.equals(Decimals.round(density, digits)) || printed.equals(Decimals.down(density, digits));
        boolean formAgrees = row.density().compareTo(density) == 0;
        return new PaperComparison(name, row.printedForm(), formAgrees, printed, decimalAgrees, row.misprints());
    }

    public JsonObject facts() {
        return new JsonObject()
                .with("form", form)
                .with("formAgrees", formAgrees)
                .with("decimal", decimal)
                .with("decimalAgrees", decimalAgrees)
                .with("misprints", misprints);
    }

    /** What follows the results: the misprints, and how many agree. Solids with no exact density have no comparison. */
    public static String summary(List<PaperComparison> all, int solids) {
        List<String> lines = new ArrayList<>(List.of(""));
        List<PaperComparison> misprinted =
                all.stream().filter(row -> !row.misprints.isEmpty()).toList();
        if (!misprinted.isEmpty()) lines.add("Misprints in the paper, corrected before comparing:");
        for (PaperComparison row : misprinted) {
            lines.add("  " + row.name);
            for (String misprint : row.misprints)
                lines.add("    " + String.join("\n      ", Printable.wrapped(misprint, Printable.WIDTH - 6)));
        }
        if (!misprinted.isEmpty()) lines.add("");
        for (PaperComparison row : all) {
            if (!row.formAgrees) lines.add("The density found for " + row.name + " is not " + row.form + ".");
        }
        long agreeing = all.stream().filter(PaperComparison::formAgrees).count();
        lines.add(agreeing + " of " + solids + " densities equal the paper's closed forms exactly.");
        if (all.size() < solids) lines.add("No exact density was reached for " + (solids - all.size()) + " of them.");
        return String.join("\n", lines) + "\n";
    }

    /** One word for a table's row, whose facts hold a comparison under "printed". */
    public static String mark(JsonObject row) {
        if (row.cell("printed.form").isEmpty()) return "";
        if (!Boolean.parseBoolean(row.cell("printed.formAgrees"))) return "DIFFERS";
        boolean clean = Boolean.parseBoolean(row.cell("printed.decimalAgrees"))
                && row.cell("printed.misprints").isEmpty();
        return clean ? "agrees" : "misprint";
    }
}
