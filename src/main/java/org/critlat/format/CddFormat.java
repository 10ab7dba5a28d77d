package org.critlat.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.critlat.expression.InputException;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** The .ine and .ext files of cdd and lrs: a matrix between begin and end, with options on either side of it. */
final class CddFormat {
    private final Draft draft;
    /** The rows that are equations or lines, counted from 1, and where each was declared so. */
    private final Map<Integer, Line> linear = new HashMap<>();

    private String representation = "";
    private boolean asksForHull;

    private CddFormat(Draft draft) {
        this.draft = draft;
    }

    static boolean recognises(List<Line> lines) {
        return lines.stream()
                .anyMatch(line -> line.opensWith("begin")
                        || line.opensWith("h-representation")
                        || line.opensWith("v-representation"));
    }

    static void read(List<Line> all, Draft draft) {
        List<Line> lines = all.stream()
                .filter(line -> !line.text().startsWith("*") || line.text().matches("\\*++\\s++[0-9]++\\s++\\w++"))
                .toList();
        int begin = find(lines, "begin", 0);
        int end = find(lines, "end", begin);
        if (begin == lines.size()) throw new InputException("the line 'begin' is missing before the matrix");
        if (end == lines.size()) throw lines.get(end - 1).error("the line 'end' is missing; the file may be cut short");
        CddFormat format = new CddFormat(draft);
        lines.subList(0, begin).forEach(format::readOption);
        // What follows a second heading describes a second matrix, such as the result of a conversion.
        lines.subList(end + 1, lines.size()).stream()
                .takeWhile(line -> !recognises(List.of(line)))
                .forEach(format::readOption);
        format.readMatrix(new Words(lines.subList(begin, end), Line::words));
    }

    private static int find(List<Line> lines, String keyword, int from) {
        int at = from;
        while (at < lines.size() && !lines.get(at).opensWith(keyword)) at++;
        return at;
    }

    /** Titles, and the options that only say what to compute, are passed over. */
    private void readOption(Line line) {
        switch (line.keyword()) {
            case "h-representation", "v-representation" -> representation = line.keyword();
            case "hull" -> asksForHull |= line.words().size() == 1;
            case "linearity", "equality", "partial_enum" -> {
                Words words = new Words(List.of(line), Line::words);
                words.next("the option");
                for (int k = words.count("a number of rows"); k > 0; k--)
                    linear.put(words.count("a row's number"), line);
                if (!words.atEnd()) throw line.error("more rows are listed than the first number announces");
            }
            case "nonnegative" -> {
                if (line.words().size() > 1) return;
                Mat.IDENTITY.rows().forEach(axis -> draft.addConstraint(line, Real.ZERO, axis, false));
                draft.notes().add("the option nonnegative adds x, y, z >= 0");
            }
            default -> {
                if (line.keyword().endsWith("representation") && line.words().size() == 1) {
                    throw line.error("expected H-representation or V-representation");
                }
            }
        }
    }

    private void readMatrix(Words words) {
        words.expect("begin");
        String rows = words.next("the number of rows");
        Line size = words.line();
        int columns = words.count("the number of columns");
        size.run(() -> Draft.requireDimension(columns - 1L));
        if (words.peek().matches("(?i)integer|rational|real")) words.next("the type of number");
        int read = 0;
        while (!words.atEnd()) {
            List<String> entries = words.next(4, "the rest of a row of 4 entries");
            boolean isLinear = linear.remove(++read) != null;
            words.line().run(() -> readRow(words.line(), entries, isLinear));
        }
        // lrs prints stars, since it starts the matrix before it knows its length.
        if (!rows.startsWith("*")) size.requireCount(rows, read);
        if (!linear.isEmpty()) throw linear.values().iterator().next().error("the matrix has no such row");
    }

    private void readRow(Line line, List<String> entries, boolean isLinear) {
        Real first = draft.number(line, entries.get(0));
        Vec rest = draft.vector(line, entries, 1);
        if (representation.isEmpty() ? !asksForHull : representation.startsWith("h")) {
            draft.addConstraint(line, first, rest, isLinear);
        } else if (isLinear) {
            throw Draft.unbounded("line");
        } else {
            draft.addHomogeneous(first, rest);
        }
    }
}
