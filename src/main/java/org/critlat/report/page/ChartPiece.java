package org.critlat.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Tower;
import org.critlat.engine.Solution;
import org.critlat.expression.Expressions;
import org.critlat.expression.Formulas;
import org.critlat.expression.InputException;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Wording;

/**
 * One row of a formula, as a chart keeps it.
 *
 * @param mark what the page's script draws: the piece's ends, its curve and the values at which it is proved
 * @param points a point to show for each sample and each proof, by the parameter's value
 * @param cells those of its row in the table of pieces, as HTML
 */
record ChartPiece(
        double from,
        double to,
        JsonObject mark,
        Map<Double, JsonObject> points,
        List<String> cells,
        boolean hasProofs) {
    private static final int LONGEST_LABEL = 12;

    /** A longer formula is folded away. */
    private static final int LONGEST_SET = 400;

    /** Throws {@link InputException} if the row lacks a key, or a value is malformed */
    static ChartPiece of(JsonObject row) {
        int contacts = row.cell("contacts").isEmpty() ? 0 : ChartPoint.contacts(row);
        String parameter = row.cell("parameter") + " = ";
        Map<Double, JsonObject> points = new TreeMap<>();
        List<List<Double>> curve = new ArrayList<>();
        for (String k : row.keys("samples")) {
            String path = "samples." + k;
            double at = ChartPoint.finite(row, path + ".0");
            curve.add(List.of(at, ChartPoint.finite(row, path + ".1")));
            points.put(
                    at,
                    ChartPoint.facts(
                            parameter + row.cell(path + ".0"),
                            Wording.of(Solution.Grade.NUMERIC),
                            row.decimal(path + ".1"),
                            contacts));
        }
        List<List<Double>> proved = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (String k : row.keys("provedAt")) {
            String value = row.cell("provedAt." + k);
            double at = Double.parseDouble(
                    Decimals.round(Expressions.evaluate(value, new Tower()), Precision.PARAMETER_DIGITS));
            proved.add(List.of(at, ChartPoint.finite(row, "provedDensities." + k)));
            points.put(
                    at,
                    ChartPoint.facts(
                            parameter + value,
                            Wording.of(Solution.Grade.OPTIMAL),
                            row.decimal("provedDensities." + k),
                            contacts));
            values.add(value);
        }
        double from = place(row, "from");
        double to = place(row, "to");
        JsonObject mark = new JsonObject()
                .with("from", from)
                .with("to", to)
                .with("end", label(row))
                .with("contacts", contacts)
                .with("curve", curve)
                .with("proved", proved);
        List<String> cells = List.of(
                end(row, "from"),
                end(row, "to"),
                density(row) + Html.escape(row.cell("message")),
                Html.escape(row.cell("contacts")),
                Html.escape(String.join(", ", values)));
        return new ChartPiece(from, to, mark, points, cells, !proved.isEmpty());
    }

    private static double place(JsonObject row, String end) {
        if (row.cell(end + ".upper").isEmpty()) return ChartPoint.finite(row, end + ".decimal");
        return (ChartPoint.finite(row, end + ".lower") + ChartPoint.finite(row, end + ".upper")) / 2;
    }

    private static String label(JsonObject row) {
        String form = row.cell("to.exact");
        return isRational(form) && form.length() <= LONGEST_LABEL
                ? form
                : "≈" + new BigDecimal(place(row, "to"), new MathContext(5)).toPlainString();
    }

    private static String end(JsonObject row, String end) {
        if (!row.cell(end + ".upper").isEmpty())
            return Html.escape("between " + row.cell(end + ".lower") + " and " + row.cell(end + ".upper"));
        String form = row.cell(end + ".exact");
        String decimal = row.decimal(end + ".decimal")
                .round(new MathContext(Precision.DEFAULT.brief()))
                .toPlainString();
        return isRational(form) ? form : form.isEmpty() ? decimal : Typeset.folded(decimal, Typeset.text(form));
    }

    private static boolean isRational(String form) {
        return form.matches("-?[0-9]++(/[0-9]++)?");
    }

    private static String density(JsonObject row) {
        String formula = row.cell("formula");
        String relation = row.cell("relation");
        if (formula.isEmpty()) {
            String index = row.cell("rootIndex");
            String root = Wording.root(index.matches("-?[0-9]{1,3}") ? Integer.valueOf(index) : null);
            return relation.isEmpty() ? "" : Typeset.folded(root + " <i>d</i> of a polynomial", Typeset.text(relation));
        }
        return Optional.of(formula)
                .filter(text -> text.length() <= LONGEST_SET)
                .flatMap(Formulas::read)
                .map(fraction -> "<math display=\"block\">" + fraction.mathml() + "</math>")
                .orElseGet(() -> Typeset.folded("a formula", Typeset.text(formula)));
    }
}
