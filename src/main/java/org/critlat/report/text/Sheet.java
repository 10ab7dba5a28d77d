package org.critlat.report.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.verify.Coverage;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.jspecify.annotations.Nullable;

/** One result as text: a headline, then labelled lines. */
final class Sheet {
    private static final int LABEL = 10;
    /** Longer entries are not padded to a common width. */
    private static final int WIDEST_ENTRY = 32;

    private static final BigInteger LONG_DENOMINATOR = BigInteger.valueOf(10_000);

    private final StringBuilder text = new StringBuilder();
    private final Precision precision;

    Sheet(String name, String word, String meaning, Precision precision) {
        this.precision = precision;
        text.append(Printable.of(name + ": " + word + " (" + meaning + ")")).append('\n');
    }

    /** An empty label continues the line above. */
    void line(String label, String content) {
        text.append("  ")
                .append(label)
                .append(" ".repeat(LABEL - label.length()))
                .append(content)
                .append('\n');
    }

    void lines(String label, List<String> contents) {
        for (int i = 0; i < contents.size(); i++) line(i == 0 ? label : "", contents.get(i));
    }

    void polytope(Polyhedron p) {
        line(
                "polytope",
                p.vertices().size() + " vertices, " + p.edgeCount() + " edges, "
                        + p.facets().size() + " facets");
    }

    void density(String label, Solution solution) {
        if (solution.status() == Solution.Grade.NUMERIC) {
            line(label, precision.density(solution).cell("decimal"));
        } else {
            density(label, solution.density(), solution.status() == Solution.Grade.BOUNDED ? solution.upper() : null);
        }
    }

    /** An exact density, or with an upper bound an enclosed one. */
    void density(String label, Real value, @Nullable Real upper) {
        if (upper != null) {
            String lower = Precision.compact(Decimals.down(value, precision.brief()));
            line(label, "between " + lower + " and " + Precision.compact(Decimals.up(upper, precision.brief())));
            return;
        }
        Expr exact = ClosedForms.of(value);
        line(label, exact.plain());
        if (!value.isInteger()) line("", Decimals.round(value, precision.full()));
        if (!value.isRational() && !(exact instanceof Expr.RootOf)) {
            line("", "a root of " + polynomial(MinimalPolynomial.of(value)));
        }
    }

    /** In the syntax of a lattice file, so that it can be pasted into one. */
    void basis(String label, Mat basis) {
        if (isDecimal(basis)) {
            lines(
                    label,
                    aligned(Precision.rows(
                            basis.entries().stream().map(Sheet::terminating).toList())));
            return;
        }
        ClosedForms.Named named = ClosedForms.named(basis.entries());
        List<String> lines = new ArrayList<>();
        for (ClosedForms.Definition d : named.definitions())
            lines.add(d.name() + " = " + d.value().plain());
        lines.addAll(
                aligned(Precision.rows(named.values().stream().map(Expr::plain).toList())));
        lines(label, lines);
        if (!basis.field().isRationals() || lines.stream().anyMatch(line -> line.length() > WIDEST_ENTRY)) {
            lines("about", aligned(Precision.decimals(basis, precision.brief())));
        }
    }

    void floatingBasis(String label, Mat basis) {
        lines(label, aligned(precision.floating(basis)));
    }

    void proof(@Nullable Coverage c) {
        if (c == null) return;
        line(
                "proof",
                count(c.cells(), "cell") + " (" + c.tightCells() + " tight), up to " + c.symmetries() + " symmetries");
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Whether all entries are terminating decimals, and some too long to read as fractions. */
    private static boolean isDecimal(Mat basis) {
        if (!basis.field().isRationals()) return false;
        List<BigInteger> denominators =
                basis.entries().stream().map(Real::denominator).toList();
        return denominators.stream().anyMatch(d -> d.compareTo(LONG_DENOMINATOR) >= 0)
                && denominators.stream()
                        .allMatch(d -> BigInteger.TEN.pow(d.bitLength()).mod(d).signum() == 0);
    }

    private static String terminating(Real x) {
        return new BigDecimal(x.numerator(0))
                .divide(new BigDecimal(x.denominator()))
                .toPlainString();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = new int[3];
        for (List<String> row : rows) {
            for (int i = 0; i < 3; i++)
                widths[i] = Math.max(widths[i], row.get(i).length());
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                cells.add(" "
                                .repeat(
                                        widths[i] > WIDEST_ENTRY
                                                ? 0
                                                : widths[i] - row.get(i).length())
                        + row.get(i));
            }
            lines.add(String.join(", ", cells));
        }
        return lines;
    }

    /** The leading coefficient is positive. */
    private static String polynomial(List<BigInteger> coefficients) {
        StringBuilder sum = new StringBuilder();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            BigInteger c = coefficients.get(k);
            if (c.signum() == 0) continue;
            if (!sum.isEmpty()) sum.append(c.signum() < 0 ? " - " : " + ");
            if (k == 0 || !c.abs().equals(BigInteger.ONE)) sum.append(c.abs()).append(k == 0 ? "" : "*");
            if (k > 0) sum.append(k == 1 ? "t" : "t^" + k);
        }
        return sum.toString();
    }
}
