package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;

/**
 * A matrix in brackets with a factor or a transpose beside it, as in {@code B = np.array([...]).T / 2}.
 *
 * @param core the matrix alone
 * @param others the lines that hold no part of it
 * @param before with {@code after}, what is written around the matrix, apart from transposes
 */
record Decorated(List<Line> core, List<Line> others, String before, String after, boolean transposed) {
    private static final Pattern CALL = Pattern.compile(
            "(?i)(?<![\\w.])(?:[a-z]++\\.)?+(?:(transpose|t)|(?:as)?array|[a-z]{0,9}?matrix|mat|tensor)$");
    private static final Pattern TRANSPOSE = Pattern.compile(
            "\\s*+(?:\\.T(?!\\w)|\\.?'|~|ᵀ|\\^[({]?+(?:T|t|\\\\top|\\\\intercal|⊤)[)}]?+(?!\\w)|\\.transpose\\(\\)|//\\s*+Transpose)");
    private static final Pattern OPERATOR = Pattern.compile("(?<!\\s)\\s*+([*/^])\\s*+|(?<!\\s)\\s++([-+])\\s++");
    private static final int LONGEST_DECORATION = 500;
    private static final int MOST_LAYERS = 6;

    /** Empty unless there is exactly one matrix in brackets, and something beside it. */
    static Optional<Decorated> find(List<Line> lines) {
        String text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
        int[] group = matrix(text, 0, text.length());
        if (group.length == 0) return Optional.empty();
        int from = text.lastIndexOf('\n', group[0]) + 1;
        int to = (text + "\n").indexOf('\n', group[1]);
        if (group[0] - from + to - group[1] > LONGEST_DECORATION) return Optional.empty();
        List<Line> others = new ArrayList<>(lines.subList(0, lineAt(text, from)));
        others.addAll(lines.subList(lineAt(text, to) + 1, lines.size()));
        String head = text.substring(from, group[0]);
        from += Math.max(head.lastIndexOf('='), head.lastIndexOf(':')) + 1;

        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        boolean transposed = false;
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            if (group[0] - from + to - group[1] > LONGEST_DECORATION) break;
            String prefix = text.substring(from, group[0]);
            Matcher call = CALL.matcher(prefix);
            boolean isCall = call.find();
            boolean flips = isCall && call.group(1) != null;
            Matcher mark = TRANSPOSE.matcher(text).region(group[1], to);
            int end = group[1];
            for (; mark.lookingAt(); mark.region(end, to)) {
                end = mark.end();
                transposed = !transposed;
            }
            String factor =
                    prefix.substring(0, isCall ? call.start() : prefix.length()).strip();
            before.append(factor.replaceFirst("(?:\\.?\\*|\\sx)$", "").replaceFirst("[^-+/\\s]\\s*+$", "$0*"))
                    .append('(');
            after.insert(
                    0,
                    ")"
                            + text.substring(end, to)
                                    .replaceFirst("[\\s,;]++$", "")
                                    .replaceAll("(?<![0-9])\\.(?=[*/])", ""));
            transposed ^= flips;
            boolean wraps = flips || (!isCall && text.charAt(group[0]) == '(');
            int[] inner = wraps ? matrix(text, group[0] + 1, group[1] - 1) : new int[0];
            if (inner.length == 0) {
                boolean isBare = (before + "" + after).matches("[()]*+") && !transposed;
                int start = isCall && !flips ? from + call.start() : group[0];
                return isBare
                        ? Optional.empty()
                        : Optional.of(new Decorated(
                                part(lines, text, start, group[1]),
                                others,
                                before.toString(),
                                after.toString(),
                                transposed));
            }
            from = group[0] + 1;
            to = group[1] - 1;
            group = inner;
        }
        return Optional.empty();
    }

    /** What is around the matrix is a factor if it doubles when the matrix does. */
    Real factor(Scope scope) {
        Real factor = scope.value(before + "1" + after);
        if (factor.isZero() || !scope.value(before + "2" + after).equals(factor.multiply(2)))
            throw new InputException("only a factor or a transpose may stand beside the matrix");
        return factor;
    }

    /** The start and end of the one outermost pair of brackets with nine entries or more; otherwise nothing. */
    private static int[] matrix(String text, int from, int to) {
        int[] found = {};
        int start = from;
        for (int i = from, depth = 0; i < to && depth >= 0; i++) {
            int step = Cells.step(text.charAt(i));
            if (step > 0 && depth == 0) start = i;
            depth += step;
            if (step < 0 && depth == 0 && !text.startsWith("root", start - 4) && isMatrix(text.substring(start, i))) {
                if (found.length > 0) return new int[0];
                found = new int[] {start, i + 1};
            }
        }
        return found;
    }

    private static boolean isMatrix(String group) {
        String entries = OPERATOR.matcher(group).replaceAll("$1$2").replaceAll("[])}][(\\[{]", " ");
        return entries.replaceAll("[]()\\[{}]", "").strip().split("[\\s,;]++", 10).length >= 9;
    }

    private static List<Line> part(List<Line> lines, String text, int from, int to) {
        List<Line> part = new ArrayList<>();
        int at = lineAt(text, from);
        for (String piece : text.substring(from, to).split("\n", -1))
            part.add(new Line(lines.get(at++).number(), piece));
        return part;
    }

    private static int lineAt(String text, int position) {
        return (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }
}
