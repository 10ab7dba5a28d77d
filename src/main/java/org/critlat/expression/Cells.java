package org.critlat.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Splits a line into the cells of a table. Separators inside brackets or double quotes do not count. */
public final class Cells {
    private static final String BLANKS = " \t";
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?[0-9]++(,[0-9]++)?([eE][-+]?[0-9]++)?");
    private static final Pattern DIGIT_COMMA_DIGIT = Pattern.compile("[0-9],[0-9]");

    private Cells() {}

    /** The cells of one row, which may stand in brackets. */
    public static List<String> inside(String text) {
        List<String> cells = of(text);
        for (int depth = 0; depth < 3 && cells.size() == 1 && Brackets.isEnclosed(cells.get(0)); depth++)
            cells = of(cells.get(0).substring(1, cells.get(0).length() - 1));
        return cells;
    }

    /** Whether a line holds nothing but numerals and their separators, as nearly all lines of a large file do. */
    public static boolean isPlain(String text) {
        boolean digits = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') digits = true;
            else if (".-+ \t,;eE".indexOf(c) < 0 || (c > '9' && !digits) || text.startsWith("..", i)) return false;
        }
        return digits;
    }

    /** The cells of one row, without their quotes and without the empty ones at its end. */
    public static List<String> of(String text) {
        List<String> cells = new ArrayList<>();
        if (text.length() < 1000 && text.indexOf(',') < 0 && isPlain(text)) {
            for (StringTokenizer words = new StringTokenizer(text); words.hasMoreTokens(); )
                cells.add(words.nextToken());
            if (cells.stream().allMatch(Numerals::isDecimal)) return cells;
            cells.clear();
        }
        for (String cell : separate(text)) {
            boolean quoted = cell.length() >= 2 && cell.charAt(0) == '"' && cell.endsWith("\"");
            cells.add(quoted ? cell.substring(1, cell.length() - 1).strip() : cell);
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) cells.remove(cells.size() - 1);
        return cells;
    }

    private static List<String> separate(String line) {
        List<String> cells = Brackets.split(line, ";");
        // One semicolon at the end closes a row, as in MATLAB.
        if (cells.size() > 2 || (cells.size() == 2 && !cells.get(1).isEmpty())) return cells;
        String text = cells.get(0);
        List<String> words = withoutEmpty(Brackets.split(text, BLANKS));
        List<String> byCommas = Brackets.split(text, ",");
        if (byCommas.size() > 1) {
            boolean decimalCommas = words.size() > 2 && words.stream().allMatch(COMMA_NUMBER.asMatchPredicate());
            if (decimalCommas) return words;
            if (text.indexOf('\t') < 0 || !DIGIT_COMMA_DIGIT.matcher(text).find()) return byCommas;
        }
        List<String> byTabs = withoutEmpty(Brackets.split(text, "\t"));
        if (byTabs.size() > 2) return words.stream().allMatch(Numerals::isDecimal) ? words : byTabs;
        if (byCommas.size() > 1) return byCommas;
        List<String> byBars = withoutEmpty(Brackets.split(text, "|"));
        return byBars.size() > 2 && text.charAt(0) != '|' && isBarred(byBars) ? byBars : words;
    }

    private static boolean isBarred(List<String> cells) {
        return cells.stream()
                .allMatch(cell -> Numerals.isDecimal(cell) || cell.chars().allMatch(Character::isLetter));
    }

    private static List<String> withoutEmpty(List<String> cells) {
        cells.removeIf(String::isEmpty);
        return cells;
    }
}
