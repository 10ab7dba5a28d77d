package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.critlat.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key "critical" and the option --all, in each command that has them. */
class AllLatticesTest {
    private static final String TWO_CLASSES = "rhombic-triacontahedron";

    @TempDir
    Path folder;

    @Test
    void theNumberComesUnaskedAndTheLatticesOnRequest() throws IOException {
        Run.of("solve", "octahedron").exits(0).prints("8 critical lattices, all alike under the symmetries");
        JsonNode row = Run.of("solve", "octahedron", "--json").object();
        assertEquals("finite", row.at("/critical/kind").asText());
        assertEquals(8, row.at("/critical/count").intValue());
        assertEquals(8, row.at("/critical/classes/0/lattices").intValue());
        assertEquals(14, row.at("/critical/classes/0/contacts").intValue());
        assertEquals(row.get("basis"), row.at("/critical/classes/0/basis"));
        assertFalse(row.get("critical").has("lattices"));

        JsonNode all = Run.of("solve", "octahedron", "--json", "--all").object();
        assertEquals(8, all.at("/critical/lattices").size());
        for (JsonNode basis : all.at("/critical/lattices"))
            Run.fed(basis.toString(), "check", "octahedron", "-").exits(0);
        assertEquals(
                "", Run.fed(all.toString(), "check", "octahedron", "-").exits(0).err());
        Run.of("solve", "octahedron", "--all").prints("no. 8 ");
    }

    @Test
    void aSegmentComesOnlyOnRequestAndVerifyConfirmsIt() throws IOException {
        Path proof = folder.resolve("proof.json");
        assertFalse(Run.of("solve", "prism:3", "--json", "--certificate", proof)
                .exits(0)
                .object()
                .has("critical"));
        assertEquals(
                "undecided",
                Run.of("verify", proof, "--json")
                        .exits(0)
                        .object()
                        .at("/critical/kind")
                        .asText());

        JsonNode critical = Run.of("solve", "prism:3", "--json", "--all", "--certificate", proof)
                .exits(0)
                .object()
                .get("critical");
        assertEquals("infinite", critical.get("kind").asText());
        assertEquals(2, critical.get("segment").size());
        for (JsonNode end : critical.get("segment"))
            Run.fed(end.toString(), "check", "prism:3", "-").exits(0);
        Run.of("verify", proof).exits(0).prints("infinitely many critical lattices");
    }

    @Test
    void verifyCountsFromACertificateOfAnEarlierRelease() throws IOException {
        JsonNode row = Run.of("verify", "certificates/" + TWO_CLASSES + ".json.gz", "--json")
                .exits(0)
                .object();
        assertEquals("{\"kind\":\"finite\",\"count\":25}", row.get("critical").toString());
    }

    @ParameterizedTest
    @CsvSource({"--bounds, bounded", "--numeric, numeric"})
    void aWeakerResultSaysThatItHasNoList(String option, String status) throws IOException {
        Run run = Run.of("solve", "octahedron", option, "--all", "--json").exits(0);
        run.warns("only a proved optimum has a list of critical lattices, and this result is " + status);
        assertFalse(run.object().has("critical"));
    }

    @Test
    void aTilingIsCriticalEvenBesideBoundsThatHaveNoList() {
        Run.fed("2 0 0\n0 2 0\n0 0 2\n", "check", "cube", "-", "--bounds", "--all")
                .exits(0)
                .warns("only a proved optimum");
    }

    @Test
    void anUndecidedListIsAShortfall() throws IOException {
        Run run = Run.of("solve", "cube", "--all", "--certificate-version", "1", "--json")
                .exits(3);
        assertEquals(
                "optimal",
                run.warns("the density is proved, but not the list")
                        .object()
                        .get("status")
                        .asText());
        assertEquals("undecided", run.object().at("/critical/kind").asText());
        assertTrue(run.object().at("/critical/message").asText().contains("version 3"));
    }

    @Test
    void eachClassHasAPoscarAndCheckTellsThemApart() throws IOException {
        assertEquals(
                9,
                Run.of("solve", TWO_CLASSES, "--format", "poscar")
                        .prints("class 1 of 2")
                        .out()
                        .lines()
                        .count());
        List<String> lines = Run.of("solve", TWO_CLASSES, "--format", "poscar", "--all")
                .out()
                .lines()
                .toList();
        assertEquals(18, lines.size());
        JsonNode classes = Run.of("solve", TWO_CLASSES, "--json").object().at("/critical/classes");
        for (int k = 0; k < 2; k++) {
            String poscar = String.join("\n", lines.subList(9 * k, 9 * k + 9));
            Run.fed(poscar, "check", TWO_CLASSES, "-").prints("critical (class " + (k + 1) + " of 2)");
            JsonNode verdict = Run.fed(classes.get(k).get("basis").toString(), "check", TWO_CLASSES, "-", "--json")
                    .exits(0)
                    .object();
            assertEquals(k, verdict.get("class").intValue());
            assertEquals(classes, verdict.at("/critical/classes"));
        }
    }

    /** The lattice is an image of Minkowski's under a symmetry, turned by the angle whose half has the tangent 1/100. */
    @Test
    void theTurnOfAHintLeadsToTheNearestLatticeOfTheList() throws IOException {
        for (JsonNode basis :
                Run.of("solve", "octahedron", "--all", "--json").object().at("/critical/lattices")) {
            StringBuilder turned = new StringBuilder();
            for (JsonNode row : basis.get("exact")) {
                turned.append("(9999*(%1$s) - 200*(%2$s))/10001, (200*(%1$s) + 9999*(%2$s))/10001, %3$s\n"
                        .formatted(
                                row.get(0).asText(),
                                row.get(1).asText(),
                                row.get(2).asText()));
            }
            Run.fed(turned.toString(), "check", "octahedron", "-").prints("turned by 1.146 degrees about (0, 0, -1)");
        }
    }

    @Test
    void rowsGetTheirCountsOnRequestAndASweepResumes() throws IOException {
        Run.of("solve", "cube", TWO_CLASSES, "--all")
                .exits(0)
                .prints(" infinite ")
                .prints(" 15 + 10 ");
        Path file = folder.resolve("rows.csv");
        Object[] sweep = {"sweep", "whitworth:s", "--vary", "s=1/4:3/4:2", "--all", "--output", file};
        Run.of(sweep).exits(0);
        List<String> rows = Files.readAllLines(file);
        assertTrue(rows.get(0).contains(",contacts,critical.kind,critical.count,"));
        assertTrue(rows.get(1).contains(",infinite,,") && rows.get(2).contains(",finite,6,"), rows.toString());
        Files.write(file, rows.subList(0, 2));
        Run.of(sweep).exits(0).warns("already holds 1 of the 2 rows");
        assertEquals(rows, Files.readAllLines(file));
        Run.of("plot", file, "--html", folder.resolve("plot.html")).exits(0);
    }
}
