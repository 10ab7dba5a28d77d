package org.critlat.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.text.Entries;
import org.critlat.format.text.Json;
import org.critlat.format.text.Ledger;
import org.critlat.format.text.Line;
import org.critlat.format.text.Notes;

/** A run of rows, with what the lines above it say of them: a name, a header, a count, a common factor. */
public final class Table {
    private static final int MOST_TITLES = 20;
    private static final int MOST_DOUBTFUL = 3;

    private final List<TableRow> rows = new ArrayList<>();
    private String name = "";
    private Line heading = new Line(0, "");
    private List<String> header = List.of();
    private List<String> comment = List.of();
    private Line count = new Line(0, "");
    private String factor = "";
    private Line headerLine = heading;
    private int position = -1;
    private int written;
    private int titles;
    /** Whether there are only a few rows, each of which could also be a title, as "Centre: (1, 2, 3)" could. */
    private boolean doubtful = true;
    /** The row that the next line continues, where wide rows are printed in parts; or -1. */
    private int continued = -1;

    /** The points of a list that a key of JSON or of a dictionary names. */
    public static Table ofPoints(List<Json> points, Ledger ledger) {
        Limit.ROWS.check(points.size());
        Table table = new Table();
        for (Json point : points) {
            table.rows.add(TableRow.ofPoint(point));
            point.children().stream()
                    .filter(member -> !member.key().isEmpty() && !member.key().matches("(?i)[xyz]"))
                    .forEach(ledger::enter);
        }
        return table;
    }

    public List<TableRow> rows() {
        return rows;
    }

    public boolean hasRows() {
        return !rows.isEmpty();
    }

    /** Whether a row of two numbers would be in place here, as in a list of edges. */
    boolean holdsPairs() {
        return rows.isEmpty()
                ? role() == Role.EDGES
                : rows.get(rows.size() - 1).cells().size() == 2;
    }

    public Role role() {
        return Role.of(name);
    }

    public String name() {
        return name;
    }

    /** The line of the name, or else of the first row. */
    public Line heading() {
        return heading.number() > 0 || rows.isEmpty() ? heading : rows.get(0).line();
    }

    /** How a message refers to this table. */
    public String mention() {
        return "the list " + (name.isEmpty() ? "" : InputException.quote(name) + " ") + "at line "
                + heading().number();
    }

    void name(Line line, String newName) {
        heading = line;
        name = newName;
    }

    /** Skips a title. It names the table, unless that is already known to hold points. */
    void title(Line line, Notes notes) {
        if (++titles > MOST_TITLES)
            throw line.error("this is no table of numbers, nor any other format that critlat reads");
        notes.skipTitle(line);
        if (role() != Role.POINTS) name(line, line.text().replaceFirst(":$", ""));
    }

    /** The names of the columns: the header, or a comment that fits the rows. */
    List<String> names() {
        if (hasHeader() || comment.size() != rows.get(0).cells().size()) return header;
        boolean namesAxes = comment.size() > 3 && !Coordinates.axes(comment).isEmpty();
        return namesAxes || (rows.size() > 3 && PlaneColumns.namesDirections(comment)) ? comment : header;
    }

    public boolean namesPlanes() {
        return !PlaneColumns.of(names()).isEmpty();
    }

    /** Above too few rows or columns for planes, "A B C D" only names points. */
    void dropUnfitHeader(Notes notes) {
        boolean isExplicit = header.size() > 3 && header.stream().anyMatch(name -> name.matches("(?i)n.*"));
        if (isExplicit
                || !PlaneColumns.namesDirections(header)
                || (rows.size() > 3 && rows.get(0).cells().size() >= header.size())) return;
        notes.skipTitle(headerLine);
        header = List.of();
    }

    public boolean hasHeader() {
        return !header.isEmpty();
    }

    List<String> header() {
        return header;
    }

    void header(Line line, List<String> cells) {
        headerLine = line;
        header = cells;
    }

    /** The line that names the columns. For a comment, that of the first row. */
    int headerLine() {
        return (hasHeader() ? headerLine : heading()).number();
    }

    /** Of the rows to come, only the three cells from the given one on are kept, with the first as their label. */
    void positionAt(Line line, int column) {
        header(line, List.of("x", "y", "z"));
        position = column;
    }

    /** Whether a comment such as {@code show} prints counts these rows as vertices, so that none is anything else. */
    public boolean isShown() {
        return !hasHeader()
                && String.join(", ", comment).matches(rows.size() + " vertices, [0-9]++ edges, [0-9]++ facets.*")
                && rows.stream()
                        .allMatch(row -> row.cells().size() == 3 && row.label().isEmpty());
    }

    /** The cells of the comment above the rows, which may name their columns. */
    List<String> comment() {
        return comment;
    }

    void comment(List<String> cells) {
        comment = cells;
    }

    public boolean hasCount() {
        return count.number() > 0;
    }

    void count(Line line, String word) {
        count = new Line(line.number(), word);
    }

    /** A count may be that of the rows as written, or of the points among them. */
    public void requireCount(int points) {
        if (hasCount() && count.count(count.text(), "a count") != written) count.requireCount(count.text(), points);
    }

    void factor(String number) {
        factor = number;
    }

    void continueRows() {
        if (!rows.isEmpty()) continued = 0;
    }

    /** Adds a row, one for each choice of its signs ±, or further columns of an earlier row. */
    public void add(TableRow given, boolean mayBeTitle) {
        doubtful &= mayBeTitle && rows.size() < MOST_DOUBTFUL;
        TableRow row = factor.isEmpty()
                ? given
                : given.with(
                        given.label(),
                        given.cells().stream().map(cell -> factor + "*" + cell).toList());
        if (position >= 0) {
            if (row.cells().size() < position + 3)
                throw row.line().error("this row has fewer columns than Properties names");
            row = row.with(position > 0 ? row.cells().get(0) : "", row.cells().subList(position, position + 3));
        }
        keep(row);
    }

    private void keep(TableRow row) {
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

    /** Takes the rows so far as titles, if all could be. To be called at a line that shows the data to start later. */
    void dropDoubtfulRows(Notes notes) {
        if (!doubtful) return;
        for (TableRow row : rows) {
            notes.skipTitle(row.bracketed() ? new Line(row.line().number(), row.label()) : row.line());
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
                        TableRow.Origin.LIST))
                .toList();
    }
}
