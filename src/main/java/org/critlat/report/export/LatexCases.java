package org.critlat.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.Expr;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.report.Precision;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;

/** A whole LaTeX document with the density as cases. What is too long for a case gets a name, and follows them. */
public final class LatexCases {
    /** In plain notation. */
    private static final int LONGEST_FORMULA = 90;

    private static final int LONGEST_END = 20;
    private static final int DIGITS = 12;

    /** A display cannot be broken across pages. */
    private static final int MOST_CASES = 12;

    private final String parameter;
    private final String symbol;
    private final Precision precision;
    private final List<String> notes = new ArrayList<>();

    private LatexCases(String parameter, Precision precision) {
        this.precision = precision.withDigits(DIGITS);
        this.parameter = parameter;
        symbol = parameter.matches("[A-Za-z]") ? parameter : "{\\textit{" + TexText.text(parameter) + "}}";
    }

    public static String of(String title, String parameter, List<DensityPiece> pieces, Precision precision) {
        LatexCases cases = new LatexCases(parameter, precision);
        List<String> lines = new ArrayList<>();
        String from = cases.end(pieces.get(0).from(), 0);
        for (int k = 1; k <= pieces.size(); k++) {
            DensityPiece piece = pieces.get(k - 1);
            String to = cases.end(piece.to(), k);
            lines.add("  " + cases.density(piece, k) + " & " + from + " < " + cases.symbol + " < " + to);
            from = to;
        }
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("{\\Large\\bfseries " + TexText.text(title) + "\\par}");
        paragraphs.add("The greatest density of a lattice packing is");
        for (int k = 0; k < lines.size(); k += MOST_CASES) {
            String body = String.join(" \\\\[2ex]\n", lines.subList(k, Math.min(lines.size(), k + MOST_CASES)));
            paragraphs.add("\\[\nd = \\begin{cases}\n" + body + "\n\\end{cases}\n\\]");
        }
        paragraphs.addAll(cases.notes);
        paragraphs.add(
                Wording.caveat(pieces.stream().anyMatch(piece -> !piece.proofs().isEmpty())));
        return Latex.document(paragraphs);
    }

    private String end(End end, int number) {
        ShownNumber shown = ShownNumber.of(end, precision);
        Expr form = shown.closedForm().orElse(null);
        if (form != null && form.plain().length() <= LONGEST_END) return form.latex();
        String name = "{" + symbol + "}_{" + number + "}";
        String exact = form == null ? "" : " = {}$" + TexText.math(form) + " ${}";
        notes.add(
                shown.isExact()
                        ? "$" + name + exact + " \\approx " + shown.decimal() + "$."
                        : "$" + name + "$ is known only to lie between $" + shown.lower() + "$ and $" + shown.upper()
                                + "$.");
        return name;
    }

    private String density(DensityPiece piece, int number) {
        Bivariate relation = piece.relation();
        SolvedRelation formula = piece.formula();
        boolean fits = formula != null && formula.plain().length() <= LONGEST_FORMULA;
        List<String> sentences = new ArrayList<>(List.of("\\textbf{Piece " + number + ".}"));
        if (relation != null && !fits) {
            Expr polynomial = ClosedForms.relation(
                    relation, parameter.matches("[A-Za-z]") ? parameter : "s", DensityPiece.DENSITY);
            String renamed = parameter.matches("[A-Za-z]") ? "" : ", with $s = " + symbol + "$";
            sentences.add("$d_{" + number + "}$ is " + Wording.root(piece.rootIndex()) + " $d$ of "
                    + TexText.math(polynomial) + renamed + ".");
        }
        if (piece.contacts() > 0) sentences.add("There are " + piece.contacts() + " contacts.");
        if (!piece.proofs().isEmpty()) {
            sentences.add(piece.proofs().entrySet().stream()
                    .map(proof -> "$" + symbol + " = " + proof.getKey() + "$ ($d \\approx "
                            + Decimals.round(proof.getValue().density(), DIGITS) + "$)")
                    .collect(Collectors.joining(", ", "Proved at ", ".")));
        }
        String message = piece.message();
        if (message != null) sentences.add("Not complete: " + TexText.text(message) + ".");
        notes.add(String.join(" ", sentences));
        if (formula != null && fits) return "\\displaystyle " + formula.latex(parameter, symbol);
        if (relation != null) return "d_{" + number + "}";
        return piece.status() == DensityPiece.Standing.ERROR ? "\\text{undefined}" : "\\text{not found}";
    }
}
