package org.critlat.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.expression.InputException;
import org.critlat.expression.Numerals;
import org.critlat.format.text.Json;
import org.critlat.format.text.Line;
import org.critlat.format.text.Notes;
import org.critlat.format.text.Vocabulary;

/** Finds the three columns of a table that hold the coordinates: by its header, or by what the others hold. */
public final class Coordinates {
    private static final Pattern AXIS = Pattern.compile(
            "([a-z]+[ _.-]|[pv])?(?:([xyz])|x_?([123]))(?:[ _-]?(?:coord[a-z]*|pos[a-z]*|\\(.*\\)|\\[.*]))?");
    private static final Pattern INDEX =
            Pattern.compile("(?i)|i|id|index|n|no\\.?|nr\\.?|label|name|point|vertex|vector|row|unnamed: 0");
    private static final Pattern POLAR = Pattern.compile(
            "(?i)(?:r|rho|ρ|radius|theta|θ|phi|φ|lat|latitude|lon|long|longitude|azimuth|elevation|z)(?:\\W.*)?");
    private static final List<String> UNNAMED = List.of("0", "1", "2");

    private static final String PLANES =
            "(?i)(?!.*(?:vert|point)).*(?:plane|half.?space|inequalit|equation|normal|<=).*";

    private final Table table;
    private final Vocabulary words;
    private final Notes notes;
    private final List<String> header;
    /** Whether the rows start with an index that the header does not name, as pandas and R print them. */
    private final boolean indexed;

    private final List<Integer> columns;

    public Coordinates(Table table, List<TableRow> rows, Vocabulary words, Notes notes) {
        this.table = table;
        this.words = words;
        this.notes = notes;
        int width = rows.get(0).cells().size();
        header = table.names();
        indexed = !header.isEmpty() && width == header.size() + 1 && isIndex(rows);
        List<Integer> planes = PlaneColumns.of(header);
        if (planes.isEmpty() && PlaneColumns.namesDirections(header)) {
            throw new InputException(
                    "",
                    table.headerLine(),
                    "the header names normals or Miller indices, not points; " + PlaneColumns.ADVICE);
        }
        columns = !planes.isEmpty() ? planes : axes(header).isEmpty() ? List.of(1, 2, 3) : axes(header);
        enterOtherColumns(rows);
        if (!axes(header).isEmpty()
                && header.stream().filter(cell -> axis(cell) == 0).count() > 1) {
            notes.add("the coordinates are taken from the columns "
                    + String.join(", ", columns.stream().map(header::get).toList()));
        }
    }

    private void enterOtherColumns(List<TableRow> rows) {
        List<String> names = names();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (isCoordinate(column) || INDEX.matcher(name).matches() || Grouping.namesBodies(name)) continue;
            int at = column;
            List<String> values = rows.stream()
                    .map(row -> at < row.cells().size() ? row.cells().get(at) : "")
                    .distinct()
                    .toList();
            notes.ledger().enter(Json.of(name, table.headerLine(), values));
        }
    }

    /** The name of the column of right sides, if the rows are half-spaces. {@link #pick} puts that column last. */
    public Optional<String> rightSide() {
        return columns.size() == 4 ? Optional.of(header.get(columns.get(3))) : Optional.empty();
    }

    /** Whether the right sides stand after the normals, as they do in n·x ≤ b. */
    public boolean endsInRightSide() {
        return columns.get(3) > columns.get(0);
    }

    public static boolean isAxis(String name) {
        return name.matches("(?i)[xyz]s?");
    }

    /** Whether the cells name the columns. A header that shows the table to hold no points in 3-space is refused. */
    public static boolean isHeader(List<String> cells, Vocabulary words) {
        if (cells.size() == 3
                && cells.stream().allMatch(POLAR.asMatchPredicate())
                && cells.stream().filter(words::isValue).count() < 2) {
            throw new InputException("the header names angles; convert the points to x, y and z");
        }
        if (cells.stream().anyMatch(words::isValue)) return cells.equals(List.of("", "0", "1", "2"));
        if (PlaneColumns.namesDirections(cells)) return true;
        if (!axes(cells).isEmpty()) {
            if (cells.stream().anyMatch(cell -> cell.matches("(?i)w|x_?4")))
                throw new InputException("wrong dimension: the header names a fourth coordinate");
            return true;
        }
        int size = cells.size();
        boolean hasIndex = size > 2 && INDEX.matcher(cells.get(0)).matches();
        if ((size == 2 || (size == 3 && hasIndex)) && axis(cells.get(size - 2)) == 0 && axis(cells.get(size - 1)) == 1)
            throw new InputException("wrong dimension: the header names x and y, but no z");
        return size == 4 && hasIndex;
    }

    static int axis(String cell) {
        Matcher axis = AXIS.matcher(cell.toLowerCase(Locale.ROOT));
        if (!axis.matches()) return -1;
        return axis.group(2) != null
                ? axis.group(2).charAt(0) - 'x'
                : axis.group(3).charAt(0) - '1';
    }

    /** The columns named x, y and z, or none. A bare x wins over vx or normal_x. */
    static List<Integer> axes(List<String> cells) {
        List<Integer> found = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int best = -1;
            for (int i = 0; i < cells.size(); i++) {
                if (axis(cells.get(i)) == k && (best < 0 || (isBare(cells.get(i)) && !isBare(cells.get(best)))))
                    best = i;
            }
            if (best < 0) return List.of();
            found.add(best);
        }
        return found;
    }

    private static boolean isBare(String axis) {
        return axis.matches("(?i)(?:pos|coord|vert|point).*|[xyz](?![a-z]*+[ _.-][xyz]).*");
    }

    /** Whether the first column holds labels, or whole numbers that count the rows or at least rise beside decimals. */
    private boolean isIndex(List<TableRow> rows) {
        if (counts(rows) || all(rows, 0, cell -> !words.isValue(cell))) return true;
        return all(rows, 0, Line::isCount)
                && rows.stream().map(row -> row.cells().get(0)).distinct().count() == rows.size()
                && all(rows, 1, Coordinates::isPointed);
    }

    /** Whether the first cells are 0, 1, 2, ... or 1, 2, 3, ... */
    static boolean counts(List<TableRow> rows) {
        int first = ClosedSurface.index(rows.get(0).cells().get(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> ClosedSurface.index(rows.get(i).cells().get(0)) == first + i);
    }

    private static boolean all(List<TableRow> rows, int column, Predicate<String> test) {
        return rows.stream()
                .allMatch(row ->
                        column < row.cells().size() && test.test(row.cells().get(column)));
    }

    /** Whether a program has written the number as a float. */
    public static boolean isPointed(String cell) {
        return Numerals.isDecimal(cell.replace(',', '.')) && !cell.matches("[-+]?[0-9]++");
    }

    /** The names of the columns, each at the index of its cells. */
    public List<String> names() {
        List<String> names = new ArrayList<>(header);
        if (indexed) names.add(0, "");
        return names;
    }

    boolean isCoordinate(int column) {
        return columns.contains(indexed ? column - 1 : column);
    }

    /** The same rows, each of three cells. With {@code points}, a matrix may also be transposed or homogeneous. */
    public List<TableRow> select(List<TableRow> rows, boolean points) {
        if (!header.isEmpty()) return rows.stream().map(this::pick).toList();
        List<TableRow> plain = headless(rows, points);
        for (TableRow row : plain) {
            if (row.cells().size() != 3) throw wrongWidth(row, 3, row.equals(plain.get(0)));
        }
        return plain;
    }

    /** The coordinates of a row under the header. Its label is its first cell, unless that is a coordinate. */
    public TableRow pick(TableRow given) {
        TableRow row = indexed ? given.labelled() : given;
        List<String> cells = row.cells();
        if (header.isEmpty()) return row;
        if (cells.size() > header.size() || columns.stream().anyMatch(column -> column >= cells.size()))
            throw wrongWidth(given, names().size(), false);
        String label = columns.contains(0) ? row.label() : cells.get(0);
        return row.with(label, columns.stream().map(cells::get).toList());
    }

    private List<TableRow> headless(List<TableRow> rows, boolean points) {
        TableRow first = rows.get(0);
        int width = first.cells().size();
        if (!first.label().isEmpty() && width == 3) return labelled(rows);
        // pandas numbers the columns that have no names.
        if (first.cells().equals(UNNAMED)
                && rows.size() > 1
                && rows.get(1).cells().size() == 4) {
            List<TableRow> rest = rows.subList(1, rows.size());
            if (isIndex(rest)) return rest.stream().map(TableRow::labelled).toList();
        }
        if (width < 4 || rows.stream().anyMatch(row -> row.cells().size() != width)) return rows;
        if (points && rows.size() == 3) {
            if (!isAxis(first.label())) notes.add("the three rows are taken as x, y and z, and each column as a point");
            return Table.transposed(rows);
        }
        if (width > 4) return points ? withoutExtras(rows) : rows;

        for (int end = 0; points && end < 4; end += 3) {
            if (!all(rows, end, cell -> ClosedSurface.index(cell) == 1)) continue;
            if ((table.name() + " " + table.comment()).matches(PLANES))
                throw first.line()
                        .error("these rows seem to be planes, but no header names their columns; "
                                + PlaneColumns.ADVICE);
            notes.add("the " + (end == 0 ? "first" : "last") + " column is all 1, so the rows are taken as homogeneous"
                    + " points; if they are not, " + PlaneColumns.ADVICE);
            int from = end == 0 ? 1 : 0;
            return rows.stream()
                    .map(row -> row.with(row.label(), row.cells().subList(from, from + 3)))
                    .toList();
        }
        if (!counts(rows) || rows.size() < 3) return rows;
        notes.add("the first column counts the rows, so it is taken as labels");
        return rows.stream().map(TableRow::labelled).toList();
    }

    /** Rows that go on after x, y and z: the atoms of an XYZ file, or a scanner's points. */
    private List<TableRow> withoutExtras(List<TableRow> rows) {
        boolean areAtoms =
                table.hasCount() && all(rows, 0, cell -> cell.matches("[A-Z][a-z]?") && !words.isValue(cell));
        if (!areAtoms && !ScannerColumns.fit(rows)) return rows;
        int from = areAtoms ? 1 : 0;
        notes.add("columns " + (from + 1) + " to " + (from + 3) + " are taken as x, y and z; those after them "
                + (areAtoms ? "" : "look like colours or normals, and ") + "are not used");
        return rows.stream()
                .map(row -> row.with(
                        areAtoms ? row.cells().get(0) : row.label(), row.cells().subList(from, from + 3)))
                .toList();
    }

    /** Where the first row has a label, all have one. It may be a number. */
    private List<TableRow> labelled(List<TableRow> rows) {
        if (rows.get(0).bracketed() || rows.get(0).label().startsWith("[")) return rows;
        notes.addUnlessMany("the first column is taken as labels");
        List<TableRow> labelled = new ArrayList<>();
        for (TableRow row : rows) {
            if (row.label().isEmpty() && row.cells().size() != 4) throw wrongWidth(row, 4, false);
            labelled.add(row.label().isEmpty() ? row.labelled() : row);
        }
        return labelled;
    }

    private InputException wrongWidth(TableRow row, int width, boolean isFirst) {
        List<String> cells = row.cells();
        String found = "expected " + width + " entries, found " + cells.size() + " in " + row.quoted();
        if (isFirst && cells.stream().allMatch(words::isValue)) {
            String advice = row.bracketed()
                    ? "give each point brackets of its own"
                    : "if there are other columns, name x, y and z in a header";
            return row.line().error("wrong dimension: " + found + "; " + advice);
        }
        boolean blanks = cells.size() > width
                && !row.bracketed()
                && row.line().text().indexOf(',') < 0
                && !cells.stream().allMatch(words::isValue);
        return row.line().error(found + (blanks ? "; separate entries that hold blanks by commas" : ""));
    }
}
