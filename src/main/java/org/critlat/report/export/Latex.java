package org.critlat.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.engine.Solution;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.report.Entry;
import org.critlat.report.Equation;
import org.critlat.report.Precision;

/** A whole LaTeX document: one result in full, or a table of several. */
public final class Latex {
    private static final String DOCUMENT = """
            \\documentclass{article}
            \\usepackage[a4paper,margin=2cm]{geometry}
            \\usepackage{amsmath,array,longtable}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{1ex}
            \\setlength{\\lineskip}{3pt}
            \\setlength{\\lineskiplimit}{2pt}
            \\begin{document}
            \\raggedright

            %s

            \\end{document}
            """;

    private static final String TABLE = """
            \\section*{Lattice packings}
            \\newcolumntype{L}[1]{>{\\raggedright\\arraybackslash}p{#1}}
            \\setlength{\\extrarowheight}{3pt}
            \\begin{longtable}{@{}L{4.6cm}L{1.5cm}L{1.5cm}L{3.3cm}L{4.3cm}@{}}
            \\hline
            Polytope & Status & Contacts & Density & Exactly \\\\
            \\hline
            \\endhead
            %s\\hline
            \\end{longtable}""";

    private static final String ROOT_MEANING =
            "$\\mathrm{root}(p,\\ r)$ is the real root of the polynomial $p$ that is nearest to $r$.";

    /** The longest closed form, in plain notation, that goes in a table's cell. */
    private static final int CELL = 32;

    private static final int DIGITS = Precision.DEFAULT.brief();
    private static final int NUMERIC_DIGITS = 10;

    private Latex() {}

    public static String of(List<Entry> entries) {
        return document(entries.size() == 1 ? result(entries.get(0)) : table(entries));
    }

    static String document(List<String> paragraphs) {
        if (paragraphs.stream().anyMatch(p -> p.contains("\\mathrm{root}"))) paragraphs.add(ROOT_MEANING);
        return DOCUMENT.formatted(String.join("\n\n", paragraphs));
    }

    private static List<String> result(Entry entry) {
        Solution s = entry.solution();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("{\\Large\\bfseries " + TexText.text(entry.name()) + "\\par}");
        paragraphs.add(shape(s) + " " + meaning(s.status()));
        String shortfall = s.shortfall();
        if (shortfall != null) paragraphs.add("This is less than was asked for: " + TexText.text(shortfall) + ".");
        paragraphs.add("\\textbf{Density.} "
                + switch (s.status()) {
                    case OPTIMAL, PACKING ->
                        equation("\\delta", ClosedForms.of(s.density())) + "\n$\\approx$ " + decimal(s);
                    case BOUNDED -> lower(s) + " $\\le \\delta \\le$ " + upper(s);
                    case NUMERIC -> "$\\delta \\approx$ " + decimal(s);
                });
        paragraphs.add("\\textbf{Contacts.} Each translate " + (isExact(s) ? "touches " : "nearly touches ")
                + s.contacts().size() + " others.");
        paragraphs.add("\\textbf{Basis of the packing lattice.}");
        List<List<String>> rows =
                isExact(s) ? Precision.decimals(s.basis(), DIGITS) : Precision.DEFAULT.floating(s.basis());
        for (int i = 0; i < 3; i++) {
            List<String> entries = rows.get(i).stream().map(TexText::number).toList();
            paragraphs.add("$w_" + (i + 1) + " \\approx$ (" + String.join(", ", entries) + ")");
        }
        if (s.status() != Solution.Grade.NUMERIC) paragraphs.addAll(exactBasis(s));
        return paragraphs;
    }

    private static String shape(Solution s) {
        if (s.solid() instanceof Superellipsoid body) {
            return "The body is $" + Equation.of(body, e -> "^{" + e + "}", "\\le") + "$.";
        }
        return "The polytope has " + s.polytope().vertices().size() + " vertices and "
                + s.polytope().facets().size() + " facets.";
    }

    private static List<String> exactBasis(Solution s) {
        ClosedForms.Named named = ClosedForms.shortened(s.basis().entries());
        List<String> paragraphs = new ArrayList<>(List.of("\\textbf{The same basis, exactly.}"));
        for (ClosedForms.Definition d : named.definitions()) paragraphs.add(equation(d.name(), d.value()));
        for (int i = 0; i < 3; i++) {
            List<Expr> row = named.values().subList(3 * i, 3 * i + 3);
            if (row.stream().allMatch(TexText::isShort)) {
                List<String> entries = row.stream().map(TexText::math).toList();
                paragraphs.add("$w_" + (i + 1) + " = \\Big($" + String.join(",\n", entries) + "$\\Big)$");
            } else {
                for (int k = 0; k < 3; k++) paragraphs.add(equation("w_{" + (i + 1) + (k + 1) + "}", row.get(k)));
            }
        }
        return paragraphs;
    }

    private static List<String> table(List<Entry> entries) {
        StringBuilder rows = new StringBuilder();
        List<String> notes = new ArrayList<>();
        for (Entry entry : entries) {
            Solution s = entry.solution();
            String exact = "";
            if (isExact(s)) {
                Expr form = ClosedForms.of(s.density());
                if (form.plain().length() <= CELL) {
                    exact = "$" + form.latex() + "$";
                } else {
                    String symbol = "\\delta_{" + (notes.size() + 1) + "}";
                    notes.add(equation(symbol, form));
                    exact = "$" + symbol + "$, below";
                }
            }
            String density = s.status() == Solution.Grade.BOUNDED
                    ? "$\\ge$~" + lower(s) + "\\newline $\\le$~" + upper(s)
                    : decimal(s);
            String contacts = String.valueOf(s.contacts().size());
            rows.append(String.join(" & ", TexText.text(entry.name()), label(s.status()), contacts, density, exact));
            rows.append(" \\\\[3pt]\n");
        }
        List<String> paragraphs = new ArrayList<>(List.of(TABLE.formatted(rows)));
        entries.stream()
                .map(entry -> entry.solution().status())
                .distinct()
                .sorted()
                .forEach(status -> paragraphs.add("\\textbf{" + label(status) + ".} " + meaning(status)));
        paragraphs.addAll(notes);
        return paragraphs;
    }

    private static String label(Solution.Grade status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    private static String meaning(Solution.Grade status) {
        return switch (status) {
            case OPTIMAL -> "The density is exact, and no lattice packing is denser; this is proved.";
            case PACKING -> "The packing and its density are exact. That no lattice is denser is not proved.";
            case BOUNDED ->
                "The greatest density is proved to lie between the bounds. The lattice found gives the lower one.";
            case NUMERIC -> "The result comes from floating point. Nothing is proved.";
        };
    }

    private static boolean isExact(Solution s) {
        return s.status() == Solution.Grade.OPTIMAL || s.status() == Solution.Grade.PACKING;
    }

    private static String equation(String symbol, Expr value) {
        return "\\hangindent=2em $" + symbol + " =$ " + TexText.math(value);
    }

    private static String decimal(Solution s) {
        return TexText.number(Decimals.round(s.density(), isExact(s) ? DIGITS : NUMERIC_DIGITS));
    }

    private static String lower(Solution s) {
        return TexText.number(Decimals.down(s.density(), DIGITS));
    }

    private static String upper(Solution s) {
        return TexText.number(Decimals.up(Objects.requireNonNull(s.upper()), DIGITS));
    }
}
