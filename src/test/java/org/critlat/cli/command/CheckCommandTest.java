package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.critlat.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String CRITICAL = "2/3 2/3 2/3\n-1/3 -1 2/3\n-1 2/3 -1/3\n";
    private static final String FACE_CENTRED = "1 1 0\n1 0 1\n0 1 1\n";
    private static final String UNIT = "1 0 0\n0 1 0\n0 0 1\n";

    @TempDir
    Path folder;

    @Test
    void aCriticalLatticeGetsACertificateAndAPage() throws IOException {
        Path proof = folder.resolve("proof.json.gz");
        Path page = folder.resolve("page.html");
        JsonNode result = Run.fed(
                        CRITICAL, "check", "octahedron", "-", "--json", "--certificate", proof, "--html", page)
                .exits(0)
                .object();
        assertEquals("critical", result.get("verdict").textValue());
        assertEquals("optimal", result.get("status").textValue());
        assertEquals(result.get("density"), result.get("optimum"));
        assertEquals("0", result.get("gap").textValue());
        Run.of("verify", proof).exits(0).prints("18/19");
        assertTrue(Files.readString(page).contains("octahedron"));
    }

    @Test
    void aLooserLatticeIsShownADenserOne() throws IOException {
        Path proof = folder.resolve("proof.json");
        JsonNode result = Run.fed(FACE_CENTRED, "check", "octahedron", "-", "--json", "--certificate", proof)
                .exits(1)
                .warns("not written")
                .object();
        assertFalse(Files.exists(proof));
        assertEquals("not-critical", result.get("verdict").textValue());
        assertEquals("rejected", result.get("status").textValue());
        assertEquals("2/3", result.at("/density/exact").textValue());
        assertEquals("18/19", result.at("/optimum/exact").textValue());
        assertEquals("0.280702", result.get("gap").textValue());
        Run.fed(result.at("/optimumBasis/exact").toString(), "check", "octahedron", "-")
                .exits(0);
    }

    @Test
    void anOverlapHasAWitnessADepthAndAScaleThatIsRoundedUp() throws IOException {
        JsonNode result = Run.fed("2 0 0\n0 2 0\n6 0 3/2\n", "check", "cube", "-", "--json", "--digits", 4)
                .exits(1)
                .object();
        assertEquals("overlap", result.get("verdict").textValue());
        assertTrue(result.get("witness").toString().matches("\\[-3,0,1]|\\[3,0,-1]"), result.toString());
        assertEquals("0.2500", result.get("depth").textValue());
        assertEquals("1.334", result.get("scale").textValue());
        assertEquals("0.5625", result.get("scaledDensity").textValue());
        assertFalse(result.has("contacts"));
        assertEquals("1", result.at("/optimum/exact").textValue());
    }

    @Test
    void aRoundedLatticeLearnsHowCloseItIs() {
        Run.fed("1.999999 0 0\n0 2 0\n0 0 2\n", "check", "cube", "-")
                .exits(1)
                .prints("cube: overlap")
                .prints("by 1.00000050001 it just packs, with density 0.999999000000")
                .prints("within 0.000001 of the optimum");
    }

    @Test
    void anAdmissibleLatticeIsHalfAPackingLattice() throws IOException {
        Run.fed(UNIT, "check", "cube", "-").exits(1);
        Run.fed(UNIT, "check", "cube", "-", "--admissible").exits(0);
        Path shifted = Files.writeString(folder.resolve("shifted"), "|x - 5| <= 1\n|y| <= 1\n|z| <= 1\n");
        Run.fed(UNIT, "check", shifted, "-", "--admissible").exits(0);
        String text = Run.fed(UNIT, "check", "octahedron", "-", "--admissible")
                .exits(1)
                .out();
        Run.fed(
                        text.substring(text.lastIndexOf("denser") + "denser".length()),
                        "check",
                        "octahedron",
                        "-",
                        "--admissible")
                .exits(0);
        Run.fed(UNIT, "check", "tetrahedron", "-", "--admissible").refuses("symmetric");
    }

    @Test
    void outOfTimeTheVerdictIsUndecidedAndTheGapIsWhatWasProved() throws IOException {
        JsonNode result = Run.fed(
                        CRITICAL,
                        "check",
                        "octahedron",
                        "-",
                        "--json",
                        "--time-limit",
                        "1e-9",
                        "--certificate-version",
                        "1")
                .exits(3)
                .object();
        assertEquals("undecided", result.get("verdict").textValue());
        assertEquals("packing", result.get("status").textValue());
        assertEquals("0.0526316", result.get("gap").textValue());
    }

    @Test
    void badInputIsAnError() throws IOException {
        Run.fed("1 0 0\n0 1 0\n1 1 0\n", "check", "cube", "-").refuses("singular");
        Run.of("check", "-", "-").refuses("only once");
        Files.createFile(folder.resolve("a"));
        Files.createFile(folder.resolve("b"));
        Run.fed(UNIT, "check", folder, "-").refuses("one polytope");
        assertEquals(
                "error",
                Run.of("check", "cube", "missing", "--json")
                        .exits(2)
                        .object()
                        .get("status")
                        .textValue());
    }
}
