package org.critlat.report.text;

import java.util.List;
import java.util.function.Function;
import org.critlat.report.JsonObject;
import org.critlat.report.PaperComparison;

/** A table for a terminal. Its widths are fixed beforehand, so that each row can be printed as soon as it is known. */
public final class Columns {
    private record Column(String title, int width, Function<JsonObject, String> cell) {}

    private static final int WIDEST_NAME = 48;
    private static final int LONGEST_FORM = 160;

    private final List<Column> columns;

    private Columns(Column... columns) {
        this.columns = List.of(columns);
    }

    public static Columns solve(List<String> names, int digits) {
        return new Columns(
                name(names),
                status(),
                density(digits),
                new Column("contacts", 0, facts -> facts.cell("contacts")),
                new Column("closed form or bounds", 0, Columns::shortFormOrBounds));
    }

    public static Columns paper(List<String> names, int digits) {
        return new Columns(
                name(names),
                status(),
                density(digits),
                new Column("printed", 12, facts -> facts.cell("printed.decimal")),
                new Column("paper", "misprint".length(), PaperComparison::mark),
                new Column("closed form", 0, Columns::exactOrBounds));
    }

    public String header() {
        return line(Column::title);
    }

    public String row(JsonObject facts) {
        return line(column -> column.cell().apply(facts));
    }

    private String line(Function<Column, String> content) {
        StringBuilder line = new StringBuilder();
        for (Column column : columns) {
            String cell = content.apply(column);
            int width = Math.max(column.width(), column.title().length());
            line.append(cell).append(" ".repeat(Math.max(0, width - cell.length()) + 2));
        }
        return line.toString().stripTrailing() + "\n";
    }

    private static Column name(List<String> names) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        return new Column("name", Math.min(longest, WIDEST_NAME), facts -> facts.cell("name"));
    }

    private static Column status() {
        return new Column("status", "optimal".length(), facts -> facts.cell("status"));
    }

    private static Column density(int digits) {
        return new Column(
                "density",
                "0.".length() + digits,
                facts -> facts.cell("density.exact").equals("1") ? "1" : facts.cell("density.decimal"));
    }

    /** A closed form can run to thousands of characters, and would bury the other rows. */
    private static String shortFormOrBounds(JsonObject facts) {
        if (facts.cell("density.exact").length() <= LONGEST_FORM) return exactOrBounds(facts);
        int degree = facts.cell("density.minimalPolynomial").split(" ", -1).length - 1;
        return (degree == 1 ? "rational" : "algebraic of degree " + degree) + "; --format text shows it";
    }

    private static String exactOrBounds(JsonObject facts) {
        String lower = facts.cell("density.lower");
        return lower.isEmpty() ? facts.cell("density.exact") : "[" + lower + ", " + facts.cell("density.upper") + "]";
    }
}
