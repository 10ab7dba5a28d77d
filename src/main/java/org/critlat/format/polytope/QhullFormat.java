package org.critlat.format.polytope;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Line;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Real;

/** The input of qhull: the dimension, the count, then points; or half-spaces, after an interior point. */
final class QhullFormat {
    private static final Pattern NUMBER_START = Pattern.compile("[-+]?[.,]?[0-9]");

    /** More lines between the dimension and the count are the labelled points of a table. */
    private static final int MOST_COMMENTS = 3;

    private QhullFormat() {}

    /** The two numbers stand before any row, on one line or on two. A table has one such number at most. */
    static boolean recognises(List<Line> lines) {
        List<Integer> at = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matcher(NUMBER_START).lookingAt())
                .limit(2)
                .boxed()
                .toList();
        if (at.size() < 2 || at.get(1) - at.get(0) > MOST_COMMENTS + 1) return false;
        List<List<String>> first = at.stream().map(i -> numbers(lines.get(i))).toList();
        if (!first.get(0).stream().allMatch(Line::isCount)) return false;
        // A table may start so too, and have faces after its points.
        if (lines.get(0).text().matches("(?!3\\s)[0-9]++\\s++3")
                && lines.stream().allMatch(line -> line.matcher(NUMBER_START).lookingAt())) return false;
        if (lines.stream().limit(20).anyMatch(line -> line.matches(".*(?:[<>]|:R:3).*"))) return false;
        return first.get(0).size() == 1
                ? first.get(1).size() == 1 && Line.isCount(first.get(1).get(0)) && isBare(lines)
                : first.get(0).size() == 2
                        && first.get(0).contains("3")
                        && first.get(1).size() == 3
                        && isBare(lines);
    }

    /** Whether only a word follows the numbers of the first lines: the rest of an expression is no comment. */
    private static boolean isBare(List<Line> lines) {
        return lines.stream().filter(line -> !numbers(line).isEmpty()).limit(2).allMatch(line -> {
            List<String> words = line.words();
            int count = numbers(line).size();
            return count == words.size() || words.get(count).matches("[\\p{L}\"]{2,}+:?");
        });
    }

    /** A comment starts with any word that is no number. */
    private static List<String> numbers(Line line) {
        return line.words().stream()
                .takeWhile(word -> NUMBER_START.matcher(word).lookingAt())
                .toList();
    }

    static void read(List<Line> lines, Draft draft) {
        Words words = new Words(lines, QhullFormat::numbers);
        List<String> head = words.next(2, "the dimension and the count");
        boolean halfspaces = head.equals(List.of("3", "1"));
        if (halfspaces) {
            words.next(3, "an interior point");
            head = words.next(2, "the dimension and the count of the half-spaces");
        }
        Line line = words.line();
        int width = halfspaces ? 4 : 3;
        // The two may be swapped, and then the length of the first row shows it.
        boolean swapped = !head.get(0).equals(String.valueOf(width))
                && head.get(1).equals(String.valueOf(width))
                && lines.stream()
                        .filter(next -> next.number() > line.number())
                        .limit(1)
                        .allMatch(next -> numbers(next).size() == width);
        int dimension = line.count(head.get(swapped ? 1 : 0), "the dimension");
        if (dimension == 4 && !halfspaces) {
            throw line.error(
                    "wrong dimension: these points lie in 4-space; if they are half-spaces, put an interior point first");
        }
        line.run(() -> Refusals.requireDimension(dimension - width + 3L));
        int rows = 0;
        for (; !words.atEnd(); rows++) {
            List<String> row = words.next(width, "the rest of a row of " + width + " entries");
            if (halfspaces) {
                Real offset = draft.number(words.line(), row.get(3));
                draft.addConstraint(
                        words.line(),
                        offset.negate(),
                        draft.vector(words.line(), row, 0).negate(),
                        false);
            } else {
                draft.addPoint(draft.vector(words.line(), row, 0));
            }
        }
        line.requireCount(head.get(swapped ? 0 : 1), rows);
    }
}
