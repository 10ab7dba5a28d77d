package org.critlat.format.text;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.Cells;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;
import org.jspecify.annotations.Nullable;

/**
 * The parser of lists in brackets, whichever program printed them. It yields the tree that JSON does, with each
 * entry as it was written. {@link Wrapping} gives the meaning of what stands around a list.
 */
public final class Printout {
    /** Deeper brackets are part of an entry. */
    private static final int DEEPEST = 12;

    private static final Pattern CONTINUED = Pattern.compile("^(?:>|\\.{3,4}:?)\\s++(?=[^,\\s])");
    private static final Pattern ELLIPSIS = Pattern.compile("(?<![\\w.])\\.{2,3}+(?![\\w.])|[…⋮⋯⋱]|<<[0-9]++>>");
    /** As in "a1, a2, a3 =" or "Basis (a, b, c):". */
    private static final Pattern SEVERAL_NAMES =
            Pattern.compile("(?=[^=:,;]*+[,;])[(\\[]?\\p{L}[\\p{L}0-9_\\h,;()\\[\\]]*+(?::=|[=:])");

    private static final Pattern NUMERAL = Pattern.compile("[-+±]?[.0-9][-+./0-9eE]*+");

    private final List<Line> lines;
    private final Predicate<String> isValue;
    private final String text;
    private final int[] starts;
    private int values;
    /** Null except in {@link #latticeItems}. */
    private @Nullable List<BasisFactor> basisFactors;

    private String remark = "";

    /** The lines of one statement. A number may be broken by Mathematica's backslash, and a row by MATLAB's dots. */
    public Printout(List<Line> lines, Predicate<String> isValue) {
        this.lines = lines;
        this.isValue = isValue;
        starts = new int[lines.size()];
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < starts.length; i++) {
            starts[i] = joined.length();
            String own = i == 0
                    ? lines.get(i).text()
                    : lines.get(i).matcher(CONTINUED).replaceFirst("");
            if (i == starts.length - 1) joined.append(own);
            else if (own.endsWith("\\")) joined.append(own, 0, own.length() - 1);
            else if (own.endsWith("...") && own.length() > 3)
                joined.append(own, 0, own.length() - 3).append(' ');
            else joined.append(own).append('\n');
        }
        text = joined.toString();
    }

    public static void requireWhole(Line line, String text) {
        boolean mayHave = text.contains("..")
                || text.contains("<<")
                || MeteredText.of(text).chars().anyMatch(c -> c >= '…');
        if (mayHave && ELLIPSIS.matcher(MeteredText.of(text)).find())
            throw line.error("dots stand for entries that were left out; print the whole list, or save it to a file");
    }

    /** The statement as one line. */
    public Line line() {
        return new Line(lines.get(0).number(), text.replace('\n', ' '));
    }

    /** What stands between the outermost commas: lists, and whatever else as text. */
    public List<Json> items() {
        List<Json> items = items(0, text.length(), 0, false);
        if (items.stream().anyMatch(item -> !item.isScalar())) requireWhole(lines.get(0), text);
        return items;
    }

    /**
     * As {@link #items()}, in a lattice file. There all that stands beside the matrix, after its names, is a factor or a
     * transpose.
     *
     * @param factors receives the factors, which are not applied
     * @param lastRemark the comment that ended the statement; straight after the matrix it may be an operation
     */
    public List<Json> latticeItems(List<BasisFactor> factors, String lastRemark) {
        basisFactors = factors;
        remark = lastRemark;
        Matcher names = SEVERAL_NAMES.matcher(text);
        List<Json> named = names.lookingAt() ? items(names.end(), text.length(), 0, false) : List.of();
        return named.stream().anyMatch(this::isBasis) ? named : items();
    }

    private List<Json> items(int from, int to, int depth, boolean nested) {
        List<Json> items = new ArrayList<>();
        for (int start = from; start < to; ) {
            Json list = null;
            Wrapping wrapping = null;
            int close = -1;
            int at = start;
            for (; at < to && !isSeparator(at) && !(list != null && !isBasis(list) && endsItem(at, close, to)); at++) {
                if (!Brackets.opens(text.charAt(at))) {
                    at = afterQuote(at, start, to);
                    continue;
                }
                int open = at;
                at = Brackets.partner(text, open, to);
                if (list != null || depth == DEEPEST || at == to) continue;
                wrapping = Wrapping.before(text, start, open);
                list = wrapping == null ? null : list(wrapping, open, at, depth, nested);
                close = at;
            }
            at = Math.min(at, to);
            if (list != null && wrapping != null) {
                boolean isBasis = isBasis(list);
                String suffix = text.substring(close + 1, at) + (isBasis && at == text.length() ? remark : "");
                list = wrapping.apply(list, suffix, depth == 0, isValue, isBasis ? basisFactors : null);
            }
            String whole = list == null ? text.substring(start, at).strip() : "";
            if (list != null) items.add(list);
            else if (!whole.isEmpty()) items.add(Wrapping.member(lineAt(at - 1), whole));
            Limit.JSON_VALUES.check(++values);
            MeteredText.charge(at - start);
            start = at < to && isSeparator(at) ? at + 1 : at;
        }
        return items;
    }

    /** Whether a list is the whole matrix of a lattice. Nothing but its own factor can then follow it. */
    private boolean isBasis(Json list) {
        return basisFactors != null
                && list.children().size() == 3
                && list.isMatrix()
                && list.children().stream().allMatch(row -> row.children().size() >= 3);
    }

    private boolean isSeparator(int at) {
        return text.charAt(at) == ',' || text.charAt(at) == ';';
    }

    /** Lists may follow each other without commas, so a blank ends one unless an operator is beside it. */
    private boolean endsItem(int at, int close, int to) {
        char before = text.charAt(at - 1);
        if (text.charAt(at) > ' ') return at == close + 1 && Brackets.opens(text.charAt(at));
        if (before <= ' ' || before == '*' || before == '/') return false;
        int next = at;
        while (next < to && text.charAt(next) <= ' ' && text.charAt(next) != '\n') next++;
        return next == to || "*/.^+-".indexOf(text.charAt(next)) < 0;
    }

    /** The closing quote, if a string opens here. After a bracket an apostrophe is a transpose. */
    private int afterQuote(int at, int start, int to) {
        char quote = text.charAt(at);
        if (quote != '"' && (quote != '\'' || (at > start && " \t\n:=".indexOf(text.charAt(at - 1)) < 0))) return at;
        return Math.max(at, Brackets.closingQuote(text, at, to));
    }

    /** The list between two brackets. Null if they only group a number. */
    private @Nullable Json list(Wrapping wrapping, int open, int close, int depth, boolean nested) {
        char bracket = text.charAt(open);
        if ("([{".indexOf(bracket) != ")]}".indexOf(text.charAt(close))) return null;
        String inner = text.substring(open + 1, close);
        if (inner.isBlank()) return wrapping.isCall() ? null : Json.list(lineAt(open), List.of());
        if (MeteredText.of(inner).chars().anyMatch(c -> "([{:=>".indexOf(c) >= 0)) {
            boolean groupsBasis = basisFactors != null
                    && bracket == '('
                    && Brackets.split(inner, ",").size() == 1;
            List<Json> items = items(open + 1, close, depth + 1, !wrapping.isCall() && !groupsBasis);
            if (items.stream().anyMatch(item -> !item.isScalar() || !item.key().isEmpty()))
                return wrapping.contents(lineAt(open), bracket, items);
        }
        Json matrix = matrix(inner, open + 1, nested);
        if (matrix != null) return matrix;
        List<String> cells = cells(inner.replace('\n', ' '));
        // (1 -tau) is a number, and so is Mathematica's product (2 Sqrt[2] Sqrt[3]).
        boolean mayBeNumber = bracket == '(' && Brackets.split(inner, ",;").size() == 1;
        if (cells.size() < (mayBeNumber ? 3 : 2)) return null;
        if (mayBeNumber && close - open + 1 < text.length() && !cells.stream().allMatch(NUMERAL.asMatchPredicate()))
            return null;
        return row(open, cells);
    }

    /** Rows that end in semicolons or with their lines, as in MATLAB. Inside another list, a line may end anywhere. */
    private @Nullable Json matrix(String inner, int offset, boolean nested) {
        boolean semicolons = inner.indexOf(';') >= 0;
        if (!semicolons && (nested || inner.indexOf('\n') < 0)) return null;
        List<Json> rows = new ArrayList<>();
        int at = 0;
        for (String piece : Brackets.split(inner, ";\n")) {
            if (piece.isEmpty()) continue;
            at = inner.indexOf(piece, at);
            List<String> cells = cells(piece);
            // The entries of (0,5; 1,5; 2) have decimal commas.
            if (rows.isEmpty() && cells.size() < (semicolons && piece.indexOf(',') < 0 ? 2 : 3)) return null;
            rows.add(row(offset + at, cells));
            at += piece.length();
        }
        return rows.size() < 2 ? null : Json.list(lineAt(offset - 1), rows);
    }

    /** The cells of a row. Where blanks separate them, a blank beside an operator does not. */
    private static List<String> cells(String row) {
        List<String> cells = Cells.of(row);
        if (row.indexOf(',') >= 0) return cells;
        List<String> joined = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            cell.append(cells.get(i));
            boolean goesOn = i + 1 < cells.size() && (endsInOperator(cells.get(i)) || isOperator(cells.get(i + 1)));
            if (goesOn) continue;
            joined.add(cell.toString());
            cell.setLength(0);
        }
        return joined;
    }

    private static boolean endsInOperator(String word) {
        return !word.isEmpty() && "+-*/^±".indexOf(word.charAt(word.length() - 1)) >= 0;
    }

    private static boolean isOperator(String word) {
        return !word.isEmpty() && (word.length() == 1 ? endsInOperator(word) : "*/^".indexOf(word.charAt(0)) >= 0);
    }

    private Json row(int at, List<String> cells) {
        values += cells.size();
        Limit.JSON_VALUES.check(values);
        int line = lineAt(at);
        return Json.list(
                line,
                cells.stream()
                        .map(cell -> new Json("", line, JsonToken.VALUE_STRING, Wrapping.unquoted(cell), List.of()))
                        .toList());
    }

    private int lineAt(int position) {
        int found = Arrays.binarySearch(starts, position);
        return lines.get(found >= 0 ? found : -found - 2).number();
    }
}
