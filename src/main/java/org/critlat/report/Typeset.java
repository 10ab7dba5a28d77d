package org.critlat.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.geometry.Mat;
import org.critlat.number.Real;

/** Numbers and bases as HTML with MathML. Lengths are those of the plain notation. */
final class Typeset {
    /** A longer formula is folded away. */
    private static final int LONGEST_OPEN = 260;

    /** A longer one is given as text alone, since nobody reads it and browsers are slow to set it. */
    private static final int LONGEST_SET = 4000;

    /** The longest entry of a basis that is set as a matrix. */
    private static final int LONGEST_CELL = 22;

    private static final int BASIS_DIGITS = 7;

    private Typeset() {}

    /** The nearest decimal, without its trailing zeros if it is the number itself. */
    static String decimal(Real x, int digits) {
        BigDecimal rounded = new BigDecimal(Decimals.round(x, digits));
        return scientific(Real.of(rounded).equals(x) ? rounded.stripTrailingZeros() : rounded, digits);
    }

    /** The decimal after the sign that is true of it. */
    static String equalsDecimal(Real x, int digits) {
        boolean isExact = Real.of(new BigDecimal(Decimals.round(x, digits))).equals(x);
        return (isExact ? "= " : "≈ ") + decimal(x, digits);
    }

    static String down(Real x, int digits) {
        return scientific(new BigDecimal(Decimals.down(x, digits)), digits);
    }

    static String up(Real x, int digits) {
        return scientific(new BigDecimal(Decimals.up(x, digits)), digits);
    }

    /** The equation between a symbol, in MathML, and a closed form. */
    static String closedForm(String symbol, Expr value) {
        int length = value.plain().length();
        if (length <= LONGEST_OPEN) return equation(symbol, value);
        return folded("Exact value", length <= LONGEST_SET ? equation(symbol, value) : text(value.plain()));
    }

    static String math(String mathml) {
        return "<math displaystyle=\"true\">" + mathml + "</math>";
    }

    static String decimalBasis(Mat basis) {
        return matrix(
                "≈", basis.entries().stream().map(x -> decimal(x, BASIS_DIGITS)).toList());
    }

    /** As a matrix if it fits; otherwise in decimals, with the exact entries folded away. */
    static String exactBasis(Mat basis) {
        ClosedForms.Named named = ClosedForms.named(basis.entries());
        String file = latticeFile(named);
        String asFile = folded("Exact basis, as a lattice file", text(file));
        if (file.length() > LONGEST_SET) return decimalBasis(basis) + asFile;
        String definitions = named.definitions().stream()
                .map(d -> equation("<mi>" + d.name() + "</mi>", d.value()))
                .collect(Collectors.joining());
        List<Expr> values = named.values();
        if (definitions.isEmpty() && values.stream().allMatch(v -> v.plain().length() <= LONGEST_CELL)) {
            String exact = matrix("=", values.stream().map(v -> math(v.mathml())).toList());
            return exact + folded("In decimals", decimalBasis(basis)) + asFile;
        }
        StringBuilder entries = new StringBuilder(definitions);
        for (int k = 0; k < values.size(); k++) {
            entries.append(equation("<msub><mi>b</mi><mn>" + (k / 3 + 1) + (k % 3 + 1) + "</mn></msub>", values.get(k)));
        }
        return decimalBasis(basis) + folded("Exact entries", entries.toString()) + asFile;
    }

    private static String latticeFile(ClosedForms.Named named) {
        List<String> lines = new ArrayList<>();
        named.definitions().forEach(d -> lines.add(d.name() + " = " + d.value().plain()));
        for (int k = 0; k < 9; k += 3) {
            lines.add(named.values().subList(k, k + 3).stream().map(Expr::plain).collect(Collectors.joining(", ")));
        }
        return String.join("\n", lines);
    }

    private static String scientific(BigDecimal x, int digits) {
        int exponent = x.precision() - x.scale() - 1;
        if (x.signum() == 0 || (exponent >= -4 && exponent < Math.max(digits, 6))) return signed(x.toPlainString());
        String mantissa = x.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return signed(mantissa + "×10<sup>" + exponent + "</sup>");
    }

    private static String signed(String number) {
        return number.replace('-', '−');
    }

    private static String equation(String symbol, Expr value) {
        return "<div class=\"formula\">" + math(symbol + "<mo>=</mo>" + value.mathml()) + "</div>";
    }

    private static String matrix(String relation, List<String> cells) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            rows.append("<tr><th><i>b</i><sub>" + (i + 1) + "</sub> " + relation + "</th>");
            cells.subList(3 * i, 3 * i + 3).forEach(cell -> rows.append("<td>" + cell + "</td>"));
            rows.append("</tr>");
        }
        return "<div class=\"matrix\"><table>" + rows + "</table></div>";
    }

    private static String folded(String summary, String body) {
        return "<details><summary>" + summary + "</summary>" + body + "</details>";
    }

    private static String text(String plain) {
        return plain.lines().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>"));
    }
}
