package org.critlat.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.SolvedRelation;
import org.critlat.catalogue.Parametric;
import org.critlat.engine.Solution;
import org.critlat.family.Axis;
import org.critlat.family.DensityPiece;
import org.critlat.family.End;
import org.critlat.family.Grid;
import org.critlat.kernel.number.Real;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;

/** A family as one offline page: a curve for one parameter, a map for two. Points may be added on any thread. */
public final class Chart {
    /** Each may use those before it. */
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
    public void add(Map<String, Real> values, Solution solution) {
        List<Real> at = grid.varied().stream()
                .map(axis -> Objects.requireNonNull(values.get(axis.name())))
                .toList();
        JsonObject density = Precision.DEFAULT.shortened().density(solution);
        String form = density.cell("lower").isEmpty()
                ? density.cell("exact")
                : "between " + density.cell("lower") + " and " + density.cell("upper");
        ObjectNode point = JsonNodeFactory.instance.objectNode();
        ArrayNode place = point.putArray("at");
        at.forEach(value -> place.add(value.doubleValue()));
        point.put(
                        "label",
                        values.entrySet().stream()
                                .map(value -> value.getKey() + " = " + Parametric.written(value.getValue()))
                                .collect(Collectors.joining(", ")))
                .put("status", JsonObject.word(solution.status()))
                .put("density", density.cell("decimal"))
                .put("form", form.length() <= LONGEST_FORM ? form : "")
                .put("contacts", solution.contacts().size())
                .put("scene", packed(EXCESS.matcher(Scene.of(solution).json()).replaceAll("$1")));
        points.put(at, point.toString());
    }

    /** Marks the pieces of a formula, and the values at which they are proved. */
    public Chart with(List<DensityPiece> found) {
        pieces = found;
        found.forEach(piece -> piece.proofs().forEach((at, proof) -> add(grid.point(at), proof)));
        return this;
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public String html() {
        ObjectNode frame = JsonNodeFactory.instance.objectNode();
        ArrayNode axes = frame.putArray("axes");
        for (Axis axis : grid.varied()) {
            axes.addObject()
                    .put("name", axis.name())
                    .put("from", axis.from().doubleValue())
                    .put("to", axis.to().doubleValue())
                    .put("count", axis.count());
        }
        ArrayNode marks = frame.putArray("pieces");
        StringBuilder rows = new StringBuilder();
        for (DensityPiece piece : pieces) {
            marks.addObject()
                    .put("from", piece.from().estimate().doubleValue())
                    .put("to", piece.to().estimate().doubleValue())
                    .put("end", label(piece.to()));
            rows.append(row(marks.size(), piece));
        }
        String title = Html.escape(grid.family().name());
        String data = "{\"frame\":" + frame + ",\"points\":[\n" + String.join(",\n", points.values()) + "]}";
        String body = Html.fill(
                "chart.html",
                Map.of(
                        "title",
                        title,
                        "count",
                        Integer.toString(points.size()),
                        "pieces",
                        pieces.isEmpty()
                                ? ""
                                : Html.fill(
                                        "pieces.html", Map.of("rows", rows.toString(), "caveat", DensityPiece.CAVEAT)),
                        "data",
                        data.replace("<", "\\u003c")));
        return Html.fill(
                "page.html",
                Map.of(
                        "title",
                        title,
                        "style",
                        Html.resource("page.css") + Html.resource("chart.css"),
                        "body",
                        body,
                        "script",
                        SCRIPTS.stream().map(Html::resource).collect(Collectors.joining("\n"))));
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
                                + Html.escape(relation.written(parameter, DensityPiece.DENSITY)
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
        Real exact = end.exact();
        if (exact == null)
            return "between " + Decimals.down(end.lower(), DIGITS) + " and " + Decimals.up(end.upper(), DIGITS);
        String form = Parametric.written(exact);
        if (exact.isRational()) return form;
        return "<details><summary>" + Decimals.round(exact, DIGITS) + "</summary><pre>" + Html.escape(form)
                + "</pre></details>";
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
