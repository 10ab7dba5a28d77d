package org.critlat.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.Expr;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.catalogue.Parametric;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.family.Grid;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;
import org.critlat.report.export.Csv;

/** What {@code formula} says of a family. */
public record PieceReport(Grid grid, List<DensityPiece> pieces, Precision precision) {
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
            "message"));

    /** An end that is longer than this is given below its piece's heading. */
    private static final int LONGEST_END = 24;

    private static final int MARGIN = 11;

    /** The family, with the parameters that are held fixed. */
    public String title() {
        return grid.family().name()
                + grid.axes().stream()
                        .filter(axis -> axis.count() == 1)
                        .map(axis -> ", " + axis.name() + " = " + Parametric.written(axis.from()))
                        .collect(Collectors.joining());
    }

    public String json() {
        return pieces.stream().map(piece -> facts(piece).row()).collect(Collectors.joining());
    }

    public String csv() {
        return pieces.stream().map(piece -> CSV.row(facts(piece))).collect(Collectors.joining("", CSV.header(), ""));
    }

    public String text() {
        List<String> parts = new ArrayList<>();
        String count = Wording.counted(pieces.size(), "piece");
        parts.add(Printable.of(title()) + ": the greatest lattice packing density d, in " + count + "\n");
        pieces.forEach(piece -> parts.add(text(piece)));
        parts.add(DensityPiece.CAVEAT.replace(". ", ".\n") + "\n");
        return String.join("\n", parts);
    }

    /** Such as "1/2 < s < 1". */
    public String range(DensityPiece piece) {
        return brief(piece.from()) + " < " + parameter() + " < " + brief(piece.to());
    }

    private String text(DensityPiece piece) {
        JsonObject facts = facts(piece);
        String range = range(piece);
        boolean isSampled = piece.status() == DensityPiece.Standing.SAMPLED;
        Sheet sheet = new Sheet(isSampled ? range : range + ": " + facts.cell("status"), MARGIN, precision);
        end(sheet, "from", piece.from());
        end(sheet, "to", piece.to());
        if (piece.formula() != null) sheet.say("density", facts.cell("formula"));
        if (piece.relation() != null && (piece.formula() == null || precision.whole())) {
            sheet.say("relation", facts.cell("relation") + " = 0");
        }
        if (piece.contacts() > 0) sheet.say("contacts", facts.cell("contacts"));
        String label = "proved at";
        for (var proof : piece.proofs().entrySet()) {
            String density = Decimals.round(proof.getValue().density(), precision.brief());
            sheet.say(label, parameter() + " = " + proof.getKey() + ", d = " + density);
            label = "";
        }
        if (piece.message() != null) sheet.say("message", facts.cell("message"));
        return sheet.toString();
    }

    private void end(Sheet sheet, String label, End end) {
        ShownNumber number = ShownNumber.of(end, precision.withDigits(precision.brief()));
        String form = form(end);
        if (!number.isExact()) sheet.say(label, number.between());
        else if (!number.value().isRational() || !isShort(form))
            sheet.say(label, number.decimal() + (form.isEmpty() ? "" : " = " + form));
    }

    private String brief(End end) {
        String form = form(end);
        return isShort(form) ? form : Precision.compact(Decimals.round(end.estimate(), 6)) + "...";
    }

    private String form(End end) {
        return ShownNumber.of(end, precision).closedForm().map(Expr::plain).orElse("");
    }

    private static boolean isShort(String form) {
        return !form.isEmpty() && form.length() <= LONGEST_END;
    }

    private JsonObject facts(DensityPiece piece) {
        Bivariate relation = piece.relation();
        SolvedRelation formula = piece.formula();
        return new JsonObject()
                .with("name", title())
                .with("status", Wording.word(piece.status()))
                .with("parameter", parameter())
                .with("from", ShownNumber.of(piece.from(), precision).json())
                .with("to", ShownNumber.of(piece.to(), precision).json())
                .with(
                        "relation",
                        relation == null
                                ? null
                                : ClosedForms.relation(relation, parameter(), DensityPiece.DENSITY)
                                        .plain())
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
                .with("note", relation == null ? null : DensityPiece.CAVEAT)
                .with("message", piece.message());
    }

    private String parameter() {
        return grid.varied().get(0).name();
    }
}
