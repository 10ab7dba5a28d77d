package org.critlat.report.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.Expr;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.catalogue.Parametric;
import org.critlat.engine.Solution;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.family.Grid;
import org.critlat.kernel.number.Real;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;

/** A family as one offline page: a curve for one parameter, a map for two. Points may be added on any thread. */
public final class Chart {
    private static final List<String> SCRIPTS =
            List.of("space.js", "solid.js", "paint.js", "packing.js", "viewer.js", "plot.js", "chart.js");

    /** The digits of a coordinate that no picture shows. */
    private static final Pattern EXCESS = Pattern.compile("(\\.[0-9]{6})[0-9]++");

    private static final int LONGEST_FORM = 120;
    private static final int LONGEST_LABEL = 12;
    private static final int DIGITS = Precision.DEFAULT.brief();

    private final Grid grid;
    /** As JSON, by the values of the parameters that vary. */
    private final Map<List<Real>, String> points = new ConcurrentSkipListMap<>(
            Comparator.<List<Real>, Real>comparing(at -> at.get(0)).thenComparing(at -> at.get(at.size() - 1)));

    private List<DensityPiece> pieces = List.of();

    public Chart(Grid grid) {
        this.grid = grid;
    }

    /** Keeps about a kilobyte: the numbers, and the scene compressed until someone points at it. */
    public void add(Map<String, Real> values, Solution solution, Precision precision) {
        List<Real> at = grid.varied().stream()
                .map(axis -> Objects.requireNonNull(values.get(axis.name())))
                .toList();
        ShownNumber density = ShownNumber.density(solution, precision.withDigits(DIGITS));
        String form = density.kind() == ShownNumber.Kind.BOUNDED
                ? density.between()
                : density.closedForm().map(Expr::plain).orElse("");
        String label = values.entrySet().stream()
                .map(value -> value.getKey() + " = " + Parametric.written(value.getValue()))
                .collect(Collectors.joining(", "));
        Wording wording = Wording.of(solution);
        JsonObject point = new JsonObject()
                .with("at", at.stream().map(Real::doubleValue).toList())
                .with("label", label)
                .with("status", wording.word())
                .with("badge", wording.badge().toLowerCase(Locale.ROOT))
                .with("tone", Wording.word(wording.tone()))
                .with("density", density.decimal())
                .with("form", form.length() <= LONGEST_FORM ? form : "")
                .with("contacts", solution.contacts().size())
                .with(
                        "scene",
                        packed(EXCESS.matcher(Scene.of(solution, precision).json())
                                .replaceAll("$1")));
        points.put(at, point.json().strip());
    }

    /** Marks the pieces of a formula, and the values at which they are proved. */
    public Chart with(List<DensityPiece> found, Precision precision) {
        pieces = found;
        found.forEach(piece -> piece.proofs().forEach((at, proof) -> add(grid.point(at), proof, precision)));
        return this;
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public String html() {
        List<JsonObject> axes = grid.varied().stream()
                .map(axis ->
                        range(axis.from(), axis.to()).with("name", axis.name()).with("count", axis.count()))
                .toList();
        List<JsonObject> marks = new ArrayList<>();
        StringBuilder rows = new StringBuilder();
        for (DensityPiece piece : pieces) {
            marks.add(range(piece.from().estimate(), piece.to().estimate()).with("end", label(piece.to())));
            rows.append(row(marks.size(), piece));
        }
        String frame =
                new JsonObject().with("axes", axes).with("pieces", marks).json().strip();
        String data = "{\"frame\":" + frame + ",\"points\":[\n" + String.join(",\n", points.values()) + "]}";
        String table = pieces.isEmpty()
                ? ""
                : Html.fill("pieces.html", Map.of("rows", rows.toString(), "caveat", DensityPiece.CAVEAT));
        String title = grid.family().name();
        String body = Html.fill(
                "chart.html",
                Map.of(
                        "title", Html.escape(title),
                        "count", Integer.toString(points.size()),
                        "pieces", table,
                        "data", data.replace("<", "\\u003c")));
        return Html.page(title, body, List.of("page.css", "chart.css"), SCRIPTS);
    }

    private static JsonObject range(Real from, Real to) {
        return new JsonObject().with("from", from.doubleValue()).with("to", to.doubleValue());
    }

    private String row(int number, DensityPiece piece) {
        String parameter = grid.varied().get(0).name();
        Bivariate relation = piece.relation();
        SolvedRelation formula = piece.formula();
        String density = formula != null
                ? "<math display=\"block\">" + formula.mathml() + "</math>"
                : relation == null
                        ? ""
                        : "<details><summary>a root <i>d</i> of a polynomial of degree " + relation.degree()
                                + "</summary><pre>"
                                + Html.escape(ClosedForms.relation(relation, parameter, DensityPiece.DENSITY)
                                        .plain()) + "</pre></details>";
        String message = piece.message();
        return List.of(
                        Integer.toString(number),
                        end(piece.from()),
                        end(piece.to()),
                        density + (message == null ? "" : Html.escape(message)),
                        piece.contacts() > 0 ? Integer.toString(piece.contacts()) : "",
                        piece.proofs().keySet().stream()
                                .map(Parametric::written)
                                .collect(Collectors.joining(", ")))
                .stream()
                .collect(Collectors.joining("</td><td>", "<tr><td>", "</td></tr>\n"));
    }

    private static String end(End end) {
        ShownNumber number = ShownNumber.of(end, Precision.DEFAULT.withDigits(DIGITS));
        if (!number.isExact()) return number.between();
        String form = number.closedForm().orElseThrow().plain();
        if (number.value().isRational()) return form;
        return "<details><summary>" + number.decimal() + "</summary><pre>" + Html.escape(form) + "</pre></details>";
    }

    private static String label(End end) {
        String form = Parametric.written(end.estimate());
        boolean isShort = end.exact() != null && end.estimate().isRational() && form.length() <= LONGEST_LABEL;
        return isShort ? form : "≈" + Decimals.round(end.estimate(), 5);
    }

    private static String packed(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
