package org.critlat.report.export;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.critlat.algebra.form.Expr;

/** Names and expressions as LaTeX that needs no package and can be broken across lines. */
final class TexText {
    /** The length of an expression, in plain notation, that is sure to fit on a line unbroken. */
    private static final int ONE_LINE = 55;

    /** TeX holds a whole paragraph in a memory of fixed size. */
    private static final int LONGEST_EXPRESSION = 20_000;

    /** A table's row cannot be broken across pages. */
    private static final int LONGEST_NAME = 200;

    private static final int LONGEST_WORD = 14;

    private static final Map<Integer, String> ACCENTS = Map.of(
            0x300, "`", 0x301, "'", 0x302, "^", 0x303, "~", 0x308, "\"", 0x30a, "r", 0x30b, "H", 0x30c, "v", 0x327,
            "c");

    private TexText() {}

    /** Any text, as text. A character that the standard fonts lack is shown as its code point. */
    static String text(String raw) {
        int[] points =
                Normalizer.normalize(raw, Normalizer.Form.NFD).codePoints().toArray();
        StringBuilder tex = new StringBuilder();
        int word = 0;
        for (int i = 0; i < points.length; i++) {
            if (i >= LONGEST_NAME) return tex + "\\ldots{}";
            int c = points[i];
            String accent =
                    i + 1 < points.length && c < 127 && Character.isLetter(c) ? ACCENTS.get(points[i + 1]) : null;
            if (accent != null) i++;
            tex.append(
                    accent != null
                            ? "\\" + accent + "{" + (c == 'i' ? "\\i" : Character.toString(c)) + "}"
                            : symbol(c));
            word = c == ' ' || c == '-' ? 0 : word + (Character.isUpperCase(c) ? 2 : 1);
            if (word > LONGEST_WORD || c < ' ' || c > '~') tex.append("\\allowbreak{}");
        }
        return tex.toString();
    }

    private static String symbol(int c) {
        if (c < ' ' || c > '~') return String.format(Locale.ROOT, "{\\footnotesize\\texttt{<U+%04X>}}", c);
        if (Character.isLetterOrDigit(c) || " .,:;()/+=".indexOf(c) >= 0) return Character.toString(c);
        // The braces keep two hyphens from becoming a dash.
        return c == '-' ? "-{}" : "\\texttt{\\char" + c + "}";
    }

    static boolean isShort(Expr e) {
        return e.plain().length() <= ONE_LINE;
    }

    /** A short expression is set with fraction bars and radicals. A long one is set in a line, which TeX can break. */
    static String math(Expr e) {
        if (isShort(e)) return "$\\displaystyle " + e.latex() + "$";
        String plain = e.plain();
        if (plain.length() > LONGEST_EXPRESSION) {
            return "(an expression of " + plain.length() + " characters, too long to print)";
        }
        return number(plain.replaceAll("\\^(\\d+)", "^{$1}")
                .replaceAll("sqrt\\((\\d{1,9})\\)", "\\\\sqrt{$1}")
                .replaceAll("(sqrt|root)\\(", "\\\\mathrm{$1}(")
                .replace("*", "\\,\\penalty900 ")
                .replace("/", "/\\allowbreak ")
                .replace(", ", ",\\ \\allowbreak "));
    }

    /** Math in which long runs of digits can be broken, though only if nothing better is near. */
    static String number(String digits) {
        return "$" + digits.replaceAll("\\d{10}(?=\\d)", "$0\\\\penalty900\n") + "$";
    }
}
