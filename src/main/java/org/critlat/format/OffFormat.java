package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;

/** OFF, as Geomview, Antiprism, coxeter and qhull write it: counts, a line for each vertex, a line for each face. */
final class OffFormat {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?:[{=\\s]|geom\\s)*+(?<columns>(?:ST)?C?N?)(?<four>4?)(?<n>(?-i:n)?)OFF\\s*+(?<rest>(?:[0-9].*+)?)",
            Pattern.CASE_INSENSITIVE);
    /** coxeter puts an f before the number of faces. */
    private static final Pattern COUNTS = Pattern.compile("([0-9]++)\\s++[fF]?([0-9]++)(?:\\s++([0-9]++))?");

    private OffFormat() {}

    static boolean recognises(List<Line> lines) {
        return keywordAt(lines) >= 0
                || hasFaces(lines, 0)
                || (!lines.isEmpty() && Line.isCount(lines.get(0).text()) && hasFaces(lines, 1));
    }

    private static int keywordAt(List<Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            if (KEYWORD.matcher(lines.get(i).text()).matches()) return i;
        }
        return -1;
    }

    /** Without the keyword, only a face where the counts put the first tells OFF from a table of integers. */
    private static boolean hasFaces(List<Line> lines, int countsAt) {
        if (countsAt >= lines.size()) return false;
        Line line = lines.get(countsAt);
        Matcher counts = COUNTS.matcher(line.text());
        if (!counts.matches() || counts.group(3) == null) return false;
        long first = countsAt + 1L + line.count(counts.group(1), "a count");
        if (first < countsAt + 4 || first >= lines.size()) return false;
        List<String> face = lines.get((int) first).words();
        return face.size() > 3 && face.subList(0, 4).stream().allMatch(Line::isCount);
    }

    /** A table whose first row is "n 0 0", with n rows after it, might be OFF with neither keyword nor faces. */
    static void noteLikeness(List<Line> lines, List<String> notes) {
        if (lines.size() > 4 && lines.get(0).words().equals(List.of(String.valueOf(lines.size() - 1), "0", "0"))) {
            notes.add("line " + lines.get(0).number()
                    + " is taken as a point; if it holds counts, put the keyword OFF above it");
        }
    }

    static void read(List<Line> all, Draft draft) {
        int at = keywordAt(all);
        List<Line> lines = new ArrayList<>(all.subList(at + 1, all.size()));
        boolean extraColumns = false;
        boolean statesDimension = at < 0 && Line.isCount(all.get(0).text());
        Line heading = all.get(Math.max(at, 0));
        Matcher keyword = KEYWORD.matcher(heading.text());
        if (keyword.matches()) {
            if (!keyword.group("four").isEmpty()) heading.run(() -> Draft.requireDimension(4));
            statesDimension =
                    keyword.group("columns").equals("n") || !keyword.group("n").isEmpty();
            extraColumns = !keyword.group("columns").isEmpty();
            if (!keyword.group("rest").isEmpty()) lines.add(0, new Line(heading.number(), keyword.group("rest")));
        }
        while (!lines.isEmpty() && lines.get(lines.size() - 1).text().matches("[}\\s]++"))
            lines.remove(lines.size() - 1);
        if (statesDimension
                && !lines.isEmpty()
                && !COUNTS.matcher(lines.get(0).text()).matches()) {
            Line line = lines.remove(0);
            line.run(() -> Draft.requireDimension(line.count(line.text(), "the dimension")));
        }
        if (lines.isEmpty()) throw heading.error("the numbers of vertices and faces should follow");
        readBody(lines.get(0), lines.subList(1, lines.size()), extraColumns, draft);
    }

    private static void readBody(Line head, List<Line> lines, boolean extraColumns, Draft draft) {
        Matcher counts = COUNTS.matcher(head.text());
        if (!counts.matches()) {
            throw head.error(
                    "expected the numbers of vertices, faces and edges, found " + InputException.quote(head.text()));
        }
        int vertices = head.count(counts.group(1), "a count");
        long announced = (long) vertices + head.count(counts.group(2), "a count");
        // A few programs list the edges too.
        boolean edgesFollow =
                counts.group(3) != null && announced + head.count(counts.group(3), "a count") == lines.size();
        if (announced != lines.size() && !edgesFollow) {
            throw head.error(InputException.quote(head.text()) + " announces a line for each vertex and face, but "
                    + (lines.size() == 1 ? "1 line follows" : lines.size() + " lines follow"));
        }
        int width = vertices == 0 ? 0 : lines.get(0).words().size();
        if (width == 2 || (width == 4 && !extraColumns)) lines.get(0).run(() -> Draft.requireDimension(width));
        for (Line line : lines.subList(0, vertices)) {
            List<String> words = line.words();
            if (words.size() != width)
                throw line.error("expected a vertex with " + width + " entries, found " + words.size());
            draft.addPoint(draft.vector(line, words, 0));
        }
        for (Line line : lines.subList(vertices, (int) announced)) readFace(line, draft);
    }

    /** A colour may follow the corners. */
    private static void readFace(Line line, Draft draft) {
        List<String> words = line.words();
        int size = line.count(words.get(0), "the number of a face's vertices");
        if (size >= words.size()) throw line.error("this face lists fewer vertices than its first number announces");
        draft.addFace(
                line.number(),
                words.subList(1, size + 1).stream()
                        .mapToInt(word -> line.count(word, "the number of a vertex"))
                        .toArray());
    }
}
