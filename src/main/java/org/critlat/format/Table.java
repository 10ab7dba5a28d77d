package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Numerals;
import org.critlat.expression.Parser;
import org.critlat.expression.Scope;
import org.critlat.kernel.shape.Vec;

/** Reads rows of three coordinates, under any title, header or count, from the lines that it is fed. */
final class Table {
    private static final Pattern NAME = Pattern.compile(Parser.NAME);
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}0-9_])\\p{L}{4,}+(?![(\\[0-9])");
    private static final Pattern AXIS = Pattern.compile(
            "(?:(?:[a-z]+[ _.-]|[pv])?([xyz])|x_?([123]))(?:[ _-]?(?:coord[a-z]*|pos[a-z]*|\\(.*\\)|\\[.*]))?");
    private static final Pattern INDEX = Pattern.compile("|i|id|index|n|no\\.?|nr\\.?|label|name|point|vertex|vector");
    private static final Pattern UNIT = Pattern.compile("[-%°]?|[(\\[]?\\p{L}++[)\\]]?");
    private static final Pattern RULE = Pattern.compile("[-=*_+|: \t]++");
    private static final Pattern DATE =
            Pattern.compile("[0-9]{1,2}([-/])[0-9]{1,2}\\1[0-9]{4}|[0-9]{4}([-/])[0-9]{2}\\2[0-9]{2}");

    private final Scope scope;
    private final List<String> notes;
    private final DecimalMarks marks = new DecimalMarks();
    private final List<Vec> rows = new ArrayList<>();
    private int[] columns = {0, 1, 2};
    private int width = 3;
    private boolean hasHeader;
    private Line countLine = new Line(0, "");

    Table(Scope scope, List<String> notes) {
        this.scope = scope;
        this.notes = notes;
    }

    void read(Line line) {
        for (List<String> cells : Cells.rows(line.text())) {
            if (rows.isEmpty() && readPreamble(line, cells)) continue;
            if (cells.size() != width && !(hasHeader && cells.size() < width && holdsCoordinates(cells))) {
                throw wrongWidth(line, cells);
            }
            List<String> entries = new ArrayList<>();
            for (int column : columns) {
                String cell = cells.get(column);
                if (cell.length() <= 10 && DATE.matcher(cell).matches()) {
                    throw line.error(
                            InputException.quote(cell) + " looks like a date; a spreadsheet may have changed it");
                }
                entries.add(marks.withPoints(line, cell));
            }
            rows.add(scope.vector(entries, 0));
            Limit.ROWS.check(rows.size());
        }
    }

    List<Vec> finish() {
        marks.confirm();
        if (countLine.number() > 0)
            countLine.requireCount(Cells.of(countLine.text()).get(0), rows.size());
        return rows;
    }

    private boolean holdsCoordinates(List<String> cells) {
        return cells.size() > Math.max(columns[0], Math.max(columns[1], columns[2]));
    }

    private InputException wrongWidth(Line line, List<String> cells) {
        String found =
                "expected " + width + " entries, found " + cells.size() + " in " + InputException.quote(line.text());
        if (rows.isEmpty() && cells.stream().allMatch(Numerals::isDecimal)) {
            return line.error(
                    "wrong dimension: " + found + "; if there are other columns, name x, y and z in a header");
        }
        boolean blanks = cells.size() > width
                && line.text().indexOf(',') < 0
                && !cells.stream().allMatch(this::isValue);
        return line.error(found + (blanks ? "; separate entries that hold blanks by commas" : ""));
    }

    /** Takes a row that comes before the first point, unless it is that point. */
    private boolean readPreamble(Line line, List<String> cells) {
        if (cells.size() == 1
                && Line.isCount(cells.get(0))
                && countLine.number() == 0
                && line.text().startsWith(cells.get(0))) {
            countLine = line;
            return true;
        }
        if (readHeader(cells)) return true;
        if (hasHeader) {
            boolean isUnits = cells.stream().allMatch(cell -> UNIT.matcher(cell).matches() && !isValue(cell));
            if (isUnits) notes.add("line " + line.number() + " is taken as units, and ignored");
            return isUnits || RULE.matcher(line.text()).matches();
        }
        if (cells.size() == 4
                && !isValue(cells.get(0))
                && cells.subList(1, 4).stream().allMatch(this::isValue)
                && cells.get(0).matches("[A-Za-z]{0,6}_?[0-9]*:?")) {
            useLastThree();
            notes.add("the first column is taken as labels");
            return false;
        }
        if (!isTitle(line, cells)) return false;
        skipTitle(line, notes);
        return true;
    }

    private void useLastThree() {
        columns = new int[] {1, 2, 3};
        width = 4;
    }

    private boolean readHeader(List<String> cells) {
        if (cells.stream().anyMatch(this::isValue)) {
            // The header that pandas writes above unnamed columns.
            if (!cells.equals(List.of("", "0", "1", "2"))) return false;
            useLastThree();
            return true;
        }
        int[] found = {-1, -1, -1};
        for (int i = 0; i < cells.size(); i++) {
            Matcher axis = AXIS.matcher(cells.get(i).toLowerCase(Locale.ROOT));
            if (!axis.matches()) continue;
            int k = axis.group(1) != null
                    ? axis.group(1).charAt(0) - 'x'
                    : axis.group(2).charAt(0) - '1';
            if (found[k] < 0) found[k] = i;
        }
        if (found[0] >= 0 && found[1] >= 0 && found[2] >= 0) {
            if (cells.stream().anyMatch(cell -> cell.matches("(?i)w|x_?4"))) {
                throw new InputException("wrong dimension: the header names a fourth coordinate");
            }
            columns = found;
            width = cells.size();
        } else if (cells.size() == 4
                && INDEX.matcher(cells.get(0).toLowerCase(Locale.ROOT)).matches()) {
            useLastThree();
        } else {
            return false;
        }
        hasHeader = true;
        return true;
    }

    /** A mistyped first point must not pass for a title, so a title has no value among its cells, or is prose. */
    private boolean isTitle(Line line, List<String> cells) {
        if (line.text().codePoints().noneMatch(Character::isLetter))
            return RULE.matcher(line.text()).matches();
        long values = cells.stream()
                .filter(cell -> isValue(cell) || cell.matches("[-+(\\[√].*"))
                .count();
        if (values == 0)
            return cells.size() != 3 || cells.stream().noneMatch(cell -> cell.matches("(?i)nan|.*[*^].*|.*\\([0-9].*"));
        return isProse(line.text(), scope) && (cells.size() != 3 || (values == 1 && !isValue(cells.get(0))));
    }

    /** Whether a text has a word that is too long to be a variable, and that means nothing in an expression. */
    static boolean isProse(String text, Scope scope) {
        return WORD.matcher(text).results().anyMatch(word -> !isKnown(word.group(), scope));
    }

    static void skipTitle(Line line, List<String> notes) {
        if (notes.size() == 20)
            throw line.error("this is no table of numbers, nor any other format that critlat reads");
        notes.add("line " + line.number() + " is taken as a title: " + InputException.quote(line.text()));
    }

    private boolean isValue(String cell) {
        if (Numerals.isDecimal(cell.replace(',', '.'))) return true;
        return cell.codePoints().anyMatch(Character::isLetterOrDigit)
                && !cell.endsWith(":")
                && (cell.matches("(?is).*(root[(\\[]|(?<![a-z])(cos|sin|tan) *+[(\\[{]).*")
                        || (cell.codePoints()
                                        .allMatch(c -> c < 0x80
                                                || !Character.isLetter(c)
                                                || NAME.matcher(Character.toString(c))
                                                        .matches())
                                && NAME.matcher(cell).results().allMatch(name -> isKnown(name.group(), scope))));
    }

    private static boolean isKnown(String name, Scope scope) {
        return scope.isDefined(name) || Parser.isFunction(name.replaceFirst("[0-9]+$", ""));
    }
}
