package org.critlat.report.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.critlat.report.JsonObject;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void cellsAreReadBackAsTheyWere() {
        List<String> texts =
                List.of("", "plain", "a,b", "\"quoted\", twice\"\"", "=1+1", "x;-y", "-1 + sqrt(2)", "-0.5", "'tis");
        for (String text : texts) {
            String line = new Csv(List.of("status", "name", "message")).row(JsonObject.failure(text, "error", text));
            assertEquals(List.of("error", text, text), Csv.cells(line.substring(0, line.length() - 1), ','));
        }
    }

    @Test
    void noCellStartsAFormula() {
        for (String formula : List.of("=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\uFF1D1"))
            assertEquals("'" + formula + "\n", row(formula));
        assertEquals("?=1\n", row("\t=1"));
        assertEquals("\"a;'=1\"\n", row("a;=1"));
        assertEquals("snub-cube\n", row("snub-cube"));
    }

    @Test
    void separatorsAndQuotesAreQuoted() {
        assertEquals("\"root(t^2 - 2, 1.4)\"\n", row("root(t^2 - 2, 1.4)"));
        assertEquals("\"a \"\"b\"\"\"\n", row("a \"b\""));
        assertEquals("a??b\n", row("a\r\nb"));
    }

    private static String row(String name) {
        return new Csv(List.of("name")).row(new JsonObject().with("name", name));
    }
}
