package org.critlat.report.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Expr;
import org.critlat.format.PolytopeInput;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;

/** What {@code show} says of one polytope. */
public record ShapeReport(PolytopeInput input, Precision precision) {
    private static final int CURVED_PLACES = 30;

    public JsonObject facts() {
        JsonObject facts = new JsonObject()
                .with("name", input.name())
                .with("format", input.format())
                .with("rounded", input.rounded());
        if (input.solid() instanceof Superellipsoid body) {
            Bracket volume = body.volumeBounds().rounded(CURVED_PLACES);
            return facts.with("exponents", List.of(body.p().toString(), body.q().toString()))
                    .with("volume", precision.density(volume.lo(), volume.hi()));
        }
        Polyhedron p = input.polytope();
        List<Real> entries = entries();
        List<String> decimal =
                entries.stream().map(x -> Decimals.round(x, precision.full())).toList();
        List<String> exact =
                ClosedForms.named(entries).inlined().stream().map(Expr::plain).toList();
        return facts.with(
                        "vertices",
                        new JsonObject().with("decimal", rows(decimal)).with("exact", rows(exact)))
                .with(
                        "facets",
                        p.facets().stream()
                                .map(cycle -> Arrays.stream(cycle).boxed().toList())
                                .toList())
                .with("volume", precision.density(p.volume(), null));
    }

    /** A polytope file that holds the same body exactly, with the rest in comments. */
    public String text() {
        if (input.solid() instanceof Superellipsoid body) {
            return "# " + Printable.of(input.name()) + " (" + input.format() + ")\n"
                    + "# (|x|^p + |y|^p)^(q/p) + |z|^q <= 1 for p = " + body.p() + " and q = " + body.q() + "; volume "
                    + Precision.compact(
                            Decimals.round(body.volumeBounds().lo(), Math.min(precision.brief(), CURVED_PLACES)))
                    + "\n# It is curved, so it has no vertices or facets.\n";
        }
        Polyhedron p = input.polytope();
        StringBuilder text = new StringBuilder("# " + Printable.of(input.name()) + " (" + input.format()
                + (input.rounded() ? ", rounded" : "") + ")\n");
        text.append("# " + p.vertices().size() + " vertices, " + p.edgeCount() + " edges, "
                + p.facets().size() + " facets; volume "
                + Precision.compact(Decimals.round(p.volume(), precision.brief())) + "\n");
        List<Real> entries = entries();
        List<String> written;
        if (input.rounded() && entries.stream().allMatch(ShapeReport::terminates)) {
            written = entries.stream()
                    .map(x -> new BigDecimal(x.numerator(0))
                            .divide(new BigDecimal(x.denominator()))
                            .toPlainString())
                    .toList();
        } else {
            ClosedForms.Named named = ClosedForms.named(entries);
            for (ClosedForms.Definition d : named.definitions())
                text.append(d.name() + " = " + d.value().plain() + "\n");
            written = named.values().stream().map(Expr::plain).toList();
        }
        for (List<String> row : rows(written))
            text.append(String.join(", ", row)).append('\n');
        return text.toString();
    }

    private List<Real> entries() {
        return input.polytope().vertices().stream()
                .flatMap(vertex -> vertex.entries().stream())
                .toList();
    }

    private static boolean terminates(Real x) {
        BigInteger d = x.denominator();
        return x.isRational() && BigInteger.TEN.pow(d.bitLength()).mod(d).signum() == 0;
    }

    private static List<List<String>> rows(List<String> entries) {
        return IntStream.range(0, entries.size() / 3)
                .mapToObj(i -> entries.subList(3 * i, 3 * i + 3))
                .toList();
    }
}
