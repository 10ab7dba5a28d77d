package org.critlat.format.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.expression.Brackets;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Parser;
import org.critlat.format.table.Outline;
import org.critlat.format.text.BasisFactor;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;
import org.critlat.format.text.Line;
import org.critlat.format.text.Vocabulary;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** Three rows in the syntax of a table of points, with any factor or transpose that is written beside or above them. */
final class MatrixFormat {
    private static final Pattern SCALE = Pattern.compile(
            "(?i:" + Keys.LATTICE_SCALE
                    + ")(?<! )(?!\\w)(?:\\s*+(?:\\(alat\\)|\\(?a0?\\)?(?=\\s*+[:=])))?+\\s*+:?+=?+\\s*+,?+(.+?)(?i:\\s++(?:ang\\w*+|Å|(bohr|a\\.u\\.)))?[\\s,;]*+");

    /** What pymatgen prints around the rows of a lattice. */
    private static final Pattern SUMMARY = Pattern.compile("(abc|angles|volume|pbc) : (.*)");

    private static final Pattern DEFINITION = Pattern.compile("(" + Parser.NAME + ")\\s*+:?=.*");
    /** A definition that another follows on the same line, as in {@code a = 2; B = ...}. */
    private static final Pattern FIRST_DEFINITION =
            Pattern.compile("(" + Parser.NAME + "\\s*+:?=[^=;,\\[{]++)[;,]\\s*+(" + Parser.NAME + "\\s*+:?=.*)");

    /** The same with a value that can be no part of a basis: a string, or a list of one or two words. */
    private static final Pattern FIRST_REMARK =
            Pattern.compile("(" + Parser.NAME + ")\\s*+:?=\\s*+('[^']*+'|\"[^\"]*+\"|\\[[-\\w.]++(?:,\\s*+[-\\w.]++)?])"
                    + "\\s*+[;,]\\s*+(" + Parser.NAME + "\\s*+:?=.*)");

    private static final Pattern NAME = Pattern.compile("(?<![0-9.\\p{L}])" + Parser.NAME);
    private static final Pattern BEFORE_BRACES = Pattern.compile("(?<=[\\p{L}0-9])(?=\\{\\s*+(?:\\{|$))");
    private static final Pattern UNCERTAINTY = Pattern.compile("\\.[0-9]++\\([0-9]++\\)");

    /** No line of a longer file, and no longer line, is taken as a factor. */
    private static final int MOST_LINES = 200;

    private static final int LONGEST_FACTOR = 500;

    private final LatticeDraft draft;
    private final Vocabulary defined;
    private final List<Line> rest = new ArrayList<>();
    private final List<Line> factors = new ArrayList<>();

    private MatrixFormat(LatticeDraft draft) {
        this.draft = draft;
        defined = new Vocabulary(draft.scope());
    }

    static Mat read(List<Line> given, LatticeDraft draft) {
        List<Line> lines = given.size() > MOST_LINES
                ? given
                : given.stream().flatMap(line -> statements(line, draft)).toList();
        for (Line line : lines) {
            if (line.matcher(UNCERTAINTY).find())
                throw line.error(
                        "brackets straight after a decimal may be an uncertainty; drop them, or write * before them");
        }
        MatrixFormat reader = new MatrixFormat(draft);
        if (lines.size() > MOST_LINES) return reader.matrix(lines);
        reader.sort(lines);
        Mat basis = reader.matrix(reader.rest);
        for (Line factor : reader.factors)
            basis = draft.scaled(factor, basis, factor.get(() -> draft.scope().value(factor.text())));
        return basis;
    }

    /** The rows, times any factor that stands beside their brackets. */
    private Mat matrix(List<Line> lines) {
        List<BasisFactor> beside = new ArrayList<>();
        Outline outline = new Outline(draft.scope(), beside)
                .read(lines.stream().map(MatrixFormat::spaced).toList());
        draft.notes().addAll(outline.notes());
        outline.words().defineIn(draft.scope());
        if (!outline.trees().isEmpty()) {
            Json tree = outline.trees().get(0).value();
            if (!tree.isObject() || outline.trees().size() + outline.tables().size() + beside.size() > 1)
                throw new InputException("expected one list of rows");
            return KeyedLattice.read(tree, draft);
        }
        List<Vec> rows = draft.rows(outline.tables(), outline.words());
        if (!beside.isEmpty() && rows.size() > 3)
            throw beside.get(0).line().error("there are further rows beside this matrix");
        Mat basis = draft.matrix(rows);
        for (BasisFactor factor : beside) {
            Real value = factor.value(draft.scope());
            basis = draft.scaled(factor.line(), basis, value.abs()).scale(Real.of(value.signum()));
        }
        return basis;
    }

    /** Each definition at the start of a short line as a line of its own, and then the rest. */
    private static Stream<Line> statements(Line line, LatticeDraft draft) {
        if (line.text().length() > LONGEST_FACTOR) return Stream.of(line);
        Matcher first = line.matcher(FIRST_REMARK);
        if (first.matches()) {
            draft.ledger().enter(first.group(1), new Line(line.number(), first.group(2)));
            return statements(new Line(line.number(), first.group(3)), draft);
        }
        if (!first.usePattern(FIRST_DEFINITION).matches()) return Stream.of(line);
        Line rest = new Line(line.number(), first.group(2));
        return Stream.concat(Stream.of(new Line(line.number(), first.group(1).strip())), statements(rest, draft));
    }

    /** Parts a factor from Mathematica's braces, so that it is not taken for a type with parameters. */
    private static Line spaced(Line line) {
        return new Line(line.number(), line.matcher(BEFORE_BRACES).replaceAll(" "));
    }

    /** Sets aside the lines that hold a factor and nothing else. */
    private void sort(List<Line> lines) {
        for (Line line : lines) {
            Matcher definition = line.matcher(DEFINITION);
            if (definition.matches()) defined.add(definition.group(1));
        }
        int depth = 0;
        boolean started = false;
        for (Line line : lines) {
            Matcher summary = line.matcher(SUMMARY);
            if (summary.matches()) {
                draft.ledger().enter(summary.group(1), new Line(line.number(), summary.group(2)));
                continue;
            }
            boolean isFactor = depth == 0 && line.text().length() <= LONGEST_FACTOR && takeFactor(line, lines, started);
            if (isFactor) continue;
            rest.add(line);
            depth += Brackets.depth(line.text()).left();
            started |= line.matches("[-+.(\\[{0-9].*");
        }
    }

    private boolean takeFactor(Line line, List<Line> lines, boolean started) {
        String text = line.text().replaceAll("\\s*+([*/^])\\s*+", "$1").replaceFirst("[\\s,;]++$", "");
        Matcher scale = SCALE.matcher(text);
        Matcher definition = DEFINITION.matcher(text);
        if (definition.matches() && isUsed(definition.group(1), line, lines)) return false;
        String factor;
        if (scale.matches()) {
            factor = scale.group(1).strip();
        } else if (started) {
            factor = text.matches("[*/].*") ? "1" + text : "";
        } else if (text.equals("3")) {
            draft.notes()
                    .add("line " + line.number() + " is taken as the number of rows; for a factor write 'scale 3'");
            return false;
        } else {
            factor = text.matches("(?i)3[x*]3|3d") ? "" : text.replaceFirst("(?:\\*|\\sx)$", "");
        }
        if (!isValue(factor)) return false;
        factors.add(new Line(line.number(), factor));
        if (scale.matches() && scale.group(2) != null) draft.noteBohr();
        if (factor.equals(text) && !factor.matches("1\\.?0*+"))
            draft.notes().add("line " + line.number() + " is taken as a factor on the basis");
        return true;
    }

    private boolean isValue(String text) {
        List<String> names =
                NAME.matcher(text).results().map(MatchResult::group).toList();
        return text.matches("[-+.(√\\p{L}0-9][^=:\\[{]*+|Sqrt\\[[^,]*+")
                && (!names.isEmpty() || text.matches(".*[0-9].*"))
                && text.codePoints().noneMatch(c -> c > 0x3ff && Character.isLetter(c))
                && Cells.inside(text.replaceAll("\\s++([-+])\\s++", "$1")).size() == 1
                && names.stream().allMatch(defined::isKnown);
    }

    private static boolean isUsed(String name, Line definition, List<Line> lines) {
        Pattern use = Pattern.compile("(?<![A-Za-z_])" + Pattern.quote(name) + "(?!\\w)");
        return lines.stream().skip(lines.indexOf(definition) + 1L).anyMatch(line -> use.matcher(line.text())
                .find());
    }
}
