package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.table.ClosedSurface;
import org.critlat.format.table.Polygon;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Line;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** OFF, as Geomview, Antiprism, coxeter and qhull write it: counts, vertices, and faces that a colour may follow. */
final class OffFormat {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?:[{=\\s]|geom\\s)*+(?<columns>(?:ST)?C?N?)(?<four>4?)(?<n>(?-i:n)?)OFF\\s*+(?<rest>(?:[0-9].*+)?)",
            Pattern.CASE_INSENSITIVE);
    /** coxeter puts an f before the number of faces. */
    private static final Pattern COUNTS = Pattern.compile("([0-9]++)\\s++[fF]?([0-9]++)(?:\\s++([0-9]++))?");

    private final Words words;
    private final boolean homogeneous;
    private final Draft draft;
    private boolean divided;

    private OffFormat(Words words, boolean homogeneous, Draft draft) {
        this.words = words;
        this.homogeneous = homogeneous;
        this.draft = draft;
    }

    static boolean recognises(List<Line> lines) {
        return keywordAt(lines) >= 0
                || hasFaces(lines, 0)
                || (!lines.isEmpty() && Line.isCount(lines.get(0).text()) && hasFaces(lines, 1));
    }

    private static int keywordAt(List<Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).matcher(KEYWORD).matches()) return i;
        }
        return -1;
    }

    /** Without the keyword, only a face where the counts put the first tells OFF from a table of integers. */
    private static boolean hasFaces(List<Line> lines, int countsAt) {
        if (countsAt >= lines.size()) return false;
        Line line = lines.get(countsAt);
        Matcher counts = line.matcher(COUNTS);
        if (!counts.matches() || counts.group(3) == null) return false;
        long first = countsAt + 1L + line.count(counts.group(1), "a count");
        if (first < countsAt + 4 || first >= lines.size()) return false;
        List<String> face = lines.get((int) first).words();
        return face.size() > 3
                && face.subList(0, 4).stream().allMatch(Line::isCount)
                && line.count(face.get(0), "a count") < face.size();
    }

    static void read(List<Line> all, Draft draft) {
        int at = keywordAt(all);
        if (at > 0)
            draft.notes()
                    .add("what stands before the keyword at line " + all.get(at).number() + " is ignored");
        List<Line> lines = new ArrayList<>(all.subList(at + 1, all.size()));
        boolean extraColumns = false;
        boolean homogeneous = false;
        boolean statesDimension = at < 0 && Line.isCount(all.get(0).text());
        Line heading = all.get(Math.max(at, 0));
        Matcher keyword = heading.matcher(KEYWORD);
        if (keyword.matches()) {
            homogeneous = !keyword.group("four").isEmpty();
            statesDimension =
                    keyword.group("columns").equals("n") || !keyword.group("n").isEmpty();
            extraColumns = !keyword.group("columns").isEmpty()
                    && !keyword.group("columns").equals("n");
            if (!keyword.group("rest").isEmpty()) lines.add(0, new Line(heading.number(), keyword.group("rest")));
        }
        while (!lines.isEmpty() && lines.get(lines.size() - 1).text().matches("[}\\s]++"))
            lines.remove(lines.size() - 1);
        if (lines.isEmpty()) throw heading.error("the numbers of vertices and faces should follow");
        Words words = new Words(lines, Line::words);
        if (statesDimension && !lines.get(0).matcher(COUNTS).matches()) {
            int dimension = words.count("the dimension");
            words.line().run(() -> Refusals.requireDimension(dimension));
        }
        new OffFormat(words, homogeneous, draft).readBody(lines, extraColumns);
    }

    private void readBody(List<Line> all, boolean extraColumns) {
        int vertices = words.count("the number of vertices");
        Line head = words.line();
        int faces = head.count(words.next("the number of faces").replaceFirst("^[fF]", ""), "the number of faces");
        boolean hasEdges = !words.atEndOfLine() || head.number() != words.line().number();
        int edges = hasEdges ? words.count("the number of edges") : 0;
        // Stella's 4OFF has a fourth count, that of the cells.
        if (homogeneous && head.words().size() == 4) head.run(() -> Refusals.requireDimension(4));
        int counted = words.line().number();
        List<Line> lines = all.stream().filter(line -> line.number() > counted).toList();
        long announced = (long) vertices + faces;
        // A few programs list the edges too.
        if (words.atEndOfLine() && (announced == lines.size() || announced + edges == lines.size())) {
            readVertices(lines.subList(0, vertices), extraColumns);
            for (Line line : lines.subList(vertices, (int) announced)) {
                int[] corners = corners(new Words(List.of(line), Line::words));
                draft.addFace(line.number(), corners);
            }
        } else if (extraColumns || !readFree(vertices, faces)) {
            throw head.error(InputException.quote(head.text()) + " announces a line for each vertex and face, but "
                    + (lines.size() == 1 ? "1 line follows" : lines.size() + " lines follow"));
        }
    }

    private void readVertices(List<Line> lines, boolean extraColumns) {
        int width = lines.isEmpty() ? 0 : lines.get(0).words().size();
        if (!homogeneous && (width == 2 || (width == 4 && !extraColumns)))
            lines.get(0).run(() -> Refusals.requireDimension(width));
        for (Line line : lines) {
            List<String> entries = line.words();
            if (entries.size() != width || (homogeneous && width < 4))
                throw line.error("expected a vertex with " + (homogeneous ? Math.max(4, width) : width)
                        + " entries, found " + entries.size());
            addVertex(line, entries);
        }
    }

    /** In 4OFF the fourth coordinate divides the others, though programs for 4-polytopes use the keyword too. */
    private void addVertex(Line line, List<String> entries) {
        Vec point = draft.vector(line, entries, 0);
        Real weight = homogeneous ? draft.number(line, entries.get(3)) : Real.ONE;
        if (weight.signum() <= 0) line.run(() -> Refusals.requireDimension(4));
        if (weight.equals(Real.ONE)) {
            draft.addPoint(point);
            return;
        }
        if (!divided)
            draft.doubt("the fourth coordinates of 4OFF are taken as divisors, as Geomview does, and not as 4-space");
        divided = true;
        line.run(() -> draft.addHomogeneous(weight, point));
    }

    /**
     * Lines may end anywhere, except that a colour ends with its line. Wrong counts could pass for that, so the faces must
     * close a surface.
     */
    private boolean readFree(int vertices, int count) {
        List<Line> rest = new ArrayList<>();
        try {
            for (int i = 0; i < vertices; i++) {
                List<String> entries = words.next(homogeneous ? 4 : 3, "a vertex");
                addVertex(words.line(), entries);
            }
            while (!words.atEnd()) {
                String word = words.next("a face");
                rest.add(new Line(words.line().number(), word));
                Limit.JSON_VALUES.check(rest.size());
            }
        } catch (InputException e) {
            return false;
        }
        List<Polygon> faces = freeFaces(rest, count, false)
                .or(() -> freeFaces(rest, count, true))
                .orElse(List.of());
        faces.forEach(face -> draft.addFace(face.line(), face.corners()));
        return count == 0 ? rest.isEmpty() : !faces.isEmpty();
    }

    private static Optional<List<Polygon>> freeFaces(List<Line> numbers, int count, boolean coloured) {
        Words rest = new Words(numbers, Line::words);
        List<Polygon> faces = new ArrayList<>();
        try {
            while (faces.size() < count) {
                int[] corners = corners(rest);
                faces.add(new Polygon(rest.line().number(), corners));
                while (coloured && !rest.atEnd() && !rest.atEndOfLine()) rest.next("a colour");
            }
        } catch (InputException e) {
            return Optional.empty();
        }
        return rest.atEnd() && ClosedSurface.closes(faces) ? Optional.of(faces) : Optional.empty();
    }

    private static int[] corners(Words face) {
        int size = face.count("the number of a face's vertices");
        IntStream.Builder corners = IntStream.builder();
        for (int k = 0; k < size; k++) {
            if (face.atEnd()) throw face.line().error("this face lists fewer vertices than its first number announces");
            corners.add(face.count("the number of a vertex"));
        }
        return corners.build().toArray();
    }
}
