package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.expression.Inequalities;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Parser;
import org.critlat.expression.Scope;
import org.critlat.expression.Syntax;
import org.critlat.format.NormalizMatrix.MatrixRow;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/**
 * The input of Normaliz. The homogenising column is the last: a denominator or a constant. A cone in 4-space stands for
 * its section at height 1 if its grading is one of the coordinates.
 */
final class NormalizFormat {
    private static final Pattern WORD =
            Pattern.compile("[\\[\\];:,]|<=|>=|[<>=]|\\([^()]*+\\)|[^\\s\\[\\];:,<>=(]++|\\(");
    private static final Pattern EMBEDDING = Pattern.compile("([^+]*+(?:\\+(?!/)[^+]*+)?)(?:\\+/-(.++))?");

    /** Rows of one type, kept until the grading, which may come last, has said what they mean. */
    private record Block(String type, List<MatrixRow> rows) {}

    private final Words words;
    private final Draft draft;
    private final NormalizMatrix matrices;
    private final List<Block> blocks = new ArrayList<>();
    /** 0 for amb_space auto. */
    private int space;
    /** The coordinate that is the grading, or -1. */
    private int height = -1;

    private NormalizFormat(Words words, Draft draft) {
        this.words = words;
        this.draft = draft;
        matrices = new NormalizMatrix(words, draft);
    }

    static boolean recognises(List<Line> lines) {
        return lines.stream()
                .anyMatch(line -> line.opensWith("amb_space") || line.text().contains("*/ amb_space"));
    }

    static void read(List<Line> all, Draft draft) {
        List<Line> lines = withoutComments(all).stream()
                .dropWhile(line -> !line.opensWith("amb_space"))
                .toList();
        new NormalizFormat(new Words(lines, NormalizFormat::split), draft).read();
    }

    private static List<String> split(Line line) {
        List<String> words = WORD.matcher(line.text())
                .results()
                .limit(Limit.SYMBOLS.most() + 1L)
                .map(found -> found.group())
                .toList();
        Limit.SYMBOLS.check(words.size());
        return words;
    }

    private static List<Line> withoutComments(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        boolean inside = false;
        for (Line line : lines) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < line.text().length(); ) {
                int mark = line.text().indexOf(inside ? "*/" : "/*", at);
                if (!inside)
                    text.append(line.text(), at, mark < 0 ? line.text().length() : mark)
                            .append(' ');
                if (mark < 0) break;
                inside = !inside;
                at = mark + 2;
            }
            kept.add(new Line(line.number(), text.toString().strip()));
        }
        if (inside) throw new InputException("a comment /* is never closed");
        return kept;
    }

    private void read() {
        words.expect("amb_space");
        if (!words.accept("auto")) {
            space = words.count("the dimension");
            if (space != 4) words.line().run(() -> Draft.requireDimension(space));
        }
        int rows = 0;
        while (!words.atEnd()) {
            String type = words.next("a keyword").toLowerCase(Locale.ROOT);
            int before = blocks.size();
            words.line().run(() -> readItem(type));
            if (blocks.size() > before) rows += blocks.get(before).rows().size();
            Limit.ROWS.check(rows);
        }
        for (Block block : blocks) {
            for (MatrixRow row : block.rows()) row.line().run(() -> add(block.type(), row));
        }
    }

    private void readItem(String type) {
        switch (type) {
            case "number_field" -> readField();
            case "vertices", "inhom_inequalities", "inhom_equations" ->
                blocks.add(new Block(type, matrices.rows(space == 0 ? 0 : space + 1)));
            case "cone", "subspace", "inequalities", "equations" -> blocks.add(new Block(type, matrices.rows(space)));
            case "polytope" -> blocks.add(new Block(type, matrices.rows(Math.max(0, space - 1))));
            case "grading", "dehomogenization" ->
                readGrading(matrices.vector(space).entries());
            case "nonnegative" ->
                addSigns(IntStream.range(0, space).mapToObj(k -> Real.ONE).toList());
            case "signs" -> addSigns(matrices.vector(space).entries());
            case "constraints" -> readConstraints();
            default -> {
                // A goal such as Volume stands alone; anything with data might change the polytope.
                if (!type.matches("[a-z]\\w*+")) {
                    throw new InputException("expected a keyword, found " + InputException.quote(type)
                            + "; is the count of rows above too small?");
                }
                if (!words.peek().matches("([A-Za-z]\\w*+)?")
                        || words.peek().matches("(?i)sparse|transpose|unit_\\w+")) {
                    throw new InputException("Normaliz's " + InputException.quote(type) + " is not read");
                }
            }
        }
    }

    private void readField() {
        if (!words.accept("minpoly")) words.expect("min_poly");
        Syntax polynomial = Parser.parse(words.next("a polynomial"));
        words.expect("embedding");
        words.expect("[");
        Matcher embedding = EMBEDDING.matcher(textUpTo("]"));
        if (!embedding.matches()) throw new InputException("expected an embedding such as [2.2 +/- 0.1]");
        Scope scope = draft.scope();
        String name = scope.variable(polynomial);
        Polynomial p = scope.polynomial(polynomial);
        Real centre = scope.exactValue(Parser.parse(embedding.group(1)));
        if (embedding.group(2) == null) {
            scope.define(name, scope.arithmetic().root(p, centre));
        } else {
            Real radius = scope.exactValue(Parser.parse(embedding.group(2)));
            scope.define(name, scope.arithmetic().rootBetween(p, centre.subtract(radius), centre.add(radius)));
        }
    }

    private String textUpTo(String closer) {
        StringBuilder text = new StringBuilder();
        while (!words.accept(closer)) text.append(words.next("'" + closer + "'"));
        return text.toString();
    }

    private void readGrading(List<Real> grading) {
        // In 3-space a grading only sorts lattice points.
        if (grading.size() != 4) return;
        height = grading.indexOf(Real.ONE);
        if (height < 0 || grading.stream().filter(Real::isZero).count() != 3) {
            throw new InputException("only a grading that is one of the coordinates is read");
        }
    }

    private void addSigns(List<Real> signs) {
        if (signs.isEmpty()) throw new InputException("nonnegative needs a number after amb_space");
        Limit.ROWS.check((double) signs.size() * signs.size());
        List<MatrixRow> rows = new ArrayList<>();
        for (int k = 0; k < signs.size(); k++) {
            int axis = k;
            rows.add(new MatrixRow(
                    words.line(),
                    IntStream.range(0, signs.size())
                            .mapToObj(j -> j == axis ? signs.get(j) : Real.ZERO)
                            .toList()));
        }
        blocks.add(new Block("inequalities", rows));
    }

    /** Either rows such as 1 0 2 ≤ 5, or after the word symbolic such as x[1] + 2x[3] ≤ 5, each with a semicolon. */
    private void readConstraints() {
        Draft.requireDimension(space == 0 ? 3 : space);
        int count = words.count("the number of constraints");
        boolean symbolic = words.accept("symbolic");
        for (int i = 0; i < count; i++) {
            if (symbolic) {
                String text = textUpTo(";");
                Line line = words.line();
                line.run(
                        () -> new Inequalities(draft.scope()).read(text).forEach(row -> draft.addHalfspace(line, row)));
            } else {
                Vec left = Vec.of(matrices.dense(3).entries());
                String relation = words.next("<=, >= or =");
                if (!relation.matches("[<>]?="))
                    throw words.line().error("expected <=, >= or =, found " + InputException.quote(relation));
                Real right = matrices.dense(1).entries().get(0);
                boolean above = relation.equals(">=");
                draft.addConstraint(
                        words.line(),
                        above ? right.negate() : right,
                        above ? left : left.negate(),
                        relation.equals("="));
            }
        }
    }

    private void add(String type, MatrixRow row) {
        List<Real> entries = new ArrayList<>(row.entries());
        Real extra;
        if (type.equals("polytope")) {
            extra = Real.ONE;
        } else if (type.equals("vertices") || type.startsWith("inhom")) {
            extra = entries.isEmpty() ? Real.ZERO : entries.remove(entries.size() - 1);
        } else {
            extra = entries.size() == 4 && height >= 0 ? entries.remove(height) : Real.ZERO;
        }
        if (entries.size() == 4 && !type.equals("vertices") && !type.startsWith("inhom")) {
            throw new InputException("wrong dimension: this lies in 4-space, and no grading cuts a 3-polytope from it");
        }
        Draft.requireDimension(entries.size());
        Vec rest = Vec.of(entries);
        switch (type) {
            case "vertices", "polytope", "cone" -> draft.addHomogeneous(extra, rest);
            case "subspace" -> throw Draft.unbounded("line");
            default -> draft.addConstraint(row.line(), extra, rest, type.endsWith("equations"));
        }
    }
}
