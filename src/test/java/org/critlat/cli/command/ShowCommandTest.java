package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.critlat.cli.Run;
import org.critlat.report.Version;
import org.junit.jupiter.api.Test;

class ShowCommandTest {
    private static final String CORNER = "A corner\n0 0 0\n1/2 0 0\n0 sqrt(2) 0\n0 0 3\n0 0 1\n";

    @Test
    void jsonHasTheVerticesFacetsAndVolume() throws IOException {
        JsonNode row =
                Run.fed(CORNER, "show", "-", "--json", "--digits", 3).exits(0).object();
        assertEquals("vertices", row.get("format").asText());
        assertEquals(
                "[[0,0,0],[0,0,3],[0,sqrt(2),0],[1/2,0,0]]",
                row.at("/vertices/exact").toString().replace("\"", ""));
        assertEquals("1.41", row.at("/vertices/decimal/2/1").asText());
        assertEquals("[[0,1,2],[0,2,3],[0,3,1],[1,3,2]]", row.get("facets").toString());
        assertEquals("sqrt(2)/4", row.at("/volume/exact").asText());
    }

    @Test
    void theTextIsAFileOfTheSameBody() throws IOException {
        for (Run first : List.of(Run.of("show", "snub-cube"), Run.fed(Run.ROUNDED_TETRAHEDRON, "show", "-"))) {
            Run again = Run.fed(first.exits(0).out(), "show", "-").exits(0);
            assertEquals(
                    first.out().lines().skip(1).toList(),
                    again.out().lines().skip(1).toList());
            assertEquals(first.out().contains("rounded"), again.out().contains("rounded"));
            assertEquals("", again.err());
        }
    }

    @Test
    void aRowHasItsWarningsAndTheVersion() throws IOException {
        for (Run run : List.of(
                Run.fed(CORNER, "show", "-", "--json"),
                Run.fed(Run.ROUNDED_TETRAHEDRON, "solve", "-", "--json"),
                Run.fed("Cubes\n2 0 0\n0 2 0\n0 0 2", "check", "cube", "-", "--json"))) {
            JsonNode row = run.exits(0).object();
            assertEquals(Version.CURRENT, row.get("version").asText());
            assertFalse(row.get("warnings").isEmpty(), run.out());
            for (JsonNode warning : row.get("warnings")) run.warns(warning.asText());
        }
    }

    @Test
    void rowsWithoutWarningsHaveAnEmptyList() throws IOException {
        for (Run run : List.of(
                Run.of("list", "--json"),
                Run.of("show", "cube", "no-such-solid", "--json"),
                Run.fed("{}", "verify", "-", "--json"))) {
            assertFalse(run.objects().isEmpty());
            for (JsonNode row : run.objects()) {
                assertTrue(row.get("warnings").isArray() && row.get("warnings").isEmpty(), row.toString());
                assertEquals(Version.CURRENT, row.get("version").asText());
            }
        }
    }
}
