package org.critlat.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.Expr;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.engine.Solution;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.family.Survey;
import org.critlat.kernel.number.Real;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;

/**
 * What {@code formula} says of a family as text: a table of the pieces, what the table has no room for, the proofs, and
 * what is not proved. As a watcher it prints each part as soon as that is known; {@link #rest} gives whatever is left.
 */
public final class PieceText implements Survey.Watcher {
    /** The widths of the columns that come before the density, in the table of pieces and in that of proofs. */
    private static final List<Integer> WIDTHS =
            List.of("piece".length(), PieceReport.LONGEST_END, PieceReport.LONGEST_END, "contacts".length());

    /** The longest formula that stands in the table, and the longest that stands below it. */
    private static final int LONGEST_CELL = 75;

    private static final int LONGEST_DETAIL = 400;
    private static final int MARGIN = 11;

    private final PieceReport report;
    private final Consumer<String> out;
    private final List<DensityPiece> told = new ArrayList<>();
    private final Set<Real> toldProofs = new HashSet<>();
    private boolean hasToldDetails;

    public PieceText(PieceReport report, Consumer<String> out) {
        this.report = report;
        this.out = out;
    }

    @Override
    public void found(DensityPiece piece) {
        out.accept(row(told.size(), piece));
        told.add(piece);
    }

    @Override
    public void foundAll() {
        out.accept(details(told));
        hasToldDetails = true;
    }

    @Override
    public void proved(int piece, Real at, Solution proof) {
        out.accept(proofRow(toldProofs.isEmpty(), piece, at, proof));
        toldProofs.add(at);
    }

    /** All that has not been printed. If later work has overruled a piece that was, the whole text comes again. */
    public String rest(List<DensityPiece> pieces, Precision precision) {
        PieceText text = new PieceText(new PieceReport(report.grid(), precision), out);
        boolean stands = told.size() <= pieces.size()
                && IntStream.range(0, told.size()).allMatch(k -> told.get(k).agreesWith(pieces.get(k)));
        if (stands) return text.after(told.size(), hasToldDetails, toldProofs, pieces);
        return "\nLater work has overruled the pieces above. These replace them.\n\n"
                + text.after(0, false, Set.of(), pieces);
    }

    private String after(int rows, boolean hasDetails, Set<Real> proofs, List<DensityPiece> pieces) {
        StringBuilder text = new StringBuilder();
        for (int k = rows; k < pieces.size(); k++) text.append(row(k, pieces.get(k)));
        if (!hasDetails) text.append(details(pieces));
        boolean hasProofs = !proofs.isEmpty();
        for (int k = 0; k < pieces.size(); k++) {
            for (Map.Entry<Real, Solution> proof : pieces.get(k).proofs().entrySet()) {
                if (!proofs.contains(proof.getKey()))
                    text.append(proofRow(!hasProofs, k, proof.getKey(), proof.getValue()));
                hasProofs = true;
            }
        }
        return text
                + section("Not complete", pieces, k -> Stream.ofNullable(
                                pieces.get(k).message())
                        .toList())
                + "\n" + Wording.caveat(hasProofs).replace(". ", ".\n") + "\n";
    }

    /** The first row comes with the table's heading. */
    private String row(int k, DensityPiece piece) {
        String heading = Printable.of(report.title()) + ": the greatest lattice packing density d, along "
                + report.parameter() + "\n\n" + line("piece", "from", "to", "contacts", "density");
        return (k == 0 ? heading : "")
                + line(
                        k + 1,
                        report.brief(piece.from()),
                        report.brief(piece.to()),
                        piece.contacts() > 0 ? piece.contacts() : "",
                        density(piece));
    }

    private String density(DensityPiece piece) {
        Bivariate relation = piece.relation();
        SolvedRelation formula = piece.formula();
        if (relation == null)
            return piece.status() == DensityPiece.Standing.ERROR ? "none: there is no body" : "not found";
        if (formula != null && formula.plain().length() <= LONGEST_CELL) return formula.plain();
        if (formula != null && isShown(formula.plain())) return "the formula below";
        return Wording.root(piece.rootIndex()) + " of a relation of degree " + relation.degree() + " in d and "
                + relation.height() + " in " + report.parameter();
    }

    private String details(List<DensityPiece> pieces) {
        boolean hides = pieces.stream().anyMatch(piece -> piece.relation() != null && !isShown(equation(piece)));
        return section("In more detail", pieces, k -> details(k == 0, pieces.get(k)))
                + (hides ? "\n--full and --json give the relations whole.\n" : "");
    }

    private List<String> details(boolean isFirst, DensityPiece piece) {
        List<String> lines = new ArrayList<>();
        if (isFirst) end("starts", piece.from()).ifPresent(lines::add);
        end("ends", piece.to()).ifPresent(lines::add);
        Bivariate relation = piece.relation();
        if (relation == null) return lines;
        SolvedRelation formula = piece.formula();
        boolean isInTable = formula != null && formula.plain().length() <= LONGEST_CELL;
        boolean isShown = isShown(equation(piece));
        if (isShown && !isInTable) lines.add(equation(piece));
        if (formula != null && report.precision().whole()) lines.add(report.relation(relation) + " = 0");
        if (piece.rootIndex() == null && (formula == null || !isShown)) {
            piece.samples().entrySet().stream()
                    .min(Comparator.comparing(sample -> sample.getKey().denominator()))
                    .ifPresent(sample -> lines.add("d is the root that is " + Decimals.round(sample.getValue(), 9)
                            + " at " + report.parameter() + " = " + sample.getKey()
                            + "; its place among the real roots changes along the piece"));
        }
        return lines;
    }

    /** The formula of a piece, or else its relation. */
    private String equation(DensityPiece piece) {
        SolvedRelation formula = piece.formula();
        return formula != null
                ? "d = " + formula.plain()
                : report.relation(Objects.requireNonNull(piece.relation())) + " = 0";
    }

    private boolean isShown(String form) {
        return report.precision().whole() || form.length() <= LONGEST_DETAIL;
    }

    /** Empty if the table has the end exactly. */
    private Optional<String> end(String verb, End end) {
        ShownNumber number = ShownNumber.of(
                end, report.precision().withDigits(report.precision().brief()));
        if (!number.isExact()) return Optional.of(verb + " " + number.between());
        if (!report.brief(end).endsWith("...")) return Optional.empty();
        String form = number.shortForm()
                .map(Expr::plain)
                .filter(this::isShown)
                .map(exact -> " = " + exact)
                .orElseGet(() -> number.hasClosedForm() ? ", " + number.summary() : "");
        return Optional.of(verb + " at " + number.decimal() + form);
    }

    private String proofRow(boolean isFirst, int piece, Real at, Solution proof) {
        String heading = "\nProved optimal, each by a certificate that the checker has accepted\n"
                + line("piece", report.parameter(), "density");
        return (isFirst ? heading : "")
                + line(
                        piece + 1,
                        at,
                        Decimals.round(proof.density(), report.precision().brief()));
    }

    /** Some sentences for each piece under a headline; nothing if there are none. */
    private String section(String headline, List<DensityPiece> pieces, IntFunction<List<String>> sentences) {
        Sheet sheet = new Sheet(headline, MARGIN, report.precision());
        boolean isEmpty = true;
        for (int k = 0; k < pieces.size(); k++) {
            String label = "piece " + (k + 1);
            for (String sentence : sentences.apply(k)) {
                sheet.say(label, sentence);
                label = "";
                isEmpty = false;
            }
        }
        return isEmpty ? "" : "\n" + sheet;
    }

    private static String line(Object... cells) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < cells.length - 1; k++) {
            String cell = cells[k].toString();
            line.append(cell).append(" ".repeat(Math.max(0, WIDTHS.get(k) - cell.length()) + 2));
        }
        return line.append(cells[cells.length - 1]) + "\n";
    }
}
