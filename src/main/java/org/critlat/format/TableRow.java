package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/**
 * A row of a table or of a printed list, as text.
 *
 * @param label empty if it has none
 */
record TableRow(Line line, String label, List<String> cells, boolean bracketed) {
    private static final Pattern DATE =
            Pattern.compile("[0-9]{1,2}([-/])[0-9]{1,2}\\1[0-9]{4}|[0-9]{4}([-/])[0-9]{2}\\2[0-9]{2}");

    static TableRow of(Json row) {
        List<String> cells = row.children().stream().map(Json::text).toList();
        return new TableRow(new Line(row.line(), ""), row.key(), cells, true);
    }

    TableRow with(String newLabel, List<String> newCells) {
        return new TableRow(line, newLabel, newCells, bracketed);
    }

    /** With the first cell as its label. */
    TableRow labelled() {
        return with(cells.get(0), cells.subList(1, cells.size()));
    }

    String quoted() {
        return InputException.quote(line.text().isEmpty() ? String.join(", ", cells) : line.text());
    }

    /** The value of a row of three cells. */
    Vec vector(Scope scope, DecimalMarks marks) {
        return line.get(() -> {
            List<Real> entries = new ArrayList<>();
            for (String cell : cells) {
                if (cell.length() <= 10
                        && cell.indexOf('.') < 0
                        && DATE.matcher(cell).matches()) {
                    throw new InputException(
                            InputException.quote(cell) + " looks like a date; a spreadsheet may have changed it");
                }
                entries.add(Entries.value(marks.withPoints(line, cell), scope));
            }
            return Vec.of(entries);
        });
    }
}
