package org.critlat.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.critlat.algebra.Fields;
import org.critlat.catalogue.BuiltIns;
import org.critlat.catalogue.PaperTable;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

class PaperComparisonTest {
    @Test
    void theComparisonIsExact() {
        PaperComparison close = PaperComparison.of(
                "octahedron", Real.of(18, 19).add(Real.of(1, 10).pow(100)));
        assertTrue(close.decimalAgrees());
        assertEquals("DIFFERS", PaperComparison.mark(new JsonObject().with("printed", close.facts())));
        assertTrue(PaperComparison.summary(List.of(close), 1).contains("is not 18/19.\n0 of 1"));
    }

    @Test
    void aDecimalMayBeCutOffButNotWrong() {
        assertTrue(PaperComparison.of("tetrahedron", Real.of(18, 49)).decimalAgrees());
        Real density = PaperTable.row(
                        "snub-cube", Fields.of(BuiltIns.load("snub-cube").polytope()))
                .density();
        PaperComparison snub = PaperComparison.of("snub-cube", density);
        assertTrue(snub.formAgrees());
        assertFalse(snub.decimalAgrees());
    }
}
