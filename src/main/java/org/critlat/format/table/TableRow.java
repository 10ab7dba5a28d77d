package org.critlat.format.table;

import java.util.List;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.text.DecimalMarks;
import org.critlat.format.text.Entries;
import org.critlat.format.text.Json;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/**
 * A row of a table or of a printed list, as text.
 *
 * @param label empty if it has none
 */
public record TableRow(Line line, String label, List<String> cells, Origin origin) {
    /** Whoever asks for the cells goes through them, so this charges the meter for every loop over rows. */
    @Override
    public List<String> cells() {
        Meter.charge(100L * cells.size());
        return cells;
    }

    /** Where a row was found. */
    public enum Origin {
        /** On a line by itself. */
        LINE,
        /** In brackets. */
        LIST,
        /** In a list that a key declares to hold points. No spreadsheet or locale is suspected of changing its cells. */
        KEYED
    }

    private static final Pattern DATE =
            Pattern.compile("[0-9]{1,2}([-/])[0-9]{1,2}\\1[0-9]{4}|[0-9]{4}([-/])[0-9]{2}\\2[0-9]{2}");

    public static TableRow of(Json row) {
        List<String> cells = row.children().stream().map(Json::text).toList();
        return new TableRow(new Line(row.line(), ""), row.key(), cells, Origin.LIST);
    }

    /** A point of a keyed list: three entries, in order or under x, y and z. */
    static TableRow ofPoint(Json point) {
        List<Json> entries = point.isObject() ? point.all("x", "y", "z", "w") : point.children();
        if (entries.isEmpty()) throw point.place().error("expected a point, as in [1, 0, 0]");
        point.place().run(() -> Refusals.requireDimension(entries.size()));
        return new TableRow(point.place(), "", entries.stream().map(Json::entry).toList(), Origin.KEYED);
    }

    public boolean bracketed() {
        return origin != Origin.LINE;
    }

    public TableRow with(String newLabel, List<String> newCells) {
        return new TableRow(line, newLabel, newCells, origin);
    }

    /** With the first cell as its label. */
    TableRow labelled() {
        return with(cells.get(0), cells.subList(1, cells.size()));
    }

    public String quoted() {
        return InputException.quote(line.text().isEmpty() ? String.join(", ", cells) : line.text());
    }

    /** The value of a row of three cells. */
    public Vec vector(Scope scope, DecimalMarks marks) {
        return Vec.of(values(scope, marks));
    }

    /** Every point, half-space and basis vector of a table or list is evaluated here. */
    public List<Real> values(Scope scope, DecimalMarks marks) {
        return line.get(() -> cells.stream()
                .map(cell ->
                        Entries.value(origin == Origin.KEYED ? cell : marks.withPoints(line, notDate(cell)), scope))
                .toList());
    }

    private static String notDate(String cell) {
        if (cell.length() <= 10 && cell.indexOf('.') < 0 && DATE.matcher(cell).matches())
            throw new InputException(
                    InputException.quote(cell) + " looks like a date; a spreadsheet may have changed it");
        return cell;
    }
}
