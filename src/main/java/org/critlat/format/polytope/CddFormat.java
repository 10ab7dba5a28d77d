package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Line;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * The .ine and .ext files of cdd and lrs: a matrix between begin and end, with options on either side of it. An option
 * counts where one of the programs obeys it.
 */
final class CddFormat {
    private static final Pattern REPRESENTATION = Pattern.compile("(?i)(?<!\\S)([hv])-representation(?!\\S)");
    private static final Pattern SIZE = Pattern.compile("(?i)(?:\\*++|[0-9]++)\\s++[0-9]++(?:\\s++[a-z]++.*)?");
    private static final Pattern FRAME = Pattern.compile(
            "(?i)(?<!\\S)(?=begin\\s++[0-9*])|(?<=\\bbegin)\\s(?=\\s*+[0-9*])|(?<=[0-9])\\s(?=\\s*+end\\b)");
    /** What lrs prints between its rows on request. Of V#1 ... only the letter is left, as # starts a comment. */
    private static final Pattern ANNOTATION = Pattern.compile("(?i)[vf]|slack ineq:.*");
    /** Options under which lrs prints only some of the rows, as it echoes them. */
    private static final Pattern PARTIAL = Pattern.compile(
            "(?i)\\*?(?:m(?:ax|in)imize|maxoutput|m(?:ax|in)depth|maxcobases|truncate|bound|lponly|restart|estimates)\\b.*");

    private static final Pattern PROJECTION = Pattern.compile("(?i)(?:project|eliminate|preprojection)[\\s0-9]++");

    /** The usual options that only say what to compute or to print. */
    private static final String GOALS =
            "(?:input_)?(?:adjacency|incidence)|(?:stdout|dynout|logfile)_o\\w+|\\w+_listing|lexm\\w+"
                    + "|volume|print\\w+|allbases|geometric|digits|cache|verbose|debug|redund|[hv]-representation";

    private final Draft draft;
    /** The rows that are equations or lines, counted from 1, and where each was declared so. */
    private final Map<Integer, Line> linear = new HashMap<>();

    private final List<Line> nonnegative = new ArrayList<>();
    private String representation = "";
    private boolean asksForHull;

    private CddFormat(Draft draft) {
        this.draft = draft;
    }

    static boolean recognises(List<Line> lines) {
        return lines.stream()
                .anyMatch(line -> line.text().equalsIgnoreCase("begin")
                        || (line.text().length() > 5 && line.text().charAt(0) > '9' && isHeading(line)));
    }

    private static boolean isHeading(Line line) {
        if (line.opensWith("h-representation") || line.opensWith("v-representation")) return true;
        return line.opensWith("begin")
                && SIZE.matcher(line.text().substring(5).strip()).matches();
    }

    static void read(List<Line> given, Draft draft) {
        List<Line> lines = new ArrayList<>();
        for (Line line : given) {
            // Neither program minds where lines end.
            boolean framed = line.text().contains("begin") || line.text().endsWith("end");
            for (String part : framed ? FRAME.split(line.text(), -1) : new String[] {line.text()}) {
                if (!part.isBlank()) lines.add(new Line(line.number(), part.strip()));
            }
        }
        // When its numbers overflow, lrs begins again.
        int end = find(lines, "end", find(lines, "begin", 0));
        int begin = end;
        while (--begin >= 0 && !lines.get(begin).text().equalsIgnoreCase("begin")) {}
        if (begin < 0) throw new InputException("the line 'begin' is missing before the matrix");
        if (end == lines.size()) throw lines.get(end - 1).error("the line 'end' is missing; the file may be cut short");
        int first = find(lines, "begin", 0);
        if (first < begin)
            draft.notes()
                    .add("the matrix begins again at line " + lines.get(begin).number() + ", and is read from there");
        CddFormat format = new CddFormat(draft);
        lines.subList(0, first).forEach(line -> format.readOption(line, true));
        for (Line line : lines.subList(end + 1, lines.size())) {
            if (recognises(List.of(line))) {
                draft.notes().add("only the first matrix is read; line " + line.number() + " and the rest are ignored");
                break;
            }
            format.readOption(line, false);
        }
        format.readMatrix(lines.subList(begin, end));
        if (lines.get(begin + 1).text().startsWith("**")) {
            lines.subList(0, first).stream()
                    .filter(line -> line.matcher(PARTIAL).matches())
                    .findFirst()
                    .ifPresent(line -> draft.notes()
                            .add("lrs ran with " + InputException.quote(line.text())
                                    + ", so it may have printed only some of the rows"));
        }
    }

    private static int find(List<Line> lines, String keyword, int from) {
        int at = from;
        while (at < lines.size()
                && !(keyword.equals("end")
                        ? lines.get(at).opensWith(keyword)
                        : lines.get(at).text().equalsIgnoreCase(keyword))) at++;
        return at;
    }

    /** The format allows any title before the matrix. Options that only say what to compute leave the body alone. */
    private void readOption(Line line, boolean before) {
        if (line.text().startsWith("*")) return;
        List<String> words = line.words();
        boolean alone = words.size() == 1;
        Matcher named = line.matcher(REPRESENTATION);
        if (before && named.find() && (named.start() == 0 || representation.isEmpty()))
            representation = named.group(1).toLowerCase(Locale.ROOT);
        switch (line.keyword()) {
            case "hull" -> asksForHull |= alone;
            case "linearity", "equality", "partial_enum" -> {
                if (!alone && !Line.isCount(words.get(1))) return;
                Words rows = new Words(List.of(line), Line::words);
                rows.next("the option");
                for (int k = rows.count("a number of rows"); k > 0; k--) linear.put(rows.count("a row's number"), line);
                if (!rows.atEnd()) throw line.error("more rows are listed than the first number announces");
            }
            case "nonnegative" -> {
                if (alone && before) nonnegative.add(line);
                else
                    draft.notes()
                            .add("nonnegative, at line " + line.number()
                                    + ", is ignored: it counts only alone on a line before 'begin'");
            }
            default -> {
                if (line.keyword().endsWith("representation") && alone && !named.matches())
                    throw line.error("expected H-representation or V-representation");
                if (line.matcher(PROJECTION).matches()) {
                    draft.notes().add("the projection that line " + line.number() + " asks for is not carried out");
                } else if (!before
                        && line.matches("\\p{L}.*")
                        && !line.matcher(PARTIAL).matches()
                        && !line.keyword().matches(GOALS)) {
                    draft.ledger().enter(words.get(0), line);
                }
            }
        }
    }

    private void readMatrix(List<Line> all) {
        List<Line> lines = all.stream()
                .filter(line -> line.text().startsWith("*")
                        ? line.matches("\\*++\\s++[0-9]++\\s++\\w++")
                        : !line.matcher(ANNOTATION).matches())
                .toList();
        boolean points = holdsPoints();
        Words words = new Words(lines, Line::words);
        words.expect("begin");
        String rows = words.next("the number of rows");
        Line size = words.line();
        int columns = words.count("the number of columns");
        size.run(() -> Refusals.requireDimension(columns - 1L));
        if (words.peek().matches("(?i)integer|rational|real")) words.next("the type of number");
        int read = 0;
        while (!words.atEnd()) {
            List<String> entries = words.next(4, "the rest of a row of 4 entries");
            boolean isLinear = linear.remove(++read) != null;
            Line line = words.line();
            line.run(() -> {
                Real first = draft.number(line, entries.get(0));
                Vec rest = draft.vector(line, entries, 1);
                if (!points) draft.addConstraint(line, first, rest, isLinear);
                else if (isLinear) throw Refusals.unbounded(0, "line");
                else draft.addHomogeneous(first, rest);
            });
        }
        // lrs prints stars, since it starts the matrix before it knows its length.
        if (!rows.startsWith("*")) size.requireCount(rows, read);
        if (!linear.isEmpty()) throw linear.values().iterator().next().error("the matrix has no such row");
        if (nonnegative.isEmpty()) return;
        if (points) throw nonnegative.get(0).error("nonnegative is an option for inequalities, and these are points");
        Mat.IDENTITY.rows().forEach(axis -> draft.addConstraint(nonnegative.get(0), Real.ZERO, axis, false));
        draft.notes().add("the option nonnegative adds x, y, z >= 0, as it does in lrs; cdd ignores it");
    }

    private boolean holdsPoints() {
        if (representation.isEmpty()) {
            draft.doubt(
                    asksForHull
                            ? "the file names no representation, so the option hull makes the rows points"
                            : "the file names no representation, so the rows are read as inequalities, as cdd and lrs do;"
                                    + " if they are points, put V-representation before 'begin'");
            return asksForHull;
        }
        if (asksForHull && representation.equals("h"))
            draft.notes().add("the option hull, which may make the rows points, yields to H-representation");
        return representation.equals("v");
    }
}
