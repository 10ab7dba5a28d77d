package org.critlat.report.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.report.Equation;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.critlat.report.ReducedCell;
import org.jspecify.annotations.Nullable;

/** One result as text: a headline, then labelled lines. Sentences are wrapped, and long closed forms summed up. */
final class Sheet {
    private static final int LABEL = 10;
    private static final int ROOM = Printable.WIDTH - LABEL - 2;

    /** Longer entries are not padded to a common width. */
    private static final int WIDEST_ENTRY = 32;

    /** An exact basis whose numerators have more bits than this cannot be brought down to a few lines. */
    private static final int MOST_BASIS_BITS = 20_000;

    private static final int CELL_DIGITS = 7;
    private static final BigInteger LONG_DENOMINATOR = BigInteger.valueOf(10_000);

    private final StringBuilder text = new StringBuilder();
    private final Precision precision;

    Sheet(String name, String word, String meaning, Precision precision) {
        this.precision = precision;
        text.append(String.join(
                "\n  ",
                Printable.wrapped(Printable.of(name + ": " + word + " (" + meaning + ")"), Printable.WIDTH - 2)));
        text.append('\n');
    }

    /** A sentence. An empty label continues the line above. */
    void say(String label, String sentence) {
        lines(label, Printable.wrapped(sentence, Math.max(ROOM, 2 * precision.brief())));
    }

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

    void solid(Solid solid) {
        if (solid instanceof Superellipsoid body) {
            line("body", Equation.plain(body));
            return;
        }
        Polyhedron p = (Polyhedron) solid;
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
            String bounds = "between " + lower + " and " + Precision.compact(Decimals.up(upper, precision.brief()));
            lines(
                    label,
                    Precision.areClose(value, upper)
                            ? List.of(precision.estimate(value, upper), bounds)
                            : List.of(bounds));
            return;
        }
        if (value.equals(Real.ONE)) {
            line(label, "1");
            return;
        }
        line(label, Precision.readable(Decimals.round(value, precision.full())));
        exactly(value);
    }

    /** The closed form of the number on the line above. */
    Sheet exactly(Real value) {
        ShortForm form = ShortForm.of(value);
        Optional<Expr> exact = form.closedForm(precision.whole()).filter(e -> fits(e.plain()));
        line("exactly", exact.map(Expr::plain).orElseGet(form::summary));
        if (!value.isRational()
                && exact.filter(e -> !(e instanceof Expr.RootOf)).isPresent()) {
            String root = "a root of " + form.polynomialText();
            line(
                    "",
                    fits(root)
                            ? root
                            : "its minimal polynomial has degree "
                                    + (form.polynomial().size() - 1) + ShortForm.POINTER);
        }
        return this;
    }

    /** The exact rows are in the syntax of a lattice file, so that they can be pasted into one. */
    void basis(String label, Mat basis) {
        List<String> exact = precision.whole() || bits(basis) <= MOST_BASIS_BITS ? exactRows(basis) : List.of();
        boolean shown = !exact.isEmpty() && exact.stream().allMatch(this::fits);
        boolean plain = basis.field().isRationals()
                && (isDecimal(basis) || exact.stream().allMatch(row -> row.length() <= WIDEST_ENTRY));
        if (shown && plain) {
            lines(label, exact);
            return;
        }
        lines(label, decimals(Precision.decimals(basis, precision.brief())));
        int degree = basis.field().size();
        String kind = degree == 1 ? "rational" : "in a number field of degree " + degree;
        lines("exactly", shown ? exact : List.of(kind + ShortForm.POINTER));
    }

    void floatingBasis(String label, Mat basis) {
        lines(label, decimals(precision.floating(basis)));
    }

    /** The determinant and the reduced cell, for comparison with a crystal. */
    void cell(Mat basis) {
        int digits = Math.min(precision.brief(), CELL_DIGITS);
        ReducedCell cell = ReducedCell.of(basis);
        line(
                "cell",
                "determinant " + Precision.compact(Decimals.round(basis.det().abs(), digits)));
        line("", "lengths " + listed(cell.lengths(digits)) + "; angles " + listed(cell.angles(digits)) + " degrees");
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private boolean fits(String content) {
        return precision.whole() || content.length() <= ROOM;
    }

    private static List<String> exactRows(Mat basis) {
        if (isDecimal(basis))
            return aligned(Precision.rows(
                    basis.entries().stream().map(Sheet::terminating).toList()));
        ClosedForms.Named named = ClosedForms.shortened(basis.entries());
        List<String> lines = new ArrayList<>();
        for (ClosedForms.Definition d : named.definitions())
            lines.add(d.name() + " = " + d.value().plain());
        lines.addAll(
                aligned(Precision.rows(named.values().stream().map(Expr::plain).toList())));
        return lines;
    }

    private static long bits(Mat basis) {
        return basis.entries().stream()
                .mapToLong(x -> IntStream.range(0, x.field().size())
                        .mapToLong(k -> x.numerator(k).bitLength())
                        .sum())
                .sum();
    }

    private static List<String> decimals(List<List<String>> rows) {
        return aligned(rows.stream()
                .map(row -> row.stream().map(Precision::readable).toList())
                .toList());
    }

    private static String listed(List<String> decimals) {
        return String.join(", ", decimals.stream().map(Precision::compact).toList());
    }

    /** Whether all entries are terminating decimals, and some too long to read as fractions. */
    private static boolean isDecimal(Mat basis) {
        return basis.entries().stream().allMatch(Sheet::terminates)
                && basis.entries().stream().anyMatch(x -> x.denominator().compareTo(LONG_DENOMINATOR) >= 0);
    }

    static boolean terminates(Real x) {
        BigInteger d = x.denominator();
        return x.isRational() && BigInteger.TEN.pow(d.bitLength()).mod(d).signum() == 0;
    }

    static String terminating(Real x) {
        return new BigDecimal(x.numerator(0))
                .divide(new BigDecimal(x.denominator()))
                .toPlainString();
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
}
