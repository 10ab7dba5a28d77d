package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;

/** A run of rows, with what the lines above it say of them: a name, a header, a count, a common factor. */
final class Table {
    private static final int MOST_NOTES = 20;
    private static final String MORE = "there are more lines like these";

    private final List<TableRow> rows = new ArrayList<>();
    private String name = "";
    private Line heading = new Line(0, "");
    private List<String> header = List.of();
    private List<String> comment = List.of();
    private Line count = new Line(0, "");
    private String factor = "";
    private int written;
    /** The row that the next line continues, where wide rows are printed in parts; or -1. */
    private int continued = -1;

    /** For a note that might be made on every line. */
    static void note(List<String> notes, String note) {
        if (notes.size() < MOST_NOTES) notes.add(note);
        else if (!notes.contains(MORE)) notes.add(MORE);
    }

    static void skipTitle(Line line, List<String> notes) {
        note(notes, "line " + line.number() + " is taken as a title: " + InputException.quote(line.text()));
    }

    List<TableRow> rows() {
        return rows;
    }

    String name() {
        return name;
    }

    /** The line of the name, or else of the first row. */
    Line heading() {
        return heading.number() > 0 || rows.isEmpty() ? heading : rows.get(0).line();
    }

    /** For messages. */
    String mention() {
        return "the list " + (name.isEmpty() ? "" : InputException.quote(name) + " ") + "at line "
                + heading().number();
    }

    void name(Line line, String newName) {
        heading = line;
        name = newName;
    }

    List<String> header() {
        return header;
    }

    void header(List<String> cells) {
        header = cells;
    }

    /** The cells of the comment above the rows, which may name their columns. */
    List<String> comment() {
        return comment;
    }

    void comment(List<String> cells) {
        comment = cells;
    }

    boolean hasCount() {
        return count.number() > 0;
    }

    void count(Line line, String word) {
        count = new Line(line.number(), word);
    }

    /** A count may be that of the rows as written, or of the points among them. */
    void requireCount(int points) {
        if (hasCount() && count.count(count.text(), "a count") != written) count.requireCount(count.text(), points);
    }

    void factor(String number) {
        factor = number;
    }

    void continueRows() {
        if (!rows.isEmpty()) continued = 0;
    }

    void add(TableRow given) {
        TableRow row = factor.isEmpty()
                ? given
                : given.with(
                        given.label(),
                        given.cells().stream().map(cell -> factor + "*" + cell).toList());
        if (continued >= 0) {
            if (continued == rows.size()) throw row.line().error("these columns have more rows than those before");
            TableRow start = rows.get(continued);
            List<String> cells =
                    Stream.concat(start.cells().stream(), row.cells().stream()).toList();
            Limit.SYMBOLS.check(cells.size());
            rows.set(continued++, start.with(start.label(), cells));
            return;
        }
        written++;
        if (Entries.hasSigns(row.cells())) {
            row.line().get(() -> Entries.signed(row.cells())).forEach(cells -> rows.add(row.with(row.label(), cells)));
        } else {
            rows.add(row);
        }
        if (rows.size() > Limit.ROWS.most() + Limit.FACES.most())
            throw row.line().error(Limit.ROWS.cause());
    }

    /** Takes back the rows so far, which have turned out to be titles. */
    void demote(List<String> notes) {
        for (TableRow row : rows) {
            skipTitle(row.bracketed() ? new Line(row.line().number(), row.label()) : row.line(), notes);
        }
        rows.clear();
        written = 0;
    }

    /** The columns of rows of one length. */
    static List<TableRow> transposed(List<TableRow> rows) {
        TableRow first = rows.get(0);
        return IntStream.range(0, first.cells().size())
                .mapToObj(j -> new TableRow(
                        new Line(first.line().number(), ""),
                        "",
                        rows.stream().map(row -> row.cells().get(j)).toList(),
                        true))
                .toList();
    }
}
