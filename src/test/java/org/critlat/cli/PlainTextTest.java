package org.critlat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer sees by default, and where the rest is. */
class PlainTextTest {
    private static final String LONG_FRACTION = "whitworth:1+1/3^90";

    @TempDir
    Path folder;

    @Test
    void theDecimalComesFirstAndJargonIsLeftToExplain() {
        String text = Run.of("solve", "octahedron").exits(0).out();
        assertTrue(text.contains("  density   0.9473684210526315789473684210526315789474\n  exactly   18/19\n"), text);
        assertFalse(text.matches("(?s).*(tight|case|P - P).*"), text);
        Run.of("solve", "octahedron", "--explain").prints("case III").prints("these are the facets");
    }

    @Test
    void aLongFormIsSummedUpUnlessItIsAskedFor() throws IOException {
        Path proof = folder.resolve("p".repeat(120) + ".json");
        String exact = Run.of("solve", LONG_FRACTION, "--json", "--certificate", proof)
                .object()
                .at("/density/exact")
                .textValue();
        assertTrue(exact.length() > 160);
        assertShort(Run.of("solve", LONG_FRACTION).prints("rational; --full shows it"));
        assertShort(Run.of("solve", LONG_FRACTION, "cube").prints("rational; --full shows it"));
        assertShort(Run.of("verify", proof).prints("rational; --full shows it"));
        assertShort(Run.fed("1e400 0 0\n0 1e400 0\n0 0 1e-300", "check", LONG_FRACTION, "-")
                .exits(1));
        Run.of("solve", LONG_FRACTION, "--full").prints(exact);
        Run.of("solve", LONG_FRACTION, "cube", "--full").prints(exact);
        Run.of("verify", proof, "--full").prints(exact);
    }

    @Test
    void aBoundedDensityIsNotShownAUnitHigh() {
        // The optimum is 0.9473684..., and the middle of its bounds would round to 0.947369.
        String cut = "|x| <= 1.234567\n|y| <= 1.234567\n|z| <= 1.234567\n|x + y + z| <= 1.234567\n";
        Run.fed(cut, "solve", "-", "--exact", "--digits", 11).prints("density   0.94736842105\n");
        Run.fed(cut, "solve", "-")
                .prints("density   0.94736842105\n            between 0.947368421046 and 0.9473693\n");
    }

    @Test
    void resultsGiveTheReducedCell() throws IOException {
        JsonNode result =
                Run.of("solve", "tetrahedron", "--json", "--digits", 6).object();
        assertEquals("196/27", result.at("/determinant/exact").textValue());
        assertEquals(
                "{\"lengths\":[\"2.05480\",\"2.05480\",\"2.05480\"],\"angles\":[\"106.826\",\"106.826\",\"106.826\"]}",
                result.get("cell").toString());
        assertCell("1 1 0\n1 0 1\n-7 -5 0", "lengths 1.414214, 1.414214, 1.414214; angles 60, 60, 60 degrees");
        assertCell("2 0 0\n0 2 0\n1 1 1", "angles 109.4712, 109.4712, 109.4712 degrees");
        assertCell("2 0 0\n1 sqrt(3) 0\n2 0 5", "lengths 2, 2, 5; angles 90, 90, 120 degrees");
    }

    @Test
    void aPoscarComesBackWithinATolerance() throws IOException {
        Path named = Files.writeString(folder.resolve("Lattice=\"1\" xlo xhi"), "0 0 0\n1 0 0\n0 1 0\n0 0 1");
        Path needle = Files.writeString(folder.resolve("needle"), "0 0 0\n10^30 10^30 7\n0 1/10^9 0\n1 0 1");
        for (Object polytope : new Object[] {"dodecahedron", named, needle}) {
            String poscar =
                    Run.of("solve", polytope, "--format", "poscar").exits(0).out();
            Run.fed(poscar, "check", polytope, "-", "--tolerance", "1e-6").exits(0);
        }
        Run.of("check", "cube", "-", "--tolerance", "1").refuses("--tolerance");
    }

    @Test
    void boundsAreTightenedUntilTheyDecideATolerance() throws IOException {
        Path rounded = Files.writeString(folder.resolve("rounded"), Run.ROUNDED_TETRAHEDRON);
        String poscar = Run.of("solve", rounded, "--format", "poscar").out();
        Run.fed(poscar, "check", rounded, "-", "--tolerance", "1e-7").exits(0);
        Run.fed(poscar, "check", rounded, "-", "--tolerance", "1e-10").warns("may be near-critical");
    }

    @Test
    void whatAFormatCannotHoldIsSaid() {
        Run.of("solve", "superball:4", "--format", "gp").refuses("polytopes only");
    }

    @Test
    void aLongVertexIsBrokenAndNotRounded() {
        String needle = "0 0 0\n1 0 0\n0 1 0\n0 0 1/3^400";
        Run shown = Run.fed(needle, "show", "-");
        assertShort(shown);
        Run.fed(shown.out(), "show", "-", "--full")
                .prints("0, 0, 1/" + BigInteger.valueOf(3).pow(400) + "\n");
    }

    @Test
    void cellParametersAreJudgedInEveryOrientation() throws IOException {
        Run.fed("2 2 1.9 90 90 90", "check", "cube", "-").exits(1).prints("overlap (in every orientation");
        Run.fed("1 2 5 90 90 90", "check", "cube", "-").exits(1).prints("not-critical (in every orientation");
        Run.fed("1 2 4 90 90 90", "check", "cube", "-", "--tolerance", "1e-3").exits(3);
        Run.fed("2 2 2 90 90 90", "check", "cube", "-").exits(3).prints("critical when suitably turned, exactly");
        JsonNode result = Run.fed("2 2 2.8284 90 45 90", "check", "cube", "-", "--tolerance", "1e-4", "--json")
                .exits(0)
                .object();
        assertEquals("near-critical", result.get("verdict").textValue());
        assertEquals("turned", result.at("/hints/0/kind").textValue());
        assertFalse(result.has("witness") || result.get("basis").has("exact"));
    }

    @Test
    void pagesShowHintsAndFailedInputs() throws IOException {
        Path page = folder.resolve("page.html");
        Run.of("solve", "cube", "<b>ad", "--html", page).exits(2);
        String gallery = Files.readString(page);
        assertTrue(gallery.contains("1 input gave no result") && gallery.contains("<bdi>&lt;b&gt;ad</bdi>: no such"));
        Run.fed("1 0 0\n0 1 0\n0 0 1", "check", "cube", "-", "--html", page).exits(1);
        String claim = Files.readString(page);
        int hint = claim.indexOf("critical when scaled by 2, exactly");
        assertTrue(0 < hint && hint < claim.indexOf("<figure"));
    }

    private static void assertCell(String basis, String cell) {
        Run.fed(basis, "check", "cube", "-").prints(cell);
    }

    private static void assertShort(Run run) {
        assertTrue(run.out().lines().allMatch(line -> line.length() <= 160), run.out());
    }
}
