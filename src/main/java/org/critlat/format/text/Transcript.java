package org.critlat.format.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;

/** Takes off what a program's session puts around its data: prompts, commands, comments, the borders of tables. */
public final class Transcript {
    private static final Pattern INPUT = Pattern.compile(
            "(?i)(?:>{1,3}|(?:julia|octave(?::[0-9]++)?|gap|gp|polytope)\\s?>|sage:|\\?|in\\s?\\[[0-9 ]*+]:=?)(?:\\s++(?=[\\p{L}$])|$)");
    private static final Pattern OUTPUT = Pattern.compile("(?i)out\\[[0-9]++](?://\\w++)?[=:]\\s*+|%[0-9]++ = |>\\s++");
    private static final Pattern ASIDE = Pattern.compile("(?i)//++|%++|sep=.$");
    /** After a closing brace, one word after // is a function of Mathematica's. */
    private static final Pattern REMARK = Pattern.compile(
            "\\(\\*[^*]*+\\*\\)|/\\*[^*]*+\\*/|((?<=[\\s,;\\[\\]])%\\s*+[\\p{L}0-9].*|(?<!\\s)(?<!}(?=\\s*+//\\s*+[A-Z]\\w*+$))\\s*+//(?![0-9]).*)");

    private static final Pattern BORDER = Pattern.compile("[\\u2500-\\u257f\\u239b-\\u23ad]");

    private final List<Line> lines = new ArrayList<>();
    private final Map<Integer, String> remarks = new HashMap<>();
    private List<String> comment = List.of();

    public Transcript(List<Line> all) {
        for (Line line : all) {
            if (Cells.isPlain(line.text())) {
                lines.add(line);
            } else if (!isComment(line)) {
                keepData(line);
            } else if (lines.isEmpty()) {
                comment = line.get(
                        () -> Cells.of(line.matcher(ASIDE).replaceFirst("").strip()));
            }
        }
    }

    private void keepData(Line line) {
        String text = unquoted(line.text());
        // polymake prints a matrix between < and >.
        if (lines.isEmpty() && text.matches("<[-0-9][^<>=]*+")) text = text.substring(1);
        Matcher output = OUTPUT.matcher(text);
        if (output.lookingAt() && text.charAt(0) != '>') text = text.substring(output.end());
        if (text.contains("%") || text.contains("//") || text.contains("*")) {
            text = REMARK.matcher(MeteredText.of(text)).replaceAll(remark -> {
                if (remark.group(1) != null) remarks.put(line.number(), remark.group(1));
                return " ";
            });
        }
        text = BORDER.matcher(MeteredText.of(text)).replaceAll(" ").strip();
        if (!text.isEmpty()) lines.add(new Line(line.number(), text));
    }

    /** The lines without their comments and borders. */
    public List<Line> lines() {
        return lines;
    }

    /** The cells of the last comment above the data, which may name their columns. */
    public List<String> comment() {
        return comment;
    }

    /** The comment after % or // that ended a line, or an empty text. */
    public String remarkOn(Line line) {
        return remarks.getOrDefault(line.number(), "");
    }

    public static String withoutPrompt(String text) {
        if ("0123456789-+.([{".indexOf(text.charAt(0)) >= 0) return text;
        Matcher prompt = INPUT.matcher(text);
        return prompt.lookingAt() || prompt.usePattern(OUTPUT).lookingAt() ? text.substring(prompt.end()) : text;
    }

    public static boolean isComment(Line line) {
        return line.matcher(ASIDE).lookingAt() && !line.matcher(OUTPUT).lookingAt();
    }

    /** Without a spreadsheet's quotes around a whole line. */
    private static String unquoted(String text) {
        if (text.charAt(0) != '"' || !text.matches("\"[^\"]*+\"[,;]*+")) return text;
        return text.substring(1, text.lastIndexOf('"')).strip();
    }

    /** Each line with those that close its brackets. Where a session shows output, its commands are skipped. */
    public List<List<Line>> statements(Vocabulary words, Notes notes) {
        List<List<Line>> all = new ArrayList<>();
        boolean hasOutput = false;
        int unclosed = 0;
        for (int i = 0, end; i < lines.size(); i = end) {
            Line line = lines.get(i);
            end = statementEnd(lines, i);
            if (end < 0) {
                boolean isTitle = line.matches("\\p{L}[^=\\[{]*+") && words.isProse(line.text());
                if (!isTitle || ++unclosed > 3)
                    throw line.error("a bracket that opens here is never closed; the file may be cut short");
                end = i + 1;
            }
            Line bare = end == i + 1 ? withoutClosers(line, notes) : line;
            if (!bare.text().isEmpty()) all.add(end == i + 1 ? List.of(bare) : lines.subList(i, end));
            hasOutput = hasOutput || (!isCommand(line) && line.matches("[^0-9]*+[0-9].*|.*[(\\[{]"));
        }
        List<List<Line>> statements = new ArrayList<>();
        for (List<Line> statement : all) {
            Line first = statement.get(0);
            String text = withoutPrompt(first.text());
            if (text.length() == first.text().length()) {
                statements.add(statement);
            } else if (hasOutput && isCommand(first) && !text.isEmpty()) {
                notes.addUnlessMany("line " + first.number() + " is taken as a command: " + InputException.quote(text));
            } else if (!text.isEmpty()) {
                List<Line> bare = new ArrayList<>(statement);
                bare.set(0, new Line(first.number(), text));
                statements.add(bare);
            }
        }
        return statements;
    }

    /** The index after the line that closes all the brackets of the given one, or -1 if none does. */
    static int statementEnd(List<Line> lines, int from) {
        int open = 0;
        for (int i = from; i < lines.size(); i++) {
            Brackets.Depth depth = Brackets.depth(lines.get(i).text());
            if (open + depth.deepest() > Limit.NESTING.most())
                throw lines.get(i).error(Limit.NESTING.cause());
            open += depth.left();
            if (open <= 0) return i + 1;
        }
        return -1;
    }

    /** The line without the closing brackets of a list whose start is missing. */
    private static Line withoutClosers(Line line, Notes notes) {
        String text = line.text();
        int surplus = -Brackets.depth(text).left();
        int end = text.length();
        while (surplus > 0 && end > 0 && "]},; \t".indexOf(text.charAt(end - 1)) >= 0) {
            if ("]}".indexOf(text.charAt(--end)) >= 0) surplus--;
        }
        if (end == text.length() || surplus > 0) return line;
        notes.addUnlessMany(
                "line " + line.number() + " closes a bracket that was never opened; the first rows may be missing");
        return new Line(line.number(), text.substring(0, end).strip());
    }

    private static boolean isCommand(Line line) {
        return line.matcher(INPUT).lookingAt();
    }
}
