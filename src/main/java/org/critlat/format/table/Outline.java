package org.critlat.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Scope;
import org.critlat.format.text.BasisFactor;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;
import org.critlat.format.text.Line;
import org.critlat.format.text.Notes;
import org.critlat.format.text.Printout;
import org.critlat.format.text.Transcript;
import org.critlat.format.text.Vocabulary;
import org.critlat.format.text.XyzKeys;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a text of points: its definitions, its tables and its printed lists. Every line becomes part of one
 * of these, or is skipped with a note, or is refused. No number is evaluated.
 */
public final class Outline {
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
    private static final Pattern RULE = Pattern.compile("[-=*_+|: \t]++");
    /** A label that is too short to be a title, as A, v12: and 3) are. */
    private static final Pattern SHORT_LABEL = Pattern.compile("[A-Za-z]{0,6}_?[0-9]*+:?|[0-9]++\\)");

    /** A dictionary, or a list of lists of rows, with the line on which its statement starts. */
    public record Tree(int line, Json value) {}

    private final Vocabulary words;
    private final @Nullable List<BasisFactor> basisFactors;
    private final Notes notes = new Notes();
    private final List<Table> tables = new ArrayList<>();
    private final List<Tree> trees = new ArrayList<>();
    private Table table = new Table();

    public Outline(Scope scope) {
        this(scope, null);
    }

    /** For a lattice, the factors beside its matrix are not applied, but go to {@code basisFactors}. */
    public Outline(Scope scope, @Nullable List<BasisFactor> basisFactors) {
        this.basisFactors = basisFactors;
        words = new Vocabulary(scope);
    }

    public Vocabulary words() {
        return words;
    }

    public Notes notes() {
        return notes;
    }

    /** The tables that have rows. */
    public List<Table> tables() {
        return tables;
    }

    /** What is nested too deeply to be a table. */
    public List<Tree> trees() {
        return trees;
    }

    public Outline read(List<Line> all) {
        Transcript transcript = new Transcript(all);
        table.comment(transcript.comment());
        for (List<Line> statement : transcript.statements(words, notes)) {
            statement.get(0).run(() -> readStatement(statement, transcript));
        }
        if (!table.hasRows()) {
            boolean endsInTitle = table.heading().number() > 0 && table.role() == Role.UNKNOWN;
            if (endsInTitle && !tables.isEmpty()) throw stray(table.heading());
            if (table.role().mayBePoints()) table.requireCount(0);
        }
        close();
        words.enterUnused(all, notes.ledger());
        return this;
    }

    private void close() {
        table.dropUnfitHeader(notes);
        if (table.hasRows()) tables.add(table);
        Limit.ENTRIES.check(tables.size());
        table = new Table();
    }

    /** Closes the table if it has rows, so that what follows describes the next. */
    private void start() {
        if (table.hasRows()) close();
    }

    private void readStatement(List<Line> statement, Transcript transcript) {
        Line line = statement.get(0);
        if (statement.size() == 1 && Cells.isPlain(line.text())) {
            readBare(line, Cells.of(line.text()));
            return;
        }
        if (statement.size() == 1 && (readLayout(line) || readXyzKeys(line))) return;
        Matcher label = line.matcher(R_LABEL);
        if (label.lookingAt()) {
            List<String> cells = Cells.of(line.text().substring(label.end()));
            if (!cells.isEmpty()) addRow(new TableRow(line, label.group().strip(), cells, TableRow.Origin.LINE), false);
            return;
        }
        Printout printout = new Printout(statement, words::isValue);
        Line whole = printout.line();
        boolean hasBrackets = whole.text().chars().anyMatch(Brackets::opens);
        if (hasBrackets) {
            String remark = transcript.remarkOn(statement.get(statement.size() - 1));
            if (readLists(whole, basisFactors == null ? printout.items() : printout.latticeItems(basisFactors, remark)))
                return;
        }
        Matcher definition = whole.matcher(Vocabulary.DEFINITION);
        if (!definition.matches()) {
            if (!whole.hasLetters()) Printout.requireWhole(whole, whole.text());
            readBare(whole, cells(whole.text()));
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
        List<String> cells = Brackets.split(text.substring(1, text.length() - 1), "|");
        boolean areBars =
                cells.size() < 3 || cells.stream().skip(1).anyMatch(cell -> cell.isEmpty() || cell.startsWith(","));
        return areBars ? Cells.of(text) : cells;
    }

    /** False unless this is a line with which a program lays out a matrix: its size, a factor, a rule. */
    private boolean readLayout(Line line) {
        Matcher known = line.matcher(SIZE);
        if (known.matches()) {
            start();
            table.count(line, known.group(known.group(1) == null ? 2 : 1));
        } else if (known.usePattern(FOOTER).matches()) {
            if (known.group(1) != null) table.count(line, known.group(1));
        } else if (known.usePattern(FACTOR).matches()) {
            start();
            table.factor(known.group(1));
        } else if (known.usePattern(MORE_COLUMNS).matches()) {
            if (line.matches("(?i)(?:columns? |\\[,)1\\b.*")) start();
            else if (!line.text().startsWith("[[")) table.continueRows();
        } else {
            // Further down, dashes with gaps are missing values.
            return line.matcher(RULE).matches() && (!table.hasRows() || line.matches("[-=*_+|:]{3,}+"));
        }
        return true;
    }

    /** False unless this is the line that names the columns of an extended XYZ file. */
    private boolean readXyzKeys(Line line) {
        if (!table.hasCount() || table.hasRows() || !line.matches("(?i).*properties.*\\bpos\\w*+:R:3.*")) return false;
        Json keys = XyzKeys.of(line);
        int position = XyzKeys.enter(keys, notes.ledger());
        if (position >= 0) table.positionAt(line, position);
        // A box that does not repeat only surrounds the atoms.
        if (keys.textOf("pbc").matches("[F\\s]++")) notes.ledger().take("pbc|lattice");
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
        for (Json item : items) add(line.number(), item, line.text().indexOf('=') < 0);
        return true;
    }

    /** Whether a row in brackets is only part of a title, as in "The cube (edge 2, centred)". */
    private boolean isSentence(Line line, Json row) {
        if (line.matcher(Vocabulary.DEFINITION).matches() || Role.of(row.key()) == Role.UNBOUNDED) return false;
        if (row.children().stream().noneMatch(cell -> words.isValue(cell.text()))) return true;
        return !row.key().equalsIgnoreCase("A vertex at")
                && words.isProse(row.key())
                && (row.children().size() != 3 || row.key().split("\\s++", 3).length > 2);
    }

    /** Reads a JSON value that is the whole file. */
    public Outline read(Json value) {
        add(0, value, false);
        close();
        return this;
    }

    private void add(int line, Json value, boolean mayBeTitle) {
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
                    line,
                    Json.list(
                            value.line(),
                            children.stream()
                                    .flatMap(face -> face.children().stream())
                                    .toList()),
                    false);
        } else {
            trees.add(new Tree(line, value));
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
        if (role == Role.UNBOUNDED) throw Refusals.unbounded(row.line().number(), "ray or a line");
        if (Keys.isSetting(row.label())) {
            notes.ledger()
                    .enter(Json.of(
                            row.label().replaceFirst("\\s*+[:=]$", ""),
                            row.line().number(),
                            row.cells()));
            return;
        }
        if (role == Role.ASIDE) {
            notes.addUnlessMany("line " + row.line().number() + " is ignored, as " + InputException.quote(row.label())
                    + " is no point");
            return;
        }
        if (row.bracketed() && !table.hasRows() && Coordinates.isHeader(row.cells(), words)) {
            table.header(row.line(), row.cells());
            return;
        }
        if (row.label().isEmpty()) table.dropDoubtfulRows(notes);
        table.add(row, mayBeTitle);
    }

    /** A line without a list is the first of these things that its look and its place allow, and otherwise a row. */
    private void readBare(Line line, List<String> cells) {
        if (cells.isEmpty()) return;
        BareLine bare = new BareLine(line, cells, words);
        boolean continuesRows = table.hasRows() && cells.size() >= 3 && bare.startsWithValue();
        boolean taken = !continuesRows
                && (takeCounts(bare)
                        || takeHeading(bare)
                        || takeHeader(bare)
                        || takeHeaderOfFaces(bare)
                        || takeUnits(bare)
                        || takeLabelledRow(bare)
                        || takeTitle(bare));
        if (!taken) addRow(bare.row(), false);
    }

    /** The number of rows, alone or before that of the columns or faces. Below rows it opens another table. */
    private boolean takeCounts(BareLine bare) {
        if (!bare.couldBeCounts() || (table.hasCount() && !table.hasRows())) return false;
        // MATLAB prints the right sides of half-spaces as a column.
        if (!tables.isEmpty() && table.name().equals("b")) return false;
        Line line = bare.line();
        if (bare.cells().size() == 2) {
            if (table.holdsPairs() || bare.cells().stream().anyMatch(cell -> line.count(cell, "a count") < 3))
                return false;
            notes.addUnlessMany("line " + line.number() + " is taken as counts: " + InputException.quote(line.text()));
        }
        start();
        table.count(line, bare.cells().get(0));
        return true;
    }

    private boolean takeHeading(BareLine bare) {
        BareLine.Heading heading = bare.heading().orElse(null);
        if (heading == null) return false;
        boolean aboveAllRows = tables.isEmpty() && !table.hasRows();
        boolean countsOthers = heading.count() != null && heading.role() != Role.POINTS;
        // There "6 faces" only describes the body.
        if (aboveAllRows && countsOthers) return false;
        // An earlier heading is done with, unless a count at the top of the file still waits for its rows.
        boolean countWaits = aboveAllRows && table.hasCount();
        if (table.hasRows() || (table.role() != Role.UNKNOWN && !countWaits)) close();
        table.name(bare.line(), heading.name());
        if (heading.count() != null) table.count(bare.line(), heading.count());
        if (countsOthers || heading.name().contains(" ")) notes.skipTitle(bare.line());
        return true;
    }

    /** The names of the columns. */
    private boolean takeHeader(BareLine bare) {
        if (!Coordinates.isHeader(bare.cells(), words)) return false;
        if (table.hasRows() && bare.cells().equals(table.header())) {
            throw bare.line()
                    .error("the header is repeated, so these may be several bodies or one; remove it, or add a"
                            + " column 'particle' that tells them apart");
        }
        table.dropDoubtfulRows(notes);
        start();
        table.header(bare.line(), bare.cells());
        return true;
    }

    private boolean takeHeaderOfFaces(BareLine bare) {
        if (!table.hasRows() || !bare.namesCorners()) return false;
        close();
        table.name(bare.line(), "faces");
        return true;
    }

    /** Units stand between the header and the first row. */
    private boolean takeUnits(BareLine bare) {
        if (!table.hasHeader() || table.hasRows() || !bare.couldBeUnits()) return false;
        notes.addUnlessMany("line " + bare.line().number() + " is taken as units, and ignored");
        return true;
    }

    /** Under a header, it is the header that says where the labels are. */
    private boolean takeLabelledRow(BareLine bare) {
        Optional<TableRow> labelled = table.hasHeader() ? Optional.empty() : bare.labelledRow();
        labelled.ifPresent(row -> addRow(row, !SHORT_LABEL.matcher(row.label()).matches()));
        return labelled.isPresent();
    }

    /** A title stands above the header. Below rows it must open another table. */
    private boolean takeTitle(BareLine bare) {
        if (!bare.couldBeTitle()) return false;
        table.dropDoubtfulRows(notes);
        if (table.hasRows()) {
            if (!opensTable(bare)) {
                if (bare.numbers() == 0 && bare.cells().size() != 3) throw stray(bare.line());
                return false;
            }
            close();
        }
        if (table.hasHeader()) return false;
        table.title(bare.line(), notes);
        return true;
    }

    /** Without a colon, a title opens a table only after one that has a title itself, and no header. */
    private boolean opensTable(BareLine title) {
        if (title.line().text().endsWith(":")) return true;
        return !table.name().isEmpty() && !table.hasHeader() && title.cells().size() != 3 && title.numbers() < 2;
    }

    private static InputException stray(Line line) {
        return line.error(InputException.quote(line.text()) + " is no point; if it is a remark, put # before it");
    }
}
