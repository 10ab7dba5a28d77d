package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;
import org.critlat.expression.Parser;
import org.critlat.expression.Scope;
import org.critlat.expression.Syntax;
import org.critlat.format.polytope.NormalizMatrix.MatrixRow;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Line;
import org.critlat.format.text.Text;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** The syntax of Normaliz's input, new and old. {@link NormalizCone} gives the rows their meaning. */
final class NormalizFormat {
    private static final Pattern WORD =
            Pattern.compile("[\\[\\];:,]|<=|>=|[<>=]|\\([^()]*+\\)|[^\\s\\[\\];:,<>=(]++|\\(");
    private static final Pattern EMBEDDING = Pattern.compile("([^+]*+(?:\\+(?!/)[^+]*+)?)(?:\\+/-(.++))?");
    private static final Pattern COMMENT = Pattern.compile("#[^\\r\\n]*+|/\\*(?s:.*?)(\\*/|\\z)");
    private static final Pattern MARK =
            Pattern.compile("(?i)amb_space|(?:^|[0-9]\\h++)(?:" + NormalizCone.TYPES + ")$");
    private static final Pattern TERM = Pattern.compile("(.*?)\\*?(?i:x)\\[([0-9]++)]");
    private static final Pattern RELATION = Pattern.compile("[<>]=?|=|~");

    private final Words words;
    private final Draft draft;
    private final NormalizMatrix matrices;
    private final NormalizCone cone;
    /** 0 for amb_space auto, until a matrix shows it. */
    private int space;

    private NormalizFormat(Words words, Draft draft) {
        this.words = words;
        this.draft = draft;
        matrices = new NormalizMatrix(words, draft);
        cone = new NormalizCone(draft);
    }

    /** The lines without their comments, if the text is Normaliz's. */
    static Optional<List<Line>> find(String text) {
        if (Text.rawLines(text).noneMatch(line -> !Cells.isPlain(line) && mayBeMarked(line))) return Optional.empty();
        boolean[] open = {false};
        List<Line> lines = Text.lines(COMMENT.matcher(MeteredText.of(text)).replaceAll(comment -> {
            open[0] |= "".equals(comment.group(1));
            return comment.group().replaceAll("[^\\r\\n]++", " ");
        }));
        if (lines.stream().noneMatch(line -> line.opensWith("amb_space")) && !isOld(lines)) return Optional.empty();
        if (open[0]) throw new InputException("a comment /* is never closed");
        return Optional.of(lines);
    }

    /** The line amb_space, or a type of the old syntax, which ends in a letter. */
    private static boolean mayBeMarked(String line) {
        String text = line.strip();
        boolean endsInWord = !text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1));
        return (text.indexOf('_') >= 0 || endsInWord)
                && MARK.matcher(MeteredText.of(text)).find();
    }

    /** The old syntax has the numbers of rows and columns, the matrix, and only then its type. */
    private static boolean isOld(List<Line> lines) {
        Words words = new Words(lines, Line::words);
        long entries = 1;
        for (int k = 0; k < 2; k++) {
            if (!Line.isCount(words.peek())) return false;
            entries *= words.count("a count");
        }
        for (; entries > 0 && !words.atEnd(); entries--) words.next("an entry");
        return words.peek().matches("(?i)" + NormalizCone.TYPES);
    }

    static void read(List<Line> all, Draft draft) {
        boolean old = all.stream().noneMatch(line -> line.opensWith("amb_space"));
        int start = 0;
        while (!old && !all.get(start).opensWith("amb_space")) draft.notes().skipTitle(all.get(start++));
        NormalizFormat format =
                new NormalizFormat(new Words(all.subList(start, all.size()), NormalizFormat::split), draft);
        if (old) format.readOld();
        else format.readNew();
        format.cone.finish(format.space);
    }

    private static List<String> split(Line line) {
        List<String> words = line.matcher(WORD)
                .results()
                .limit(Limit.SYMBOLS.most() + 1L)
                .map(found -> found.group())
                .toList();
        Limit.SYMBOLS.check(words.size());
        return words;
    }

    private void readOld() {
        while (!words.atEnd()) {
            int count = words.count("the number of rows");
            int width = words.count("the number of columns");
            words.line().run(() -> Limit.ROWS.check(count));
            List<MatrixRow> rows = new ArrayList<>();
            while (rows.size() < count) rows.add(matrices.dense(width));
            String type = words.next("a type").toLowerCase(Locale.ROOT);
            words.line().run(() -> add(type, rows));
        }
    }

    private void readNew() {
        words.expect("amb_space");
        if (!words.accept("auto")) {
            space = words.count("the dimension");
            if (space != 4) words.line().run(() -> Refusals.requireDimension(space));
        }
        while (!words.atEnd()) {
            String word = words.next("a keyword");
            words.line().run(() -> readItem(word));
        }
    }

    private void add(String type, List<MatrixRow> rows) {
        if (!type.matches(NormalizCone.TYPES)) throw notRead(type);
        for (MatrixRow row : rows) {
            int own = row.entries().size() - NormalizCone.extraColumns(type);
            if (space == 0 && own != 4) row.line().run(() -> Refusals.requireDimension(own));
            if (space != 0 && own != space)
                throw row.line().error("this row does not lie in the same space as the others");
            space = own;
        }
        cone.add(words.line(), type, rows);
    }

    private void readItem(String word) {
        String type = word.toLowerCase(Locale.ROOT);
        switch (type) {
            case "number_field" -> readField();
            case "constraints", "hom_constraints" -> readConstraints(type.startsWith("hom"));
            case "nonnegative", "total_degree" -> cone.add(words.line(), type, List.of());
            case "grading", "dehomogenization", "signs", "strict_signs" -> add(type, List.of(matrices.vector(space)));
            case "polynomial" -> textUpTo(";");
            case "nr_coeff_quasipol", "expansion_degree", "face_codim_bound", "decimal_digits" ->
                words.next("a number");
            default -> {
                if (type.matches(NormalizCone.TYPES))
                    add(type, matrices.rows(space == 0 ? 0 : space + NormalizCone.extraColumns(type)));
                else skipGoal(word);
            }
        }
    }

    /** A goal such as Volume stands alone; anything with data might change the polytope. */
    private void skipGoal(String word) {
        if (!word.matches("[A-Za-z]\\w*+")) {
            throw new InputException("expected a keyword, found " + InputException.quote(word)
                    + "; is the count of rows above too small?");
        }
        if (!words.peek().matches("([A-Za-z]\\w*+)?") || words.peek().matches("(?i)sparse|transpose|unit_\\w+"))
            throw notRead(word);
        if (word.equalsIgnoreCase("IntegerHull")) {
            draft.notes().add("the polytope itself is read, not the integer hull that the file asks for");
        } else if (word.equals(word.toLowerCase(Locale.ROOT))) {
            draft.notes()
                    .add(InputException.quote(word) + ", at line "
                            + words.line().number() + ", is taken as a goal, and ignored");
        }
    }

    private static InputException notRead(String type) {
        return new InputException(
                "Normaliz's " + InputException.quote(type) + " is not read; give vertices or inequalities");
    }

    private void readField() {
        if (!words.accept("minpoly")) words.expect("min_poly");
        Syntax polynomial = Parser.parse(NormalizMatrix.withProducts(words.next("a polynomial")));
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

    /**
     * Either rows such as 1 0 2 ≤ 5, or after the word symbolic such as x[1] + 2x[3] ≤ 5, each with a semicolon. In a
     * homogeneous row the right side is the coefficient of the last coordinate.
     */
    private void readConstraints(boolean homogeneous) {
        if (space == 0) space = 3;
        int count = words.count("the number of constraints");
        boolean symbolic = words.accept("symbolic");
        for (int i = 0; i < count; i++) {
            // Left minus right, with the constant last.
            List<Real> form = new ArrayList<>(Collections.nCopies(space + 1, Real.ZERO));
            String relation;
            if (symbolic) {
                String text = textUpTo(";");
                relation = words.line().get(() -> readSymbolic(text, form));
            } else {
                int left = homogeneous ? space - 1 : space;
                Collections.copy(form, matrices.dense(left).entries());
                relation = words.next("a relation");
                form.set(left, matrices.dense(1).entries().get(0).negate());
            }
            Line line = words.line();
            if (!relation.matches("[<>]=?|="))
                throw line.error("expected <=, >=, <, > or =, found " + InputException.quote(relation));
            line.run(() -> cone.constrain(line, form, relation));
        }
    }

    private String readSymbolic(String text, List<Real> form) {
        Matcher relation = RELATION.matcher(text);
        if (!relation.find()) throw new InputException(InputException.quote(text) + " has no relation");
        if (relation.group().equals("~")) throw notRead("congruences");
        addTerms(text.substring(0, relation.start()), Real.ONE, form);
        addTerms(text.substring(relation.end()), Real.of(-1), form);
        return relation.group();
    }

    private void addTerms(String side, Real sign, List<Real> form) {
        for (String term : Brackets.split(side.replaceAll("(?<=[^eE*/^])(?=[-+])", "\n"), "\n")) {
            Matcher parts = TERM.matcher(term.replace("\n", ""));
            boolean varies = parts.matches();
            int column = varies ? words.line().count(parts.group(2), "a coordinate") - 1 : space;
            if (varies && (column < 0 || column >= space))
                throw new InputException("there is no x[" + parts.group(2) + "]");
            String factor = varies ? parts.group(1) : term.replace("\n", "");
            Real value = matrices.number(varies && factor.matches("[-+]?") ? factor + "1" : factor);
            form.set(column, draft.scope().arithmetic().add(form.get(column), value.multiply(sign)));
        }
    }
}
