package org.critlat.report.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.engine.Aim;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.Entry;
import org.critlat.report.Packings;
import org.critlat.search.Floats;
import org.junit.jupiter.api.Test;

class ClusterTest {
    @Test
    void offHoldsEachTranslateWithOutwardFacets() {
        for (Solution s : solutions()) {
            List<String> lines = Cluster.off(new Entry("p", s)).lines().toList();
            assertEquals(List.of("OFF", "90 120 180"), lines.subList(0, 2));
            List<int[]> facets = new ArrayList<>();
            for (String line : lines.subList(92, lines.size())) {
                assertTrue(line.startsWith("3 "), line);
                facets.add(indices(line.substring(2), 0));
            }
            assertIsCluster(s, lines.subList(2, 92), facets);
        }
    }

    @Test
    void objHoldsEachTranslateWithOutwardFacets() {
        for (Solution s : solutions()) {
            String obj = Cluster.obj(new Entry("p", s));
            assertEquals(15, records(obj, "o ").stream().distinct().count());
            assertIsCluster(
                    s,
                    records(obj, "v "),
                    records(obj, "f ").stream().map(f -> indices(f, 1)).toList());
        }
    }

    @Test
    void aNameCannotAddRecords() {
        String obj = Cluster.obj(new Entry("a\nv 0 0 0\rmtllib b\\", Packings.OCTAHEDRON));
        assertEquals(
                List.of("# a?v 0 0 0?mtllib b\\ and 14 neighbours", "o centre"),
                obj.lines().limit(2).toList());
    }

    private static List<Solution> solutions() {
        Polyhedron tiny = Packings.image(v -> v.scale(Packings.tenTo(-50).divide(Real.of(7))));
        return List.of(Packings.OCTAHEDRON, Packings.NEEDLE, Packings.solve(tiny, Aim.EXACT));
    }

    /** Errors are measured in the lattice's own coordinates, which magnify those across a needle. */
    private static void assertIsCluster(Solution s, List<String> rows, List<int[]> facets) {
        List<Vec> vertices = rows.stream()
                .map(row -> Vec.of(Arrays.stream(row.split(" "))
                        .map(x -> Real.of(new BigDecimal(x)))
                        .toList()))
                .toList();
        assertEquals(90, vertices.size());
        assertEquals(120, facets.size());
        for (int body = 0; body < 15; body++) {
            Polyhedron solid = new Polyhedron(vertices, facets.subList(8 * body, 8 * body + 8));
            assertEquals(1, solid.volume().divide(s.polytope().volume()).doubleValue(), 1e-12);
            Vec u = body == 0 ? Vec.ZERO : s.contacts().get(body - 1);
            for (int f = 0; f < 8; f++) {
                Vec error = solid.corner(f, 0)
                        .subtract(s.polytope().corner(f, 0))
                        .subtract(s.basis().at(u));
                for (double x : Floats.of(s.basis().inverse().at(error))) assertEquals(0, x, 1e-12);
            }
        }
    }

    private static List<String> records(String obj, String prefix) {
        return obj.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(2))
                .toList();
    }

    private static int[] indices(String row, int first) {
        return Arrays.stream(row.split(" "))
                .mapToInt(i -> Integer.parseInt(i) - first)
                .toArray();
    }
}
