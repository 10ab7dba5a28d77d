package org.critlat.expression;

import org.critlat.kernel.work.Meter;

/** Signs as word processors and papers set them. */
public final class Symbols {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private Symbols() {}

    /** Replaces typeset signs, spaces and quotes by those of a keyboard. */
    public static String plain(String text) {
        int ascii = 0;
        while (ascii < text.length() && text.charAt(ascii) < 0x80) ascii++;
        if (ascii == text.length()) return text;
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (int i = 0; i < text.length(); i++) {
            Meter.charge(20);
            int superscript = SUPERSCRIPTS.indexOf(text.charAt(i));
            if (superscript < 0) {
                plain.append(raised ? ")" : "").append(plain(text.charAt(i)));
            } else {
                plain.append(raised ? "" : "^(").append("0123456789-".charAt(superscript));
            }
            raised = superscript >= 0;
        }
        return plain.append(raised ? ")" : "").toString();
    }

    private static String plain(char c) {
        if (Character.isSpaceChar(c)) return " ";
        if (Character.getType(c) == Character.FORMAT) return "";
        if (c >= '₀' && c <= '₉') return Integer.toString(c - '₀');
        if (c >= '！' && c <= '～') return Character.toString(c - '！' + '!');
        return switch (c) {
            case '−', '‐', '‑', '‒', '–', '—' -> "-";
            case '≤', '⩽', '≦' -> "<=";
            case '≥', '⩾', '≧' -> ">=";
            case '×', '·', '⋅', '∗' -> "*";
            case '÷', '⁄', '∕' -> "/";
            case '∣' -> "|";
            case '“', '”', '„' -> "\"";
            case '‘', '’' -> "'";
            default -> Character.toString(c);
        };
    }
}
