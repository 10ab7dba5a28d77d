package org.critlat.report.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.critlat.report.JsonObject;
import org.junit.jupiter.api.Test;

class CsvTest {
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
