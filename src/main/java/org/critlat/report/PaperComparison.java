package org.critlat.report;

import java.math.BigDecimal;
import java.util.List;
import org.critlat.algebra.Decimals;
import org.critlat.io.PaperTable;
import org.critlat.number.Real;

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
        boolean decimalAgrees = printed.equals(Decimals.round(density, digits)) || printed.equals(Decimals.down(density, digits));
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

    /** What follows the results: how many agree, and the misprints. */
    public static String summary(List<PaperComparison> all) {
        long agreeing = all.stream().filter(PaperComparison::formAgrees).count();
        StringBuilder text = new StringBuilder("\n" + agreeing + " of " + all.size());
        text.append(" densities equal the paper's closed forms exactly, once these misprints are corrected:\n");
        for (PaperComparison row : all) {
            if (!row.misprints.isEmpty()) text.append("  ").append(row.name).append('\n');
            for (String misprint : row.misprints) text.append("    ").append(misprint).append('\n');
        }
        for (PaperComparison row : all) {
            if (!row.formAgrees) text.append("The density for ").append(row.name).append(" is not ").append(row.form).append(".\n");
        }
        return text.toString();
    }

    /** One word for a table's row, whose facts hold a comparison under "printed". */
    static String mark(JsonObject row) {
        if (row.cell("printed.form").isEmpty()) return "";
        if (!Boolean.parseBoolean(row.cell("printed.formAgrees"))) return "DIFFERS";
        boolean clean = Boolean.parseBoolean(row.cell("printed.decimalAgrees")) && row.cell("printed.misprints").isEmpty();
        return clean ? "agrees" : "misprint";
    }
}
