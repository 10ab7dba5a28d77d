package org.critlat.report.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Fractions;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;
import org.critlat.report.Entry;
import org.critlat.report.Extents;
import org.critlat.report.Printable;

/** The polytope, or the mesh of a curved body, and then each translate that touches it, in the input's coordinates. */
public final class Cluster {
    /** Digits kept of the polytope's thinnest width, wherever it lies. */
    private static final int DIGITS = 15;

    private static final int GUARD_DIGITS = 2;

    /** About what it takes to write a row. */
    private static final int ROW_STEPS = 1000;

    private final Polyhedron polytope;
    private final Mat basis;
    private final List<Vec> coordinates = new ArrayList<>(List.of(Vec.ZERO));
    private final int places;
    private final List<List<BigDecimal>> vertices;

    /** A large mesh gives millions of rows, so each goes straight in here. */
    private final StringBuilder text = new StringBuilder();

    private Cluster(Solution solution) {
        polytope = solution.polytope();
        basis = solution.basis();
        coordinates.addAll(solution.contacts());
        BigDecimal width = Extents.of(polytope).thinnest();
        places = Math.max(0, DIGITS - (width.precision() - width.scale()));
        vertices = polytope.vertices().stream().map(this::decimals).toList();
    }

    /** Without comments or colours, which many readers of the format refuse. */
    public static String off(Entry entry) {
        Cluster cluster = new Cluster(entry.solution());
        Polyhedron p = cluster.polytope;
        int bodies = cluster.coordinates.size();
        int size = p.vertices().size();
        cluster.text.append(
                "OFF\n" + bodies * size + " " + bodies * p.facets().size() + " " + bodies * p.edgeCount() + "\n");
        for (Vec u : cluster.coordinates) cluster.addVertices("", u);
        for (int body = 0; body < bodies; body++) {
            for (int[] facet : p.facets()) cluster.addFacet(Integer.toString(facet.length), facet, body * size);
        }
        return cluster.text.toString();
    }

    /** One object for each body, named by its coordinates in the basis. */
    public static String obj(Entry entry) {
        Cluster cluster = new Cluster(entry.solution());
        int size = cluster.polytope.vertices().size();
        int bodies = cluster.coordinates.size();
        cluster.text.append("# " + Printable.of(entry.name()) + " and " + (bodies - 1) + " neighbours\n");
        for (int body = 0; body < bodies; body++) {
            Vec u = cluster.coordinates.get(body);
            cluster.text.append("o " + objectName(u) + "\n");
            cluster.addVertices("v ", u);
            for (int[] facet : cluster.polytope.facets()) cluster.addFacet("f", facet, body * size + 1);
        }
        return cluster.text.toString();
    }

    private static String objectName(Vec u) {
        if (u.isZero()) return "centre";
        return u.entries().stream()
                .map(x -> Fractions.round(x).toString())
                .collect(Collectors.joining("_", "neighbour_", ""));
    }

    private List<BigDecimal> decimals(Vec v) {
        int scale = places + GUARD_DIGITS;
        return v.scale(Real.of(BigInteger.TEN.pow(scale))).entries().stream()
                .map(x -> new BigDecimal(Fractions.round(x), scale))
                .toList();
    }

    private void addVertices(String start, Vec u) {
        List<BigDecimal> shift = decimals(basis.at(u));
        for (List<BigDecimal> vertex : vertices) {
            Meter.charge(ROW_STEPS);
            text.append(start);
            for (int i = 0; i < 3; i++) {
                BigDecimal sum = vertex.get(i).add(shift.get(i)).setScale(places, RoundingMode.HALF_EVEN);
                text.append(sum.stripTrailingZeros().toPlainString()).append(i < 2 ? ' ' : '\n');
            }
        }
    }

    private void addFacet(String start, int[] facet, int first) {
        Meter.charge(ROW_STEPS);
        text.append(start);
        for (int corner : facet) text.append(' ').append(first + corner);
        text.append('\n');
    }
}
