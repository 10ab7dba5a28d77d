package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;
import org.critlat.expression.InputException;

/** Takes off what a program's session puts around its data: prompts, commands, comments, the borders of tables. */
final class Transcript {
    private static final Pattern INPUT = Pattern.compile(
            "(?i)(?:>{1,3}|(?:julia|octave(?::[0-9]++)?|gap|gp|polytope)\\s?>|sage:|\\?|in\\s?\\[[0-9 ]*+]:=?)(?:\\s++(?=[\\p{L}$])|$)");
    private static final Pattern OUTPUT = Pattern.compile("(?i)out\\[[0-9]++](?://\\w++)?[=:]\\s*+|%[0-9]++ = |>\\s++");
    private static final Pattern ASIDE = Pattern.compile("(?i)//++|%++|sep=.$");
    /** After a closing brace, one word after // is a function of Mathematica's. */
    private static final Pattern REMARK = Pattern.compile(
            "\\(\\*[^*]*+\\*\\)|/\\*[^*]*+\\*/|(?<=[\\s,;\\[\\]])%\\s*+[\\p{L}0-9].*|(?<!\\s)(?<!}(?=\\s*+//\\s*+[A-Z]\\w*+$))\\s*+//(?![0-9]).*");

    private static final Pattern BORDER = Pattern.compile("[\\u2500-\\u257f\\u239b-\\u23ad]");

    private Transcript() {}

    static String withoutPrompt(String text) {
        if ("0123456789-+.([{".indexOf(text.charAt(0)) >= 0) return text;
        Matcher prompt = INPUT.matcher(text);
        return prompt.lookingAt() || prompt.usePattern(OUTPUT).lookingAt() ? text.substring(prompt.end()) : text;
    }

    static boolean isComment(Line line) {
        return ASIDE.matcher(line.text()).lookingAt()
                && !OUTPUT.matcher(line.text()).lookingAt();
    }

    /** A spreadsheet's quotes around a whole line go too. */
    static Line unquoted(Line line) {
        String text = line.text();
        if (text.charAt(0) != '"' || !text.matches("\"[^\"]*+\"[,;]*+")) return line;
        return new Line(line.number(), text.substring(1, text.lastIndexOf('"')).strip());
    }

    /** A comment above the first row goes to the table, whose columns it may name. */
    static List<Line> withoutComments(List<Line> lines, Table table) {
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            if (Cells.isPlain(line.text())) {
                kept.add(line);
            } else if (!isComment(line)) {
                String text = unquoted(line).text();
                // polymake prints a matrix between < and >.
                if (text.matches("<[-0-9][^<>=]*+") && kept.isEmpty()) text = text.substring(1);
                Matcher output = OUTPUT.matcher(text);
                if (output.lookingAt() && text.charAt(0) != '>') text = text.substring(output.end());
                if (text.contains("%") || text.contains("//") || text.contains("*"))
                    text = REMARK.matcher(text).replaceAll(" ");
                text = BORDER.matcher(text).replaceAll(" ").strip();
                if (!text.isEmpty()) kept.add(new Line(line.number(), text));
            } else if (kept.isEmpty()) {
                table.comment(line.get(() ->
                        Cells.of(ASIDE.matcher(line.text()).replaceFirst("").strip())));
            }
        }
        return kept;
    }

    /** Each line with those that close its brackets. Where a session shows output, its commands are skipped. */
    static List<List<Line>> statements(List<Line> lines, Vocabulary words, List<String> notes) {
        List<List<Line>> all = new ArrayList<>();
        boolean hasOutput = false;
        int unclosed = 0;
        for (int i = 0, end; i < lines.size(); i = end) {
            Line line = lines.get(i);
            end = Printout.end(lines, i);
            if (end < 0) {
                boolean isTitle = line.text().matches("\\p{L}[^=\\[{]*+") && words.isProse(line.text());
                if (!isTitle || ++unclosed > 3) throw Printout.unclosed(line);
                end = i + 1;
            }
            Line bare = end == i + 1 ? withoutClosers(line, notes) : line;
            if (!bare.text().isEmpty()) all.add(end == i + 1 ? List.of(bare) : lines.subList(i, end));
            hasOutput = hasOutput || (!isCommand(line) && line.text().matches("[^0-9]*+[0-9].*|.*[(\\[{]"));
        }
        List<List<Line>> statements = new ArrayList<>();
        for (List<Line> statement : all) {
            Line first = statement.get(0);
            String text = withoutPrompt(first.text());
            if (text.length() == first.text().length()) {
                statements.add(statement);
            } else if (hasOutput && isCommand(first) && !text.isEmpty()) {
                Table.note(notes, "line " + first.number() + " is taken as a command: " + InputException.quote(text));
            } else if (!text.isEmpty()) {
                List<Line> bare = new ArrayList<>(statement);
                bare.set(0, new Line(first.number(), text));
                statements.add(bare);
            }
        }
        return statements;
    }

    /** The last brackets of a list whose first are missing. */
    private static Line withoutClosers(Line line, List<String> notes) {
        String text = line.text();
        int surplus = 0;
        for (int i = 0; i < text.length(); i++) surplus -= Cells.step(text.charAt(i));
        int end = text.length();
        while (surplus > 0 && end > 0 && "]},; \t".indexOf(text.charAt(end - 1)) >= 0)
            surplus += Cells.step(text.charAt(--end));
        if (end == text.length() || surplus > 0) return line;
        Table.note(
                notes,
                "line " + line.number() + " closes a bracket that was never opened; the first rows may be missing");
        return new Line(line.number(), text.substring(0, end).strip());
    }

    private static boolean isCommand(Line line) {
        return INPUT.matcher(line.text()).lookingAt();
    }
}
