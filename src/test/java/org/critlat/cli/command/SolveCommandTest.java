package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.critlat.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    private static final String CUBE = "|x| <= 1\n|y| <= 1\n|z| <= 1\n";

    @TempDir
    Path folder;

    @Test
    void anExactResultHasAClosedFormAPolynomialAndFortyDigits() throws IOException {
        Run run = Run.of("solve", "octahedron", "--json").exits(0);
        JsonNode result = run.object();
        assertEquals("", run.err());
        assertEquals("optimal", result.get("status").textValue());
        assertEquals("18/19", result.at("/density/exact").textValue());
        assertEquals(
                "0.9473684210526315789473684210526315789474",
                result.at("/density/decimal").textValue());
        assertEquals("[\"-18\",\"19\"]", result.at("/density/minimalPolynomial").toString());
        assertEquals(14, result.get("contacts").intValue());
        assertEquals("III", result.at("/selection/case").textValue());
        assertEquals(7, result.at("/selection/facets").size());
        Run.fed(run.out(), "check", "octahedron", "-").exits(0).prints("octahedron: critical");
    }

    @Test
    void theBasisInTextCanBePastedIntoALatticeFile() {
        String text = Run.of("solve", "truncated-cube", "--digits", 5)
                .exits(0)
                .prints(" 0.97375\n")
                .out();
        String rows = text.substring(text.lastIndexOf("exactly") + "exactly".length(), text.indexOf("cell"));
        Run.fed(rows, "check", "truncated-cube", "-").exits(0);
    }

    @Test
    void aTableGivesTheDegreeOfAFormTooLongForItsRow() {
        Run.of("solve", "antiprism:4", "whitworth:1+1/3^90", "snub-cube")
                .exits(0)
                .prints("  algebraic of degree 10; --full shows it\n")
                .prints("  rational; --full shows it\n")
                .prints("  root(108*t^3 - 72*t^2 + 90*t - 79, ");
    }

    @Test
    void aNumericResultShowsNoMoreThanItKnows() throws IOException {
        JsonNode result = Run.of("solve", "octahedron", "--numeric", "--json", "--digits", 50)
                .exits(0)
                .object();
        assertEquals("numeric", result.get("status").textValue());
        assertEquals(1, result.get("density").size());
        assertTrue(result.at("/density/decimal").textValue().matches("0\\.947368421[01]"), result.toString());
        assertFalse(result.get("basis").has("exact"));
    }

    @Test
    void roundedInputIsBoundedAndSaysHowToGetMore() throws IOException {
        Run run = Run.fed(Run.ROUNDED_TETRAHEDRON, "solve", "-", "--json")
                .exits(0)
                .warns("look rounded")
                .warns("--exact");
        JsonNode density = run.object().get("density");
        BigDecimal lower = new BigDecimal(density.get("lower").textValue());
        BigDecimal upper = new BigDecimal(density.get("upper").textValue());
        BigDecimal truth = new BigDecimal("0.36734693877551020408");
        assertEquals("bounded", run.object().get("status").textValue());
        assertTrue(lower.compareTo(truth) < 0 && truth.compareTo(upper) < 0, run.out());
        assertTrue(upper.subtract(lower).doubleValue() <= 1e-6, run.out());
        assertFalse(density.has("exact"));
        assertEquals(
                "",
                Run.fed(Run.ROUNDED_TETRAHEDRON, "solve", "-", "--exact")
                        .exits(0)
                        .prints("18/49")
                        .err());
    }

    @Test
    void aTimeLimitGivesAWeakerResultAndCodeThree() throws IOException {
        JsonNode result = Run.of("solve", "octahedron", "--time-limit", "1e-9", "--json")
                .exits(3)
                .warns("time limit")
                .object();
        assertEquals("bounded", result.get("status").textValue());
        assertTrue(new BigDecimal(result.at("/density/upper").textValue()).doubleValue() >= 18.0 / 19);
        assertTrue(result.get("message").textValue().contains("time limit"));
    }

    @Test
    void aBatchKeepsItsOrderCarriesOnAndIgnoresTheNumberOfThreads() throws IOException {
        Run run = Run.of("solve", "octahedron", "qube", "cube", "--json", "--threads", 3)
                .exits(2)
                .warns("did you mean cube");
        List<String> statuses = run.objects().stream()
                .map(o -> o.get("name").textValue() + " " + o.get("status").textValue())
                .toList();
        assertEquals(List.of("octahedron optimal", "qube error", "cube optimal"), statuses);
        assertEquals(run, Run.of("solve", "octahedron", "qube", "cube", "--json", "--threads", 1));
    }

    @Test
    void namesStayTextInEveryOutput() throws IOException {
        Path file = Files.writeString(folder.resolve("=1+1,\"\033[2J\nx"), CUBE);
        assertEquals(
                "name,status,density.decimal,density.exact,density.lower,density.upper,contacts,message\n"
                        + "\"'=1+1,\"\"?[2J?x\",optimal,1.00,1,,,26,\n",
                Run.of("solve", file, "--format", "CSV", "--digits", 3).exits(0).out());
        for (String format : List.of("text", "table", "json")) {
            Run run =
                    Run.of("solve", file, "missing\033[2J", "--format", format).exits(2);
            assertFalse(run.toString().contains("\033"), format);
        }
    }

    @Test
    void aMeshThatIsNotConvexNeedsTheHullOption() {
        String dented =
                "OFF\n5 6 0\n0 0 0\n4 0 0\n0 4 0\n0 0 4\n1 1 1\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 4\n3 2 3 4\n3 3 1 4\n";
        Run.fed(dented, "solve", "-").refuses("--hull");
        Run.fed(dented, "solve", "-", "--hull", "--numeric").exits(0).prints("0.3673469388");
    }

    @Test
    void eachFormatReachesItsWriter() throws IOException {
        Run.of("solve", "cube", "octahedron", "--format", "latex")
                .exits(0)
                .prints("\\frac{18}{19}")
                .prints("cube");
        assertTrue(Run.of("solve", "cube", "--format", "off").exits(0).out().startsWith("OFF\n"));
        Run.of("solve", "cube", "--format", "obj").exits(0).prints("\nv ");
        Run.of("solve", "cube", "--format", "gp").exits(0).prints("gp -q");
        Run.of("solve", "cube", "--explain").exits(0).prints("cube: optimal").prints("R1");
        Path page = folder.resolve("page.html");
        Run.of("solve", "cube", "octahedron", "--html", page).exits(0).prints("18/19");
        assertTrue(Files.readString(page).contains("octahedron"));
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() {
        Run.of("solve", "cube", "--numeric", "--exact").refuses("--exact");
        Run.of("solve", "cube", "--numeric", "--certificate", folder).refuses("proves nothing");
        Run.of("solve", "cube", "--json", "--format", "csv").refuses("--json");
        Run.of("solve", "cube", "--json", "--explain").refuses("--explain");
        Run.of("solve", "cube", "cube", "--format", "off").refuses("one polytope");
        Run.of("solve", "-", "-").refuses("only once");
    }
}
