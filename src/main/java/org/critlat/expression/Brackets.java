package org.critlat.expression;

import java.util.ArrayList;
import java.util.List;

/**
 * The scanner of brackets and quotes, on which all readers rely. Round, square and curly brackets count alike; whether
 * a pair matches is for the parser to say.
 */
public final class Brackets {
    /** The meter is charged once for so many characters. */
    private static final int BLOCK = 4096;

    private final String text;
    private final int end;
    private final boolean obeysQuotes;
    private int at;
    private boolean quoted;
    private int depth;
    private int deepest;

    /**
     * The brackets that a text leaves open, and the most that are open at once.
     *
     * @param left negative if the text closes more than it opens
     */
    public record Depth(int left, int deepest) {}

    private Brackets(String text, int from, int to, boolean obeysQuotes) {
        this.text = text;
        this.obeysQuotes = obeysQuotes;
        at = from - 1;
        end = to;
    }

    /** Takes in the next character. False at the end. */
    private boolean advance() {
        if (++at >= end) return false;
        if (at % BLOCK == BLOCK - 1) MeteredText.charge(BLOCK);
        char c = text.charAt(at);
        quoted ^= obeysQuotes && c == '"';
        if (quoted) return true;
        if (opens(c)) deepest = Math.max(deepest, ++depth);
        else if (c == ')' || c == ']' || c == '}') depth--;
        return true;
    }

    public static boolean opens(int c) {
        return c == '(' || c == '[' || c == '{';
    }

    public static Depth depth(String text) {
        Brackets scan = new Brackets(text, 0, text.length(), false);
        while (scan.advance()) {}
        return new Depth(scan.depth, scan.deepest);
    }

    /** The index of the bracket that closes the one at {@code open}, or {@code to} if none before it does. */
    public static int partner(String text, int open, int to) {
        Brackets scan = new Brackets(text, open, to, false);
        while (scan.advance() && scan.depth > 0) {}
        return scan.at;
    }

    /** Whether the first character opens a bracket that the last one closes. */
    public static boolean isEnclosed(String text) {
        return !text.isEmpty() && opens(text.charAt(0)) && partner(text, 0, text.length()) == text.length() - 1;
    }

    /** The text with each pair of brackets, and all between them, reduced to the closing one. */
    static String outside(String text) {
        StringBuilder outside = new StringBuilder();
        for (Brackets scan = new Brackets(text, 0, text.length(), false); scan.advance(); ) {
            if (scan.depth <= 0) outside.append(text.charAt(scan.at));
        }
        return outside.toString();
    }

    /** The stripped parts between any of the separators, empty ones included. Brackets and double quotes hide them. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (Brackets scan = new Brackets(text, 0, text.length(), true); scan.advance(); ) {
            if (scan.quoted || scan.depth > 0 || separators.indexOf(text.charAt(scan.at)) < 0) continue;
            parts.add(text.substring(start, scan.at).strip());
            Limit.SYMBOLS.check(parts.size());
            start = scan.at + 1;
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** The index of the quote that closes the one at {@code open}, on its line and before {@code to}; or -1. */
    public static int closingQuote(String text, int open, int to) {
        for (Brackets scan = new Brackets(text, open + 1, to, false); scan.advance(); ) {
            if (text.charAt(scan.at) == text.charAt(open)) return scan.at;
            if (text.charAt(scan.at) == '\n') break;
        }
        return -1;
    }
}
