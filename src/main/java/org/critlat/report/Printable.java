package org.critlat.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps a user's text from steering a terminal or forging a line of output, and lines from growing long. */
public final class Printable {
    /** The longest line of any text, unless whole closed forms or many digits are asked for. */
    public static final int WIDTH = 160;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private Printable() {}

    /** The text on one line, with a question mark for each control character. */
    public static String of(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** Breaks a text at blanks. Only a word that is longer than the width is cut. */
    public static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (text.length() - start > width) {
            int blank = text.lastIndexOf(' ', start + width);
            int end = blank > start ? blank : text.offsetByCodePoints(start + width + 1, -1);
            lines.add(text.substring(start, end));
            start = blank > start ? end + 1 : end;
        }
        lines.add(text.substring(start));
        return lines;
    }
}
