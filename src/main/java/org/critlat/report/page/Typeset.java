package org.critlat.report.page;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.Expr;
import org.critlat.kernel.number.Real;
import org.critlat.report.ShownBasis;
import org.critlat.report.ShownNumber;
import org.critlat.report.VectorRows;

/** Numbers and bases as HTML with MathML. Lengths are those of the plain notation. */
final class Typeset {
    /** A longer formula is folded away. */
    private static final int LONGEST_OPEN = 260;

    /** A longer one is given as text alone, since nobody reads it and browsers are slow to set it. */
    private static final int LONGEST_SET = 4000;

    /** The longest entry of a basis that is set as a matrix. */
    private static final int LONGEST_CELL = 22;

    private static final int BASIS_DIGITS = 7;

    /** The symbol of a density, and the space after it. */
    static final String DELTA = math("<mi>δ</mi>") + "&nbsp;";

    private Typeset() {}

    static String decimal(Real x, int digits) {
        return decimal(x, Decimals.round(x, digits));
    }

    /** A decimal of a number. Trailing zeros are dropped only if it is the number itself. */
    static String decimal(Real x, String decimal) {
        BigDecimal value = new BigDecimal(decimal);
        int exponent = value.precision() - value.scale() - 1;
        if (value.signum() == 0 || (exponent >= -4 && exponent < BASIS_DIGITS))
            return signed((Real.of(value).equals(x) ? value.stripTrailingZeros() : value).toPlainString());
        String mantissa =
                value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return signed(mantissa + "×10<sup>" + exponent + "</sup>");
    }

    /** The decimal after the sign that is true of it. */
    static String equalsDecimal(ShownNumber number) {
        String decimal = number.decimal();
        boolean isEqual = number.isExact() && Real.of(new BigDecimal(decimal)).equals(number.value());
        return (isEqual ? "=&nbsp;" : "≈&nbsp;") + decimal(number.value(), decimal);
    }

    /** A density between its bounds. */
    static String between(ShownNumber number) {
        return decimal(number.value(), number.lower()) + " ≤&nbsp;" + DELTA + "≤&nbsp;"
                + decimal(number.ceiling(), number.upper());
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

    static String decimalBasis(ShownBasis shown) {
        List<Real> entries = shown.basis().entries();
        List<List<String>> rows = shown.withDigits(BASIS_DIGITS).decimals();
        return matrix(
                "≈",
                IntStream.range(0, 9)
                        .mapToObj(k -> decimal(entries.get(k), rows.get(k / 3).get(k % 3)))
                        .toList());
    }

    /** As an exact matrix if it fits; otherwise in decimals, with any exact entries folded away. */
    static String basis(ShownBasis shown) {
        if (!shown.hasClosedForms()) return decimalBasis(shown);
        ClosedForms.Named named = shown.closedForms().orElseThrow();
        String file = String.join("\n", VectorRows.file(named, VectorRows::joined));
        String asFile = folded("Exact basis, as a lattice file", text(file));
        if (file.length() > LONGEST_SET) return decimalBasis(shown) + asFile;
        String definitions = named.definitions().stream()
                .map(d -> equation("<mi>" + d.name() + "</mi>", d.value()))
                .collect(Collectors.joining());
        List<Expr> values = named.values();
        if (file.length() <= LONGEST_OPEN
                && values.stream().allMatch(v -> v.plain().length() <= LONGEST_CELL)) {
            String exact =
                    matrix("=", values.stream().map(v -> math(v.mathml())).toList());
            return exact + definitions + folded("In decimals", decimalBasis(shown)) + asFile;
        }
        StringBuilder entries = new StringBuilder(definitions);
        for (int k = 0; k < values.size(); k++) {
            entries.append(
                    equation("<msub><mi>b</mi><mn>" + (k / 3 + 1) + (k % 3 + 1) + "</mn></msub>", values.get(k)));
        }
        return decimalBasis(shown) + folded("Exact entries", entries.toString()) + asFile;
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
            rows.append(
                    "<tr><th>" + math("<msub><mi>b</mi><mn>" + (i + 1) + "</mn></msub>") + " " + relation + "</th>");
            cells.subList(3 * i, 3 * i + 3).forEach(cell -> rows.append("<td>" + cell + "</td>"));
            rows.append("</tr>");
        }
        return "<div class=\"matrix\"><table>" + rows + "</table></div>";
    }

    static String folded(String summary, String body) {
        return "<details><summary>" + summary + "</summary><div>" + body + "</div></details>";
    }

    static String text(String plain) {
        return plain.lines().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>"));
    }
}
