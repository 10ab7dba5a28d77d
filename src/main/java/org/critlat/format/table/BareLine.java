package org.critlat.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.format.text.Line;
import org.critlat.format.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A line that holds no list in brackets, and what it could be by its look alone. {@link Outline} decides by its place. */
record BareLine(Line line, List<String> cells, Vocabulary words) {
    private static final Pattern HEADING = Pattern.compile(
            "(?:([0-9]++)\\s++)?(\\p{L}[\\p{L}_. ]{0,40}?)\\s*+[:=]?\\s*+(?:\\(?([0-9]++)\\)?)?\\s*+:?");
    private static final Pattern NUMBERED = Pattern.compile("(?i)vertex|point|node|corner|face|facet|triangle");
    private static final Pattern CORNERS = Pattern.compile("(?i)i j k|a b c|([a-z_]++)[01] \\1[12] \\1[23]");
    private static final Pattern UNIT = Pattern.compile("[-%°_]*+|[(\\[<]?[\\p{L}_]++(?:8|16|32|64)?\\??[)\\]>]?");
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+(\\[√].*");
    private static final Pattern FORMULA = Pattern.compile("(?i)nan|.*[*^].*|.*\\([0-9].*");

    /** A name that tells what follows, as "Faces:" and "8 vertices" do. */
    record Heading(String name, Role role, @Nullable String count) {}

    TableRow row() {
        return new TableRow(line, "", cells, TableRow.Origin.LINE);
    }

    boolean startsWithValue() {
        return words.isValue(cells.get(0));
    }

    /** One or two whole numbers, without quotes. */
    boolean couldBeCounts() {
        return cells.size() <= 2
                && cells.stream().allMatch(Line::isCount)
                && line.text().startsWith(cells.get(0));
    }

    /** A count goes only with a plural: "vertex 1" is a label. */
    Optional<Heading> heading() {
        Matcher heading = line.matcher(HEADING);
        if (!heading.matches()) return Optional.empty();
        String name = heading.group(2);
        String count = heading.group(heading.group(1) == null ? 3 : 1);
        return Optional.of(new Heading(name, Role.of(name), count))
                .filter(found -> found.role() != Role.UNKNOWN && (count == null || name.matches("(?i).*s")));
    }

    /** Whether this is the header of a table of triangles, such as "i j k" or "v1 v2 v3". */
    boolean namesCorners() {
        return !startsWithValue() && CORNERS.matcher(String.join(" ", cells)).matches();
    }

    boolean couldBeUnits() {
        return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches() && !words.isValue(cell));
    }

    /** Three values after a label of one or two cells, as in "A 0 0 1", "top left 0 0 1" and "vertex 7: 0 0 1". */
    Optional<TableRow> labelledRow() {
        int length = cells.size() - 3;
        if (length < 1 || length > 2 || startsWithValue()) return Optional.empty();
        List<String> values = cells.subList(length, cells.size());
        boolean isLabel = length == 1
                || !words.isValue(cells.get(1))
                || (NUMBERED.matcher(cells.get(0)).matches()
                        && Line.isCount(cells.get(1).replace(":", "")));
        if (!isLabel || !values.stream().allMatch(words::isValue)) return Optional.empty();
        return Optional.of(row().with(String.join(" ", cells.subList(0, length)), values));
    }

    /** How many cells are numbers, or start as numbers do. */
    long numbers() {
        return cells.stream()
                .filter(cell ->
                        words.isValue(cell) || STARTS_AS_NUMBER.matcher(cell).matches())
                .count();
    }

    /** A mistyped point must not pass for a title, so a line of three cells has the hardest test. */
    boolean couldBeTitle() {
        if (!line.hasLetters()) return false;
        long numbers = numbers();
        if (cells.size() != 3) return numbers == 0 || words.isProse(line.text());
        if (numbers == 0) return cells.stream().noneMatch(FORMULA.asMatchPredicate());
        return numbers == 1 && !startsWithValue() && words.isProse(line.text());
    }
}
