package org.critlat.report;

import java.util.regex.Pattern;

/** Keeps a user's text from steering a terminal or forging a line of output. */
public final class Printable {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private Printable() {}

    /** The text on one line, with a question mark for each control character. */
    public static String of(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
