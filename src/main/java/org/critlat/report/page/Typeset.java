package org.critlat.report.page;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;

/** Numbers and bases as HTML with MathML. Lengths are those of the plain notation. */
final class Typeset {
    /** A longer formula is folded away. */
    private static final int LONGEST_OPEN = 260;

    /** A longer one is given as text alone, since nobody reads it and browsers are slow to set it. */
    private static final int LONGEST_SET = 4000;

    /** The longest entry of a basis that is set as a matrix. */
    private static final int LONGEST_CELL = 22;

    private static final int BASIS_PLACES = 6;

    private Typeset() {}

    static String decimal(Real x, int digits) {
        return rounded(x, Decimals.round(x, digits), digits);
    }

    /** The decimal after the sign that is true of it. */
    static String equalsDecimal(Real x, int digits) {
        boolean isExact = Real.of(new BigDecimal(Decimals.round(x, digits))).equals(x);
        return (isExact ? "=&nbsp;" : "≈&nbsp;") + decimal(x, digits);
    }

    static String down(Real x, int digits) {
        return rounded(x, Decimals.down(x, digits), digits);
    }

    static String up(Real x, int digits) {
        return rounded(x, Decimals.up(x, digits), digits);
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

    /** To the same decimal place throughout if every row and column is of ordinary size. */
    static String decimalBasis(Mat basis) {
        boolean isOrdinary = Stream.of(basis, basis.transpose())
                .flatMap(m -> m.rows().stream())
                .map(line -> line.entries().stream()
                        .map(Real::abs)
                        .max(Real::compareTo)
                        .orElseThrow())
                .allMatch(size -> size.compareTo(Real.of(1, 100)) >= 0 && size.compareTo(Real.of(1000)) < 0);
        Function<Real, String> cell = isOrdinary ? Typeset::fixed : x -> decimal(x, BASIS_PLACES + 1);
        return matrix("≈", basis.entries().stream().map(cell).toList());
    }

    /** As a matrix if it fits; otherwise in decimals, with the exact entries folded away. */
    static String exactBasis(Mat basis) {
        ClosedForms.Named named = ClosedForms.shortened(basis.entries());
        String file = latticeFile(named);
        String asFile = folded("Exact basis, as a lattice file", text(file));
        if (file.length() > LONGEST_SET) return decimalBasis(basis) + asFile;
        String definitions = named.definitions().stream()
                .map(d -> equation("<mi>" + d.name() + "</mi>", d.value()))
                .collect(Collectors.joining());
        List<Expr> values = named.values();
        if (file.length() <= LONGEST_OPEN
                && values.stream().allMatch(v -> v.plain().length() <= LONGEST_CELL)) {
            String exact =
                    matrix("=", values.stream().map(v -> math(v.mathml())).toList());
            return exact + definitions + folded("In decimals", decimalBasis(basis)) + asFile;
        }
        StringBuilder entries = new StringBuilder(definitions);
        for (int k = 0; k < values.size(); k++) {
            entries.append(
                    equation("<msub><mi>b</mi><mn>" + (k / 3 + 1) + (k % 3 + 1) + "</mn></msub>", values.get(k)));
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

    /** Trailing zeros are dropped only from a decimal that is the number itself. */
    private static String rounded(Real x, String decimal, int digits) {
        BigDecimal value = new BigDecimal(decimal);
        return scientific(Real.of(value).equals(x) ? value.stripTrailingZeros() : value, digits);
    }

    private static String scientific(BigDecimal x, int digits) {
        int exponent = x.precision() - x.scale() - 1;
        if (x.signum() == 0 || (exponent >= -4 && exponent < Math.max(digits, 6))) return signed(x.toPlainString());
        String mantissa = x.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return signed(mantissa + "×10<sup>" + exponent + "</sup>");
    }

    private static String fixed(Real x) {
        BigInteger units = x.multiply(Real.of(BigInteger.TEN.pow(BASIS_PLACES))).round();
        return signed(new BigDecimal(units, BASIS_PLACES).toPlainString());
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

    private static String folded(String summary, String body) {
        return "<details><summary>" + summary + "</summary><div>" + body + "</div></details>";
    }

    private static String text(String plain) {
        return plain.lines().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>"));
    }
}
