package org.critlat.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.critlat.report.JsonObject;
import org.critlat.report.PaperComparison;
import org.critlat.report.Printable;

/** A table for a terminal. Its widths are fixed beforehand, so that each row can be printed as soon as it is known. */
public final class Columns {
    private record Column(String title, int width, Function<JsonObject, String> cell) {}

    private static final int WIDEST_NAME = 48;

    /** Stands before the message at the end of a sweep's row. */
    public static final String MESSAGE = "  ! ";

    private final List<Column> columns;
    private final boolean hasMessages;

    private Columns(Column... columns) {
        this(List.of(columns), false);
    }

    private Columns(List<Column> columns, boolean hasMessages) {
        this.columns = columns;
        this.hasMessages = hasMessages;
    }

    /** As for {@link #solve}, with parameters of the given widths for the name. A file of it says what failed. */
    public static Columns sweep(Map<String, Integer> parameters, int digits, String mark) {
        List<Column> columns = new ArrayList<>();
        parameters.forEach(
                (name, width) -> columns.add(new Column(name, width, facts -> facts.cell("parameters." + name))));
        columns.addAll(solve(List.of(), digits).columns.subList(1, 4));
        columns.add(new Column("closed form (sweep " + mark + ")", 0, Columns::exactOrBounds));
        return new Columns(columns, true);
    }

    public static Columns solve(List<String> names, int digits) {
        return new Columns(
                name(names),
                status(),
                density(digits),
                new Column("contacts", 0, facts -> facts.cell("contacts")),
                new Column("closed form or bounds", 0, Columns::exactOrBounds));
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

    /** With a column for the number of critical lattices, class by class. */
    public Columns counting() {
        List<Column> more = new ArrayList<>(columns);
        more.add(more.size() - 1, new Column("lattices", "undecided".length(), Columns::lattices));
        return new Columns(more, hasMessages);
    }

    private static String lattices(JsonObject facts) {
        List<String> sizes = facts.keys("critical.classes").stream()
                .map(k -> facts.cell("critical.classes." + k + ".lattices"))
                .toList();
        return sizes.isEmpty() ? facts.cell("critical.kind") : String.join(" + ", sizes);
    }

    public String header() {
        return line(Column::title);
    }

    public String row(JsonObject facts) {
        String message = hasMessages ? facts.cell("message") : "";
        return message.isEmpty() ? cells(facts) : cells(facts).stripTrailing() + MESSAGE + message + "\n";
    }

    /** A closed form can run to thousands of characters, and would bury the other rows. It stands last. */
    private String cells(JsonObject facts) {
        String whole = line(column -> column.cell().apply(facts));
        String summary = facts.cell("density.summary");
        String form = facts.cell("density.exact");
        boolean fits = whole.length() <= Printable.WIDTH + 1 || form.length() <= summary.length();
        if (summary.isEmpty() || (fits && !form.isEmpty())) return whole;
        Column last = columns.get(columns.size() - 1);
        return line(column -> column.equals(last) ? summary : column.cell().apply(facts));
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

    private static String exactOrBounds(JsonObject facts) {
        String lower = facts.cell("density.lower");
        return lower.isEmpty() ? facts.cell("density.exact") : "[" + lower + ", " + facts.cell("density.upper") + "]";
    }
}
