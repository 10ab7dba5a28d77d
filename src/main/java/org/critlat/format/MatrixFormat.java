package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Parser;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** Three rows in the syntax of a table of points, with any factor or transpose that is written beside or above them. */
final class MatrixFormat {
    private static final String SCALE_NAMES =
            "(?i:scal(?:e|ing)(?:[ _]?factor)?|factor|alat|lattice[ _]?(?:constant|parameter))";
    private static final Pattern SCALE = Pattern.compile(
            SCALE_NAMES + "(?!\\w)\\s*+:?+=?+\\s*+,?+(.+?)(?i:\\s++(?:ang\\w*+|Å|bohr|a\\.u\\.))?[\\s,;]*+");
    private static final Pattern DEFINITION = Pattern.compile("(" + Parser.NAME + ")\\s*+:?=.*");
    private static final Pattern NAME = Pattern.compile("(?<![0-9.\\p{L}])" + Parser.NAME);
    private static final Pattern UNCERTAINTY = Pattern.compile("\\.[0-9]++\\([0-9]++\\)");

    /** Nothing is looked for beside the rows in a longer file, or on a longer line. */
    private static final int MOST_LINES = 200;

    private static final int LONGEST_FACTOR = 500;

    private final LatticeDraft draft;
    private final List<String> defined = new ArrayList<>();
    private final List<Line> rest = new ArrayList<>();
    private final List<Line> factors = new ArrayList<>();

    private MatrixFormat(LatticeDraft draft) {
        this.draft = draft;
    }

    static Mat read(List<Line> lines, LatticeDraft draft) {
        for (Line line : lines) {
            if (UNCERTAINTY.matcher(line.text()).find())
                throw line.error(
                        "brackets straight after a decimal may be an uncertainty; drop them, or write * before them");
        }
        if (lines.size() > MOST_LINES) return draft.matrix(PlainFormat.rows(lines, draft.scope(), draft.notes()));
        MatrixFormat reader = new MatrixFormat(draft);
        reader.sort(lines);
        Mat basis = reader.matrix();
        for (Line factor : reader.factors)
            basis = draft.scaled(factor, basis, factor.get(() -> draft.scope().value(factor.text())));
        reader.noteUnused(lines);
        return basis;
    }

    private Mat matrix() {
        Optional<Decorated> found = Decorated.find(rest);
        if (found.isEmpty()) return draft.matrix(rows(rest));
        Decorated matrix = found.get();
        Line first = matrix.core().get(0);
        if (!rows(matrix.others()).isEmpty()) throw first.error("there are further rows beside this matrix");
        Mat rows = draft.matrix(rows(matrix.core()));
        Real factor = first.get(() -> matrix.factor(draft.scope()));
        return draft.scaled(first, matrix.transposed() ? rows.transpose() : rows, factor.abs())
                .scale(Real.of(factor.signum()));
    }

    private List<Vec> rows(List<Line> lines) {
        return PlainFormat.rows(lines, draft.scope(), draft.notes());
    }

    /** Sets aside the lines that hold a factor and nothing else. */
    private void sort(List<Line> lines) {
        for (Line line : lines) {
            Matcher definition = DEFINITION.matcher(line.text());
            if (definition.matches()) defined.add(definition.group(1));
        }
        int depth = 0;
        boolean started = false;
        for (Line line : lines) {
            boolean isFactor = depth == 0 && line.text().length() <= LONGEST_FACTOR && takeFactor(line, lines, started);
            if (isFactor) continue;
            rest.add(line);
            depth += line.text().chars().map(c -> Cells.step((char) c)).sum();
            started |= line.text().matches("[-+.(\\[{0-9].*");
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
                && names.stream().allMatch(this::isKnown);
    }

    private boolean isKnown(String name) {
        return defined.contains(name)
                || draft.scope().isDefined(name)
                || Parser.isFunction(name.replaceFirst("[0-9]++$", ""));
    }

    /** A number that is defined and never used may have been meant as the lattice constant. */
    private void noteUnused(List<Line> lines) {
        for (Line line : rest) {
            Matcher definition = DEFINITION.matcher(line.text());
            if (!definition.matches()) continue;
            String name = definition.group(1);
            if (draft.scope().isDefined(name) && !isUsed(name, line, lines)) {
                draft.notes()
                        .add("line " + line.number() + " defines " + InputException.quote(name)
                                + ", which is never used; for a factor on the basis write 'scale' before the number");
            }
        }
    }

    private static boolean isUsed(String name, Line definition, List<Line> lines) {
        Pattern use = Pattern.compile("(?<![A-Za-z_])" + Pattern.quote(name) + "(?!\\w)");
        return lines.stream()
                .anyMatch(line -> line.number() > definition.number()
                        && use.matcher(line.text()).find());
    }
}
