package org.critlat.report.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.critlat.Program;
import org.critlat.catalogue.Inputs;
import org.critlat.engine.Aim;
import org.critlat.engine.Solver;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.critlat.report.Entry;
import org.critlat.report.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GpScriptTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "cube, 1, 1.0000000000",
        "octahedron, 1, 0.9473684210",
        "dodecahedron, 2, 0.9045084971",
        "icosahedron, 6, 0.8363574453"
    })
    void trueResultsPass(String name, int degree, String density) throws Exception {
        Entry entry = Solved.exactly(name);
        assertEquals(degree, entry.solution().density().field().size());
        String script = GpScript.of(entry);
        assertTrue(script.lines().count() < 100);
        Program run = gp(script);
        assertEquals(0, run.exitCode(), run.output());
        assertTrue(run.output().startsWith("OK: the lattice packs P with density " + density), run.output());
        assertTrue(run.output().contains("Optimality was not rechecked"));
    }

    @Test
    void everyStatusHasALatticeThatPasses() throws Exception {
        for (Entry entry : Solved.ofEveryStatus()) {
            Program run = gp(GpScript.of(entry));
            assertEquals(0, run.exitCode(), run.output());
        }
    }

    /** Its Euclidean reduced basis is very skew as measured by the body. */
    @Test
    void aNeedlePasses() throws Exception {
        String points = "0,0,0\n7e-20,1e9,0\n2e-20,9e9,1\n1e-20,3e9,8";
        Polyhedron needle = Inputs.parse("needle", points.getBytes(StandardCharsets.UTF_8), false)
                .get(0)
                .load()
                .polytope();
        Program run = gp(GpScript.of(new Entry("needle", Solver.solve(needle, Aim.NUMERIC, Job.unlimited()))));
        assertTrue(run.output().startsWith("OK: the lattice packs P with density 0.36734693"), run.output());
    }

    /** All the claimed numbers agree with the shrunken lattice, so only the exact signs can tell. */
    @ParameterizedTest
    @ValueSource(strings = {"octahedron", "dodecahedron", "icosahedron"})
    void anOverlapFarBelowFloatingPointFails(String name) throws Exception {
        Entry entry = Solved.exactly(name);
        Real tiny = Real.of(10).pow(-60);
        Entry wider = Solved.unproved(entry, entry.solution().basis().scale(Real.ONE.add(tiny)));
        assertEquals(0, gp(GpScript.of(wider)).exitCode());
        String shrunk = "B *= 1 - 10^-60; density /= (1 - 10^-60)^3;";
        assertFails("not separated", spoiled(entry, shrunk));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "volume += 10^-50 | volume is wrong",
                "density += 10^-50 | density is wrong",
                "minimal += 1 | polynomial is wrong",
                "minimal *= 'x - 1 | polynomial is wrong",
                "digits30++ | digits are wrong",
                "digits30-- | digits are wrong",
                "B[3] = B[1] + B[2] | singular",
                "B[3] /= 2 | not separated",
                "M[1] *= 2; density /= 2 | changes the lattice",
                "M[1] *= 2; M[2] /= 2 | not integral",
                "N = [[0, 0, 0]] | direction is zero",
                "N = N[1..1] | not separated",
                "V = concat(V, [2 * V[1]]) | on no facet",
                "V[1] /= 2 | not on the boundary",
                "F = apply(Vecrev, F) | not on the boundary",
                "F = F[^1] | do not close up",
                "F = concat(F, F); volume *= 2 | facets overlap",
                "F = concat(F, apply(g -> apply(i -> i + #V, g), F)); V = concat(V, 2 * V); volume *= 9 | facets overlap",
                "adjoin([1, 0, -2], 2, 3) | no root",
                "volume = 1/0 | impossible inverse",
                "volume = (( | syntax error"
            })
    void eachFalseClaimFails(String change, String fault) throws Exception {
        assertFails(fault, spoiled(Solved.exactly("dodecahedron"), change + ";"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x\nquit(7)", "x\rquit(7)", "*/ quit(7) /*", "{\"\\", "@DATA@", "$1 é\u2028quit(7)"})
    void aNameStaysAComment(String name) throws Exception {
        Entry entry = Solved.exactly("octahedron");
        String script = GpScript.of(new Entry(name, entry.solution()));
        assertEquals(
                GpScript.of(entry).lines().skip(1).toList(),
                script.lines().skip(1).toList());
        assertEquals(0, gp(script).exitCode());
    }

    private static String spoiled(Entry entry, String statements) {
        String script = GpScript.of(entry);
        String changed = script.replace("\ncross(u, v) =", "\n" + statements + "\ncross(u, v) =");
        assertNotEquals(script, changed);
        return changed;
    }

    private void assertFails(String fault, String script) throws Exception {
        Program run = gp(script);
        assertEquals(1, run.exitCode(), run.output());
        assertTrue(run.output().contains(fault), run.output());
        assertFalse(run.output().contains("OK:"), run.output());
    }

    private Program gp(String script) throws Exception {
        Files.writeString(folder.resolve("result.gp"), script);
        return Program.run(folder, "gp", "-q", "-f", "result.gp");
    }
}
