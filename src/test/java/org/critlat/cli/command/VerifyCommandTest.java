package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.critlat.Certificate;
import org.critlat.Critlat;
import org.critlat.InvalidCertificateException;
import org.critlat.Polytope;
import org.critlat.cli.Run;
import org.critlat.kernel.verify.Forgery;
import org.critlat.kernel.verify.Inners;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
    @TempDir
    static Path folder;

    private static Path proof;

    @BeforeAll
    static void prove() {
        proof = folder.resolve("proof.json");
        Run.of("solve", "dodecahedron", "--certificate", proof).exits(0);
    }

    @Test
    void saysWhatIsProvedAndOnWhichLemmas() throws IOException {
        Run.of("verify", proof)
                .exits(0)
                .prints(": optimal")
                .prints("(5 + sqrt(5))/8")
                .prints("Lemma 2.2")
                .prints("Lemma 2.3");
        JsonNode result = Run.fed(Files.readString(proof), "verify", "-", "--json")
                .exits(0)
                .object();
        assertEquals("dodecahedron", result.get("name").textValue());
        assertEquals("standard input", result.get("file").textValue());
        assertEquals(2, result.get("lemmas").size());
    }

    @Test
    void theBodyIsDescribedAsShowAndSolveDescribeIt() throws IOException {
        JsonNode verified = Run.of("verify", proof, "--json").object();
        assertEquals(20, verified.get("vertexCount").intValue());
        assertFalse(verified.has("exponents") || verified.has("vertices"));
        assertEquals(
                Run.of("show", "dodecahedron", "--json").object().at("/vertices/decimal"),
                Run.of("verify", proof, "--json", "--full").object().at("/vertices/decimal"));
        Run.of("verify", "certificates/cube.json.gz", "--full")
                .prints("  vertices  -1, -1, -1\n            -1, -1, 1\n");
        assertEquals("50 - 22*sqrt(5)", verified.at("/volume/exact").textValue());
        assertEquals(Run.of("show", "dodecahedron", "--json").object().get("volume"), verified.get("volume"));
        assertEquals(
                Run.of("solve", "dodecahedron", "--json", "--numeric").object().get("volume"), verified.get("volume"));
    }

    /** By Gauss, the densest lattice packing of balls has the density pi / sqrt(18), and 12 contacts. */
    @Test
    void theShippedCertificateOfVersion2BoundsTheBall() throws IOException, InvalidCertificateException {
        Path file = Path.of("certificates/superball-2.json.gz");
        JsonNode ball = Run.of("verify", file, "--json").exits(0).object();
        assertEquals("[\"2\",\"2\"]", ball.get("exponents").toString());
        assertFalse(ball.has("vertexCount"));
        assertEquals(Run.of("show", "superball:2", "--json").object().get("volume"), ball.get("volume"));
        assertEquals(12, ball.get("contacts").intValue());
        assertEquals(2, ball.get("lemmas").size());
        double shortfall = Math.PI / Math.sqrt(18) - ball.at("/density/lower").asDouble();
        assertTrue(
                0 < shortfall && shortfall < 1e-10 && ball.at("/density/upper").asDouble() == 0.938);

        Polytope body = Critlat.verify(Certificate.read(file)).polytope();
        assertEquals("[2, 2]", body.exponents().toString());
        assertEquals(4 * Math.PI / 3, body.volumeBounds().get(1).doubleValue(), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void aBoundedResultHasTheContactsThatSolveGave(String version) {
        Path file = folder.resolve("bounded-" + version + ".json");
        Run.fed(Run.ROUNDED_TETRAHEDRON, "solve", "-", "--certificate", file, "--certificate-version", version)
                .prints("contacts  14, to within 1e-6");
        Run.of("verify", file).exits(0).prints("contacts  14, to within 1e-6 (counted in floating point");
    }

    @Test
    void aWeakerClaimKeepsItsWeakerStatus() throws IOException {
        Path weak = folder.resolve("weak.json");
        Run.of("solve", "octahedron", "--time-limit", "1e-9", "--certificate", weak, "--certificate-version", 1)
                .exits(3);
        Run.of("verify", weak).exits(0).prints(": bounded").prints(" and 1\n").prints("no lemma");
        assertFalse(Run.of("verify", weak, "--json").object().get("density").has("exact"));
    }

    @Test
    void everyFileIsTriedAndTheHighestCodeReturned() throws IOException {
        Path forged = Files.writeString(
                folder.resolve("forged.json"), Files.readString(proof).replace("0.9045084971", "0.9145084971"));
        Run.of("verify", forged, proof)
                .exits(1)
                .prints("forged.json: rejected (density")
                .prints("1 of 2 certificates accepted");
        List<JsonNode> results = Run.of("verify", "missing", forged, proof, "--json")
                .exits(2)
                .warns("no such file")
                .objects();
        assertEquals(
                List.of("error", "rejected", "optimal"),
                results.stream().map(r -> r.get("status").textValue()).toList());
    }

    @Test
    void checkingNothingOrRunningOutOfTimeIsNoSuccess() throws IOException {
        Run.of("verify", Files.createDirectory(folder.resolve("empty"))).refuses("no files");
        assertEquals(
                "",
                Run.of("verify", proof, "--time-limit", "1e-9")
                        .exits(3)
                        .warns("time limit")
                        .out());
    }

    /** The density is 1 / (2 (sqrt 2 + sqrt 3 + sqrt 5 + sqrt 7 + sqrt 11 + sqrt 13)). */
    @Test
    void aDensityWithoutAClosedFormIsEnclosed() throws IOException, InvalidCertificateException {
        Path file = Files.write(folder.resolve("hard.json"), Forgery.write(Inners.withoutClosedForm(), false));
        Run.of("verify", file)
                .exits(0)
                .prints("between 0.03344423503134491870285")
                .prints("out of reach");
        JsonNode density = Run.of("verify", file, "--json", "--digits", 12)
                .exits(0)
                .object()
                .get("density");
        assertEquals(
                "[\"0.0334442350313\",\"0.0334442350314\"]",
                density.get("enclosure").toString());
        assertFalse(density.has("exact"));
        assertEquals(
                0.0334442350313449,
                Critlat.verify(Certificate.read(file)).density().doubleValue(),
                1e-15);
    }

    @Test
    void aCurvedBodyIsNamed() throws IOException {
        Path file = Files.write(folder.resolve("curved.json"), Forgery.write(Inners.superball(), false));
        Run.of("verify", file)
                .exits(0)
                .prints("|x|^20 + |y|^20 + |z|^20 <= 1")
                .prints("7.91048055552")
                .prints("between 0.97 and 1");
    }

    @Test
    void theLimitOnWorkHasAFactor() throws IOException, InvalidCertificateException {
        Run.of("verify", proof, "--work", "1e-6").exits(1).prints("limit on work");
        Run.of("verify", proof, "--work", "0").refuses("positive number");
        byte[] bytes = Files.readAllBytes(proof);
        Certificate starved = Certificate.read(new ByteArrayInputStream(bytes), 1e-6);
        assertThrows(InvalidCertificateException.class, () -> Critlat.verify(starved));
        assertThrows(
                IllegalArgumentException.class, () -> Certificate.read(new ByteArrayInputStream(bytes), Double.NaN));
    }

    @Test
    void aLabelCannotForgeOutput() throws IOException {
        String forged = Files.readString(proof).replace("\"dodecahedron\"", "\"x\\n  density   1\\u001b[8m\"");
        Run.fed(forged, "verify", "-").exits(0).prints("x?  density   1?[8m (a label, not checked)");
    }

    @Test
    void loadsNeitherTheSolverNorItsAlgebraSystems() throws IOException, InterruptedException {
        List<String> command = Run.java("-verbose:class");
        command.addAll(List.of("verify", proof.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> loaded = process.inputReader().lines().toList();
        assertEquals(0, process.waitFor());
        assertTrue(loaded.stream().anyMatch(line -> line.contains(" org.critlat.kernel.verify.Checker ")));
        String foreign = ".* (org\\.matheclipse|cc\\.redberry|org\\.critlat\\.(search|exact|prove))\\..*";
        assertEquals(
                List.of(), loaded.stream().filter(line -> line.matches(foreign)).toList());
    }
}
