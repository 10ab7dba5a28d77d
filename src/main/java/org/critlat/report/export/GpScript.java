package org.critlat.report.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.engine.Solution;
import org.critlat.hull.Frames;
import org.critlat.hull.Reduction;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.Entry;
import org.critlat.report.Plane;

/** A PARI/GP script that rechecks a packing. The checks are in recheck.gp, and believe none of the data written here. */
public final class GpScript {
    private static final int WIDTH = 110;

    private GpScript() {}

    public static String of(Entry entry) {
        String name = entry.name().replaceAll("[^\\p{L}\\p{N} .,:_+()/-]", "?");
        return template().replace("@NAME@", name).replace("@DATA@", data(entry.solution()));
    }

    private static String data(Solution solution) {
        Polyhedron polytope = solution.polytope();
        Mat basis = solution.basis();
        Real density = solution.density();
        Real volume = polytope.volume();
        // Unless the basis is short as measured by the body, the script's box can hold countless points.
        Mat change =
                Reduction.of(basis.multiply(Frames.round(solution.difference()).toFrame()));
        List<String> lines = new ArrayList<>();
        if (solution.status() == Solution.Grade.BOUNDED) {
            lines.add("\\\\ This lattice gives the lower bound on the greatest density.");
        }
        lines.add("\\\\ Vertices V, facets F (anticlockwise), basis vectors B, the hints M and N, and the claims.");
        for (Field step : polytope.field().max(basis.field()).tower()) lines.add(definition(step));
        lines.add(list("V", polytope.vertices().stream().map(GpScript::vector)));
        lines.add(list("F", polytope.facets().stream().map(GpScript::cycle)));
        lines.add(list("B", basis.rows().stream().map(GpScript::vector)));
        lines.add(list("M", change.rows().stream().map(GpScript::vector)));
        lines.add(list(
                "N",
                separators(solution.difference(), change.multiply(basis)).stream()
                        .map(p -> vector(p.normal()))));
        lines.add("volume = " + number(volume) + ";");
        lines.add("density = " + number(density) + ";");
        lines.add("minimal = Polrev(" + MinimalPolynomial.of(density) + ");");
        lines.add("digits30 = " + density.multiply(Real.of(10).pow(30)).floor() + ";");
        return String.join("\n", lines);
    }

    /** Enough facets of P - P to keep out every lattice point in the script's box that can be kept out. */
    private static List<Plane> separators(Polyhedron difference, Mat basis) {
        Mat cofactors = basis.cofactors();
        Real det = basis.det().abs();
        int[] reach = new int[3];
        for (int i = 0; i < 3; i++) {
            for (Vec v : difference.vertices()) {
                while (cofactors.row(i).side(v, det.multiply(reach[i] + 1L)) > 0) reach[i]++;
            }
        }
        List<Plane> planes = Plane.of(difference);
        List<Plane> chosen = new ArrayList<>();
        for (int x = 0; x <= reach[0]; x++) {
            for (int y = -reach[1]; y <= reach[1]; y++) {
                for (int z = -reach[2]; z <= reach[2]; z++) {
                    Vec w = basis.at(Vec.of(x, y, z));
                    if (chosen.stream().anyMatch(p -> p.side(w) >= 0 || p.side(w.negate()) >= 0)) continue;
                    planes.stream().filter(p -> p.side(w) >= 0).findFirst().ifPresent(chosen::add);
                }
            }
        }
        // No point may need one, but the script wants a list.
        return chosen.isEmpty() ? planes.subList(0, 1) : chosen;
    }

    private static String definition(Field step) {
        Polynomial p = step.root().polynomial();
        List<String> coefficients = new ArrayList<>();
        for (int i = p.degree(); i >= 0; i--) coefficients.add(number(p.get(i)));
        return generator(step) + " = adjoin(" + coefficients + ", "
                + step.root().lo() + ", " + step.root().hi() + ");";
    }

    private static String generator(Field step) {
        return "a" + step.tower().size();
    }

    private static String number(Real x) {
        if (x.isRational()) return x.toString();
        Real whole = x.multiply(Real.of(x.denominator()));
        if (!whole.equals(x)) return "(" + number(whole) + ")/" + x.denominator();
        Polynomial p = x.over(x.field());
        List<String> terms = new ArrayList<>();
        for (int i = p.degree(); i > 0; i--) {
            Real c = p.get(i);
            if (c.isZero()) continue;
            String factor = !c.isRational() ? "(" + number(c) + ")*" : c.equals(Real.ONE) ? "" : c + "*";
            terms.add(factor + generator(x.field()) + (i > 1 ? "^" + i : ""));
        }
        if (!p.get(0).isZero()) terms.add(number(p.get(0)));
        return String.join(" + ", terms).replace("+ -", "- ");
    }

    private static String vector(Vec v) {
        return v.entries().stream().map(GpScript::number).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String cycle(int[] facet) {
        return Arrays.stream(facet).mapToObj(v -> String.valueOf(v + 1)).collect(Collectors.joining(",", "[", "]"));
    }

    /** The braces let a statement span lines. */
    private static String list(String name, Stream<String> items) {
        StringBuilder text = new StringBuilder(name + " = {[");
        int lineStart = 0;
        boolean first = true;
        for (String item : items.toList()) {
            if (!first && text.length() - lineStart + item.length() > WIDTH) {
                lineStart = text.append(",\n").length();
                text.append("  ");
            } else if (!first) {
                text.append(", ");
            }
            text.append(item);
            first = false;
        }
        return text.append("]};").toString();
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(GpScript.class.getResourceAsStream("recheck.gp"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
