package org.critlat.report.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.Entry;
import org.critlat.report.Extents;
import org.critlat.report.Printable;

/** The polytope and then each translate that touches it, as a mesh in the input's coordinates. */
public final class Cluster {
    /** Digits kept of the polytope's thinnest width, wherever it lies. */
    private static final int DIGITS = 15;

    private static final int GUARD_DIGITS = 5;

    private final Polyhedron polytope;
    private final List<Vec> coordinates = new ArrayList<>(List.of(Vec.ZERO));
    private final List<String> vertexRows = new ArrayList<>();

    private Cluster(Solution solution) {
        polytope = solution.polytope();
        coordinates.addAll(solution.contacts());
        BigDecimal width = Extents.of(polytope).thinnest();
        int places = Math.max(0, DIGITS - (width.precision() - width.scale()));
        List<List<BigDecimal>> vertices = polytope.vertices().stream()
                .map(v -> decimals(v, places + GUARD_DIGITS))
                .toList();
        for (Vec u : coordinates) {
            List<BigDecimal> shift = decimals(solution.basis().at(u), places + GUARD_DIGITS);
            for (List<BigDecimal> vertex : vertices) vertexRows.add(row(vertex, shift, places));
        }
    }

    /** Without comments or colours, which many readers of the format refuse. */
    public static String off(Entry entry) {
        Cluster cluster = new Cluster(entry.solution());
        Polyhedron p = cluster.polytope;
        int bodies = cluster.coordinates.size();
        List<String> lines = new ArrayList<>(List.of("OFF"));
        lines.add(cluster.vertexRows.size() + " " + bodies * p.facets().size() + " " + bodies * p.edgeCount());
        lines.addAll(cluster.vertexRows);
        for (int body = 0; body < bodies; body++) {
            for (int[] facet : p.facets()) {
                lines.add(
                        facet.length + " " + indices(facet, body * p.vertices().size()));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    /** One object for each body, named by its coordinates in the basis. */
    public static String obj(Entry entry) {
        Cluster cluster = new Cluster(entry.solution());
        int size = cluster.polytope.vertices().size();
        int bodies = cluster.coordinates.size();
        String name = Printable.of(entry.name());
        List<String> lines = new ArrayList<>(List.of("# " + name + " and " + (bodies - 1) + " neighbours"));
        for (int body = 0; body < bodies; body++) {
            lines.add("o " + objectName(cluster.coordinates.get(body)));
            cluster.vertexRows.subList(body * size, (body + 1) * size).forEach(row -> lines.add("v " + row));
            for (int[] facet : cluster.polytope.facets()) lines.add("f " + indices(facet, body * size + 1));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String objectName(Vec u) {
        if (u.isZero()) return "centre";
        return u.entries().stream().map(x -> x.round().toString()).collect(Collectors.joining("_", "neighbour_", ""));
    }

    private static List<BigDecimal> decimals(Vec v, int places) {
        return v.scale(Real.of(BigInteger.TEN.pow(places))).entries().stream()
                .map(x -> new BigDecimal(x.round(), places))
                .toList();
    }

    private static String row(List<BigDecimal> vertex, List<BigDecimal> shift, int places) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            BigDecimal sum = vertex.get(i).add(shift.get(i)).setScale(places, RoundingMode.HALF_EVEN);
            cells.add(sum.stripTrailingZeros().toPlainString());
        }
        return String.join(" ", cells);
    }

    private static String indices(int[] facet, int first) {
        return Arrays.stream(facet).mapToObj(i -> Integer.toString(first + i)).collect(Collectors.joining(" "));
    }
}
