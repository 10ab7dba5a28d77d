package org.critlat.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.SolvedRelation;
import org.critlat.catalogue.Parametric;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.family.Grid;
import org.critlat.kernel.number.Real;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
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

    private static final int MARGIN = 13;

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
        String count = pieces.size() + (pieces.size() == 1 ? " piece" : " pieces");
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
        StringBuilder text = new StringBuilder(range(piece));
        if (piece.status() != DensityPiece.Standing.SAMPLED) text.append(": ").append(facts.cell("status"));
        text.append("\n").append(end("from", piece.from())).append(end("to", piece.to()));
        if (piece.formula() != null) text.append(line("density", facts.cell("formula")));
        if (piece.relation() != null && (piece.formula() == null || precision.whole())) {
            text.append(line("relation", facts.cell("relation") + " = 0"));
        }
        if (piece.contacts() > 0) text.append(line("contacts", facts.cell("contacts")));
        String label = "proved at";
        for (var proof : piece.proofs().entrySet()) {
            String density = Decimals.round(proof.getValue().density(), precision.brief());
            text.append(line(label, parameter() + " = " + proof.getKey() + ", d = " + density));
            label = "";
        }
        if (piece.message() != null) text.append(line("message", facts.cell("message")));
        return text.toString();
    }

    private String end(String label, End end) {
        Real exact = end.exact();
        if (exact == null) {
            return line(
                    label,
                    "between " + Decimals.down(end.lower(), precision.brief()) + " and "
                            + Decimals.up(end.upper(), precision.brief()));
        }
        if (exact.isRational() && isShort(end)) return "";
        return line(label, Decimals.round(exact, precision.brief()) + " = " + Parametric.written(exact));
    }

    private String brief(End end) {
        return isShort(end)
                ? Parametric.written(end.estimate())
                : Precision.compact(Decimals.round(end.estimate(), 6)) + "...";
    }

    private static boolean isShort(End end) {
        return end.exact() != null && Parametric.written(end.estimate()).length() <= LONGEST_END;
    }

    private static String line(String label, String value) {
        String margin = " ".repeat(MARGIN);
        return "  " + label + margin.substring(2 + label.length())
                + String.join("\n" + margin, Printable.wrapped(value, Printable.WIDTH - MARGIN)) + "\n";
    }

    private JsonObject facts(DensityPiece piece) {
        Bivariate relation = piece.relation();
        SolvedRelation formula = piece.formula();
        return new JsonObject()
                .with("name", title())
                .with("status", JsonObject.word(piece.status()))
                .with("parameter", parameter())
                .with("from", facts(piece.from()))
                .with("to", facts(piece.to()))
                .with(
                        "relation",
                        relation == null
                                ? null
                                : relation.written(parameter(), DensityPiece.DENSITY)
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

    /** An end is shaped as a density is: exact, or between bounds. */
    private JsonObject facts(End end) {
        Real exact = end.exact();
        return exact != null ? precision.density(exact, null) : precision.density(end.lower(), end.upper());
    }

    private String parameter() {
        return grid.varied().get(0).name();
    }
}
