package org.critlat.catalogue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Tower;
import org.critlat.expression.Expressions;
import org.critlat.format.Reading;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Hull;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInsTest {
    private static Polyhedron solid(String name) {
        return BuiltIns.load(name).polytope();
    }

    private static Set<Real> squaredEdges(Polyhedron p) {
        Set<Real> lengths = new HashSet<>();
        for (int f = 0; f < p.facets().size(); f++) {
            for (int k = 0; k < p.facets().get(f).length; k++) {
                Vec edge = p.corner(f, k + 1).subtract(p.corner(f, k));
                lengths.add(edge.dot(edge));
            }
        }
        return lengths;
    }

    private static void assertUniform(Polyhedron p, int vertices, int facets) {
        assertEquals(
                List.of(vertices, facets),
                List.of(p.vertices().size(), p.facets().size()));
        assertEquals(1, squaredEdges(p).size());
        assertEquals(1, p.vertices().stream().map(v -> v.dot(v)).distinct().count());
    }

    /** The paper's lattice packs only a solid in the paper's position, and gives its density only at its scale. */
    @ParameterizedTest
    @CsvSource({
        "tetrahedron, 4, 4, 0.367346938775, 14, 14",
        "cube, 8, 6, 1, 26, 6",
        "octahedron, 6, 8, 0.947368421052, 14, 8",
        "dodecahedron, 20, 12, 0.904508497187, 12, 12",
        "icosahedron, 12, 20, 0.836357445379, 12, 20",
        "cuboctahedron, 12, 14, 0.918367346938, 14, 14",
        "icosidodecahedron, 30, 32, 0.864720371015, 12, 32",
        "rhombicuboctahedron, 24, 26, 0.875805665989, 12, 26",
        "rhombicosidodecahedron, 60, 62, 0.804708487231, 12, 62",
        "truncated-cube, 24, 14, 0.973747687989, 14, 14",
        "truncated-octahedron, 24, 14, 1, 14, 14",
        "truncated-dodecahedron, 60, 32, 0.897787626395, 12, 32",
        "truncated-icosahedron, 60, 32, 0.784987775923, 12, 32",
        "truncated-cuboctahedron, 48, 26, 0.849373251725, 12, 26",
        "truncated-icosidodecahedron, 120, 62, 0.827213595499, 12, 62",
        "truncated-tetrahedron, 12, 8, 0.680921052631, 14, 14",
        "snub-cube, 24, 38, 0.787679997130, 12, 74",
        "snub-dodecahedron, 60, 92, 0.788640118796, 12, 182"
    })
    void thePapersSolidsFitThePapersLattices(
            String name, int vertices, int facets, double density, int contacts, int differenceFacets) {
        Polyhedron p = solid(name);
        assertTrue(BuiltIns.paper().contains(name));
        assertUniform(p, vertices, facets);
        PaperTable.Row row = PaperTable.row(name, Fields.of(p));
        assertEquals(p.volume().divide(row.lattice().det().abs()), row.density());
        assertEquals(density, row.density().doubleValue(), 1e-12);
        boolean misprinted = Math.abs(Double.parseDouble(row.printedDecimal()) - density) > 1e-9;
        assertEquals(name.startsWith("snub"), misprinted);
        assertFalse(misprinted && row.misprints().isEmpty());

        Polyhedron D = DifferenceBody.of(p).polytope();
        assertEquals(differenceFacets, D.facets().size());
        List<Vec> normals =
                IntStream.range(0, differenceFacets).mapToObj(D::normal).toList();
        List<Real> levels = IntStream.range(0, differenceFacets)
                .mapToObj(f -> normals.get(f).dot(D.corner(f, 0)))
                .toList();
        int[] bySide = new int[3];
        for (int k = 0; k < 125; k++) {
            Vec point = row.lattice().at(Vec.of(k % 5 - 2, k / 5 % 5 - 2, k / 25 - 2));
            bySide[
                    1
                            + IntStream.range(0, differenceFacets)
                                    .map(f -> normals.get(f).side(point, levels.get(f)))
                                    .max()
                                    .orElseThrow()]++;
        }
        assertArrayEquals(new int[] {1, contacts, 124 - contacts}, bySide);
    }

    /** The solids that the paper defines by inequalities or planes, at the size that those give. */
    @ParameterizedTest
    @CsvSource({
        "tetrahedron, 8/3",
        "cube, 8",
        "octahedron, 4/3",
        "dodecahedron, 4*(2 + tau)/(1 + tau)^3",
        "icosahedron, 20/(3*(1 + tau)^2)",
        "cuboctahedron, 20/3",
        "icosidodecahedron, (14 + 17*tau)/(3*(1 + tau)^3)",
        "rhombicuboctahedron, 16*(16*sqrt(2) - 20)/3",
        "truncated-octahedron, 4",
        "truncated-tetrahedron, 184/3",
        "truncated-icosidodecahedron, 800*tau + 360",
        "whitworth:1, 16/3",
        "whitworth:3, 8",
        "prism:4, 8",
        "prism:6, 12*sqrt(3)",
        "antiprism:3, 8*sqrt(2)/3"
    })
    void volumesAreExact(String name, String volume) {
        Polyhedron p = solid(name);
        assertEquals(Expressions.evaluate(volume, new Tower(Fields.of(p))), p.volume());
    }

    @ParameterizedTest
    @CsvSource({
        "rhombic-dodecahedron, 14, 12, 12",
        "rhombic-triacontahedron, 32, 30, 30",
        "deltoidal-icositetrahedron, 26, 24, 24",
        "deltoidal-hexecontahedron, 62, 60, 60",
        "triakis-octahedron, 14, 24, 24",
        "tetrakis-hexahedron, 14, 24, 24",
        "triakis-icosahedron, 32, 60, 60",
        "pentakis-dodecahedron, 32, 60, 60",
        "disdyakis-dodecahedron, 26, 48, 48",
        "disdyakis-triacontahedron, 62, 120, 120",
        "triakis-tetrahedron, 8, 12, 30",
        "pentagonal-icositetrahedron, 38, 24, 156",
        "pentagonal-hexecontahedron, 92, 60, 390"
    })
    void aCatalanSolidIsPolarToItsArchimedeanOne(String name, int vertices, int facets, int differenceFacets) {
        Polyhedron p = solid(name);
        Polyhedron polar = Hull.of(IntStream.range(0, p.facets().size())
                .mapToObj(f -> p.normal(f).scale(p.normal(f).dot(p.corner(f, 0)).inverse()))
                .toList());
        assertUniform(polar, facets, vertices);
        assertEquals(sizes(solid(BuiltIns.paper().get(5 + BuiltIns.catalan().indexOf(name)))), sizes(polar));
        assertEquals(differenceFacets, DifferenceBody.of(p).polytope().facets().size());
    }

    private static List<Integer> sizes(Polyhedron p) {
        return p.facets().stream().map(cycle -> cycle.length).sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 6, 7, 8, 9, 10, 11, 12, 17, 24})
    void prismsAndAntiprismsAreUniform(int n) {
        assertUniform(solid("prism:" + n), 2 * n, n + 2);
        assertUniform(solid("antiprism:" + n), 2 * n, 2 * n + 2);
        assertEquals(2 * n / Math.tan(Math.PI / n), solid("prism:" + n).volume().doubleValue(), 1e-11);
    }

    /** Loads the paper's solids and lattices. */
    public static void main(String[] arguments) {
        for (String name : BuiltIns.paper()) PaperTable.row(name, Fields.of(solid(name)));
    }

    @Test
    void thePapersSolidsLoadNoComputerAlgebra() throws IOException, InterruptedException {
        Process process = Reading.java("-verbose:class", BuiltInsTest.class.getName());
        String classes = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        assertTrue(classes.contains("org.critlat.algebra.Tower"));
        assertEquals(
                List.of(),
                classes.lines()
                        .filter(line -> line.matches(".* (org\\.matheclipse|cc\\.redberry)\\..*"))
                        .limit(1)
                        .toList());
    }
}
