package org.critlat.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.junit.jupiter.api.Test;

class PrecisionTest {
    @Test
    void boundsAreRoundedOutwards() {
        assertEquals(
                "{\"decimal\":\"0.166\",\"lower\":\"0.166\",\"upper\":\"0.334\"}\n",
                new Precision(3, 3).density(Real.of(1, 6), Real.of(1, 3)).json());
    }

    @Test
    void anEnclosureShowsOnlyDigitsThatItsWidthAllows() {
        assertEquals("0.904508", Precision.DEFAULT.estimate(number("0.90450846"), number("0.9045093")));
        assertEquals("0.850000", Precision.DEFAULT.estimate(number("0.8499999"), number("0.8500001")));
        assertEquals("0.99999999", Precision.DEFAULT.estimate(number("0.999999985"), number("0.999999994")));
    }

    @Test
    void floatingPointNoiseReadsZeroOnEveryScale() {
        List<String> entries = List.of("2", "-1e-17", "0", "-3e-16", "0.002", "0", "0.5", "0", "3000");
        assertEquals(
                List.of(
                        List.of("2.00", "0.00000", "0"),
                        List.of("0.00", "0.00200", "0"),
                        List.of("0.50", "0.00000", "3000")),
                new Precision(3, 3)
                        .floating(Mat.ofEntries(
                                entries.stream().map(PrecisionTest::number).toList())));
    }

    private static Real number(String decimal) {
        return Real.of(new BigDecimal(decimal));
    }
}
