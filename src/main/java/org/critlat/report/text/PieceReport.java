package org.critlat.report.text;

import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.catalogue.Parametric;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.family.Grid;
import org.critlat.kernel.number.Real;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;
import org.critlat.report.export.Csv;

/** What {@code formula} says of a family in JSON and CSV, and how every format names the family and its pieces. */
public record PieceReport(Grid grid, Precision precision) {
    private static final Csv CSV = new Csv(List.of(
            "name",
            "status",
            "from.decimal",
            "from.exact",
            "to.decimal",
            "to.exact",
            "relation",
            "formula",
            "contacts",
            "provedAt",
            "note",
            "message",
            "rootIndex"));

    /** The longest form of an end that stands for it in a range or a table. */
    static final int LONGEST_END = 12;

    private static final int SAMPLE_DIGITS = 10;

    /** The family, with the parameters that are held fixed. */
    public String title() {
        return grid.family().name()
                + grid.axes().stream()
                        .filter(axis -> axis.count() == 1)
                        .map(axis -> ", " + axis.name() + " = " + Parametric.written(axis.from()))
                        .collect(Collectors.joining());
    }

    public String parameter() {
        return grid.varied().get(0).name();
    }

    public String json(List<DensityPiece> pieces) {
        return pieces.stream().map(piece -> facts(piece).row()).collect(Collectors.joining());
    }

    public String csv(List<DensityPiece> pieces) {
        return pieces.stream().map(piece -> CSV.row(facts(piece))).collect(Collectors.joining("", CSV.header(), ""));
    }

    /** Such as "1/2 < s < 1". */
    public String range(DensityPiece piece) {
        return brief(piece.from()) + " < " + parameter() + " < " + brief(piece.to());
    }

    /** An end in a few characters. A tilde marks one that is known only between bounds. */
    String brief(End end) {
        String decimal = Precision.compact(Decimals.round(end.estimate(), 6));
        Real exact = end.exact();
        if (exact == null) return "~" + decimal;
        // Only a number of degree 1 or 2 can be short, and the forms of the others are slow to find.
        ShownNumber number = ShownNumber.exact(exact, exact.isRational() ? Precision.DEFAULT : precision);
        String form = number.hasClosedForm() && number.degree() <= 2
                ? number.closedForm().orElseThrow().plain()
                : "";
        return !form.isEmpty() && form.length() <= LONGEST_END ? form : decimal + "...";
    }

    String relation(Bivariate relation) {
        return ClosedForms.relation(relation, parameter(), DensityPiece.DENSITY).plain();
    }

    public JsonObject facts(DensityPiece piece) {
        Bivariate relation = piece.relation();
        SolvedRelation formula = piece.formula();
        return new JsonObject()
                .with("name", title())
                .with("status", Wording.word(piece.status()))
                .with("parameter", parameter())
                .with("from", ShownNumber.of(piece.from(), precision).json())
                .with("to", ShownNumber.of(piece.to(), precision).json())
                .with("relation", relation == null ? null : relation(relation))
                .with("rootIndex", piece.rootIndex())
                .with("formula", formula == null ? null : formula.plain())
                .with("contacts", piece.contacts() > 0 ? piece.contacts() : null)
                .with(
                        "provedAt",
                        piece.proofs().keySet().stream()
                                .map(Parametric::written)
                                .toList())
                .with(
                        "provedDensities",
                        piece.proofs().values().stream()
                                .map(proof -> Decimals.round(proof.density(), precision.full()))
                                .toList())
                .with(
                        "samples",
                        piece.samples().entrySet().stream()
                                .map(sample -> List.of(
                                        Precision.compact(Decimals.round(sample.getKey(), Precision.PARAMETER_DIGITS)),
                                        Decimals.round(sample.getValue(), SAMPLE_DIGITS)))
                                .toList())
                .with(
                        "note",
                        relation == null ? null : Wording.caveat(!piece.proofs().isEmpty()))
                .with("message", piece.message());
    }
}
