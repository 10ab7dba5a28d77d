package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Scope;

/**
 * The structure of a text of points: its definitions, its tables and its printed lists. Every line becomes part of one
 * of these, or is skipped with a note, or is refused. No number is evaluated.
 */
final class Outline {
    /** As MATLAB, Julia, pandas and polars announce the size of what they print. */
    private static final Pattern SIZE = Pattern.compile("(?i)([0-9]++)(?:-element\\s.*|\\s?[*x]\\s?[0-9]++(?:\\s++"
            + "(?:\\w++ )?[\\w.]*(?:matrix|array|adjoint|transpose|table|dataframe|double|single).*)?)"
            + "|shape: \\(([0-9]++), [0-9]++\\)");

    private static final Pattern FOOTER =
            Pattern.compile("(?i)\\[([0-9]++) rows x [0-9]++ columns]|in 3-d lattice [MN]");
    private static final Pattern FACTOR = Pattern.compile("(?i)(1\\.0++e[-+][0-9]++)\\s*+\\*");
    private static final Pattern MORE_COLUMNS = Pattern.compile(
            "(?i)columns? [0-9]++(?: (?:through|and) [0-9]++)?:?|(?:\\[,[0-9]++]\\s*+)++|\\[\\[[0-9]++]]");
    private static final Pattern R_LABEL = Pattern.compile("\\[[0-9]++,?]\\s++(?=[-0-9.N\"])");
    private static final Pattern HEADING = Pattern.compile(
            "(?:([0-9]++)\\s++)?(\\p{L}[\\p{L}_. ]{0,40}?)\\s*+[:=]?\\s*+(?:\\(?([0-9]++)\\)?)?\\s*+:?");
    private static final Pattern RULE = Pattern.compile("[-=*_+|: \t]++");
    private static final Pattern LABEL = Pattern.compile("[A-Za-z]{0,6}_?[0-9]*+:?|[0-9]++\\)");
    private static final Pattern NUMBERED = Pattern.compile("(?i)vertex|point|node|corner|face|facet|triangle");
    private static final Pattern CORNERS = Pattern.compile("(?i)i j k|a b c|([a-z_]++)[01] \\1[12] \\1[23]");
    private static final Pattern UNIT = Pattern.compile("[-%°_]*+|[(\\[<]?[\\p{L}_]++(?:8|16|32|64)?\\??[)\\]>]?");

    private static final int MOST_TITLES = 20;

    private final Vocabulary words;
    private final List<String> notes = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Recipe> shapes = new ArrayList<>();
    private Table table = new Table();
    private int titles;
    /** Whether the table has only a few rows, each of which could also be a title, as "Centre: (1, 2, 3)" could. */
    private boolean doubtful = true;

    Outline(Scope scope) {
        words = new Vocabulary(scope);
    }

    Vocabulary words() {
        return words;
    }

    List<String> notes() {
        return notes;
    }

    /** Those that have rows. */
    List<Table> tables() {
        return tables;
    }

    /** The polytopes in dictionaries and in lists of lists. */
    List<Recipe> shapes() {
        return shapes;
    }

    Outline read(List<Line> all) {
        List<Line> lines = Transcript.withoutComments(all, table);
        for (List<Line> statement : Transcript.statements(lines, words, notes)) {
            statement.get(0).run(() -> readStatement(statement));
        }
        if (table.rows().isEmpty() && !tables.isEmpty() && table.heading().number() > 0) {
            if (Role.of(table.name()) == Role.UNKNOWN) throw stray(table.heading());
        }
        if (table.rows().isEmpty() && Role.of(table.name()).mayBePoints()) table.requireCount(0);
        close();
        return this;
    }

    private void close() {
        if (!table.rows().isEmpty()) tables.add(table);
        Limit.ENTRIES.check(tables.size());
        table = new Table();
        doubtful = true;
        titles = 0;
    }

    /** Makes sure that the table has no rows yet. */
    private void start() {
        if (!table.rows().isEmpty()) close();
    }

    private void readStatement(List<Line> statement) {
        Line line = statement.get(0);
        if (statement.size() == 1 && Cells.isPlain(line.text())) {
            readCells(line, "", Cells.of(line.text()));
            return;
        }
        if (statement.size() == 1 && readLayout(line)) return;
        Matcher label = R_LABEL.matcher(line.text());
        if (label.lookingAt()) {
            readCells(line, label.group().strip(), Cells.of(line.text().substring(label.end())));
            return;
        }
        Printout printout = new Printout(statement, words::isValue);
        Line whole = printout.line();
        boolean hasBrackets = whole.text().chars().anyMatch(c -> Cells.step((char) c) > 0);
        if (hasBrackets && readLists(whole, printout.items())) return;
        Matcher definition = Vocabulary.DEFINITION.matcher(whole.text());
        if (!definition.matches()) {
            if (whole.text().codePoints().noneMatch(Character::isLetter)) Printout.requireWhole(whole, whole.text());
            readCells(whole, "", cells(whole.text()));
        } else if (definition.group(2).isBlank()) {
            start();
            table.name(whole, definition.group(1));
        } else {
            words.add(definition.group(1), whole);
        }
    }

    /** A row of a Markdown table has bars at both ends. */
    private static List<String> cells(String text) {
        if (!text.startsWith("| ") || !text.endsWith(" |")) return Cells.of(text);
        List<String> cells = Cells.split(text.substring(1, text.length() - 1), "|");
        boolean areBars =
                cells.size() < 3 || cells.stream().skip(1).anyMatch(cell -> cell.isEmpty() || cell.startsWith(","));
        return areBars ? Cells.of(text) : cells;
    }

    /** The lines with which programs lay out a matrix. */
    private boolean readLayout(Line line) {
        Matcher known = SIZE.matcher(line.text());
        if (known.matches()) {
            start();
            table.count(line, known.group(known.group(1) == null ? 2 : 1));
        } else if (known.usePattern(FOOTER).matches()) {
            if (known.group(1) != null) table.count(line, known.group(1));
        } else if (known.usePattern(FACTOR).matches()) {
            start();
            table.factor(known.group(1));
        } else if (known.usePattern(MORE_COLUMNS).matches()) {
            if (line.text().matches("(?i)(?:columns? |\\[,)1\\b.*")) start();
            else if (!line.text().startsWith("[[")) table.continueRows();
        } else {
            // Further down, dashes with gaps are missing values.
            return RULE.matcher(line.text()).matches()
                    && (table.rows().isEmpty() || line.text().matches("[-=*_+|:]{3,}+"));
        }
        return true;
    }

    /** False if the statement is something else with brackets in it: a title, a header, a definition, a row. */
    private boolean readLists(Line line, List<Json> items) {
        Optional<Json> loose = items.stream().filter(Json::isScalar).findFirst();
        if (loose.isPresent() && items.stream().anyMatch(Json::isMatrix))
            throw line.error("unexpected " + InputException.quote(loose.get().text()) + " beside a list");
        if (items.isEmpty() || loose.isPresent()) return false;
        Json first = items.get(0);
        if (items.size() == 1 && first.isRow() && !first.key().isEmpty() && isSentence(line, first)) return false;
        for (Json item : items) add(item, line.text().indexOf('=') < 0);
        return true;
    }

    private boolean isSentence(Line line, Json row) {
        if (Vocabulary.DEFINITION.matcher(line.text()).matches() || Role.of(row.key()) == Role.UNBOUNDED) return false;
        if (row.children().stream().noneMatch(cell -> words.isValue(cell.text()))) return true;
        return !row.key().equalsIgnoreCase("A vertex at")
                && words.isProse(row.key())
                && (row.children().size() != 3 || row.key().split("\\s++", 3).length > 2);
    }

    /** Takes a tree of the tokenizer or of JSON, as the only thing in a file. */
    Outline read(Json value) {
        add(value, false);
        close();
        return this;
    }

    private void add(Json value, boolean mayBeTitle) {
        List<Json> children = value.children();
        if (children.isEmpty()) return;
        boolean isPoint = value.isRow() && (children.size() == 3 || !Coordinates.isAxis(value.key()));
        if (isPoint) {
            addRow(TableRow.of(value), mayBeTitle && words.isProse(value.key()));
        } else if (value.isRow() || value.isMatrix()) {
            start();
            if (!value.key().isEmpty()) table.name(value.place(), value.key());
            for (Json row : value.isRow() ? List.of(value) : children) addRow(TableRow.of(row), false);
            close();
        } else if (value.isArray() && children.stream().allMatch(Json::isMatrix) && areFlat(children)) {
            // The faces of one body, each by its corners.
            add(
                    Json.list(
                            value.line(),
                            children.stream()
                                    .flatMap(face -> face.children().stream())
                                    .toList()),
                    false);
        } else {
            shapes.addAll(JsonFormat.shapes(value));
        }
    }

    private boolean areFlat(List<Json> lists) {
        SampleBounds spread = new SampleBounds(words);
        return lists.stream()
                .noneMatch(list -> spread.isSolid(
                        list.children().stream().map(TableRow::of).toList()));
    }

    private void addRow(TableRow row, boolean mayBeTitle) {
        Role role = Role.of(row.label());
        if (role == Role.UNBOUNDED) throw row.line().error(Draft.UNBOUNDED + "ray or a line");
        if (role == Role.ASIDE) {
            Table.note(
                    notes,
                    "line " + row.line().number() + " is ignored, as " + InputException.quote(row.label())
                            + " is no point");
            return;
        }
        if (row.bracketed() && table.rows().isEmpty() && Coordinates.isHeader(row.cells(), words)) {
            table.header(row.cells());
            return;
        }
        if (doubtful && row.label().isEmpty()) table.demote(notes);
        doubtful &= mayBeTitle && table.rows().size() < 3;
        table.add(row);
    }

    /** A line without a list. */
    private void readCells(Line line, String label, List<String> cells) {
        if (cells.isEmpty()) return;
        TableRow row = new TableRow(line, label, cells, false);
        boolean isNumber = words.isValue(cells.get(0));
        if (!label.isEmpty() || (isNumber && cells.size() >= 3 && !table.rows().isEmpty())) {
            addRow(row, false);
            return;
        }
        if (readCount(line, cells) || readHeading(line)) return;
        if (Coordinates.isHeader(cells, words)) {
            if (!table.rows().isEmpty() && cells.equals(table.header())) {
                throw line.error("the header is repeated, so these may be several bodies or one; remove it, or add a"
                        + " column 'particle' that tells them apart");
            }
            if (doubtful) table.demote(notes);
            start();
            table.header(cells);
        } else if (!table.rows().isEmpty()
                && !isNumber
                && CORNERS.matcher(String.join(" ", cells)).matches()) {
            close();
            table.name(line, "faces");
        } else if (!table.header().isEmpty() && table.rows().isEmpty() && areUnits(cells)) {
            Table.note(notes, "line " + line.number() + " is taken as units, and ignored");
        } else if (table.header().isEmpty() && !isNumber && labelLength(cells) > 0) {
            int length = labelLength(cells);
            String own = String.join(" ", cells.subList(0, length));
            addRow(
                    row.with(own, cells.subList(length, cells.size())),
                    !LABEL.matcher(own).matches());
        } else if (!readTitle(line, cells)) {
            addRow(row, false);
        }
    }

    private boolean areUnits(List<String> cells) {
        return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches() && !words.isValue(cell));
    }

    /** The number of cells that label the three values after them, or 0. */
    private int labelLength(List<String> cells) {
        int length = cells.size() - 3;
        if (length < 1 || !cells.subList(length, cells.size()).stream().allMatch(words::isValue)) return 0;
        if (length == 1) return 1;
        boolean isNumbered = NUMBERED.matcher(cells.get(0)).matches()
                && Line.isCount(cells.get(1).replace(":", ""));
        return length == 2 && (isNumbered || !words.isValue(cells.get(1))) ? 2 : 0;
    }

    /** The number of rows, alone or before that of the columns or faces. Further down it opens another table. */
    private boolean readCount(Line line, List<String> cells) {
        if (cells.size() > 2
                || !cells.stream().allMatch(Line::isCount)
                || !line.text().startsWith(cells.get(0))) return false;
        if (table.rows().isEmpty() && table.hasCount()) return false;
        if (cells.size() == 2) {
            List<TableRow> rows = table.rows();
            boolean amongPairs = rows.isEmpty()
                    ? Role.of(table.name()) == Role.EDGES
                    : rows.get(rows.size() - 1).cells().size() == 2;
            if (amongPairs || cells.stream().anyMatch(cell -> line.count(cell, "a count") < 3)) return false;
            Table.note(notes, "line " + line.number() + " is taken as counts: " + InputException.quote(line.text()));
        }
        start();
        table.count(line, cells.get(0));
        return true;
    }

    /** A name that tells what follows, as "Faces:" and "8 vertices" do. */
    private boolean readHeading(Line line) {
        Matcher heading = HEADING.matcher(line.text());
        if (!heading.matches()) return false;
        String name = heading.group(2);
        String count = heading.group(heading.group(1) == null ? 3 : 1);
        Role role = Role.of(name);
        if (role == Role.UNKNOWN || (count != null && !name.matches("(?i).*s"))) return false;
        // Above the first table, the other counts only describe the body.
        if (count != null
                && role != Role.POINTS
                && tables.isEmpty()
                && table.rows().isEmpty()) return false;
        if (!table.rows().isEmpty() || !tables.isEmpty() || !table.hasCount()) {
            if (Role.of(table.name()) != Role.UNKNOWN) close();
            start();
        }
        table.name(line, name);
        if (count != null) table.count(line, count);
        if (name.contains(" ") || (count != null && role != Role.POINTS)) Table.skipTitle(line, notes);
        return true;
    }

    /** A mistyped point must not pass for a title, so a title has no value among its cells, or is prose. */
    private boolean readTitle(Line line, List<String> cells) {
        if (line.text().codePoints().noneMatch(Character::isLetter)) return false;
        long values = cells.stream()
                .filter(cell -> words.isValue(cell) || cell.matches("[-+(\\[√].*"))
                .count();
        boolean isTitle = values == 0
                ? cells.size() != 3 || cells.stream().noneMatch(cell -> cell.matches("(?i)nan|.*[*^].*|.*\\([0-9].*"))
                : words.isProse(line.text()) && (cells.size() != 3 || (values == 1 && !words.isValue(cells.get(0))));
        if (!isTitle) return false;
        if (doubtful) table.demote(notes);
        if (!table.rows().isEmpty()) {
            // Only a table that has a title itself may be followed by another.
            boolean opensTable = line.text().endsWith(":")
                    || (table.header().isEmpty() && !table.name().isEmpty() && cells.size() != 3 && values < 2);
            if (!opensTable && values == 0 && cells.size() != 3) throw stray(line);
            if (!opensTable) return false;
            close();
        } else if (!table.header().isEmpty()) {
            return false;
        }
        if (++titles > MOST_TITLES)
            throw line.error("this is no table of numbers, nor any other format that critlat reads");
        Table.skipTitle(line, notes);
        if (Role.of(table.name()) != Role.POINTS) table.name(line, line.text().replaceFirst(":$", ""));
        return true;
    }

    private static InputException stray(Line line) {
        return line.error(InputException.quote(line.text()) + " is no point; if it is a remark, put # before it");
    }
}
