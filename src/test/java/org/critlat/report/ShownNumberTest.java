package org.critlat.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.junit.jupiter.api.Test;

class ShownNumberTest {
    @Test
    void boundsAreRoundedOutwards() {
        assertEquals(
                "{\"decimal\":\"0.166\",\"lower\":\"0.166\",\"upper\":\"0.334\"}\n",
                ShownNumber.bounded(Real.of(1, 6), Real.of(1, 3), new Precision(3, 3))
                        .json()
                        .json());
    }

    @Test
    void anEnclosureShowsOnlyDigitsThatItsWidthAllows() {
        assertEquals("0.904508", estimate("0.90450796", "0.9045088"));
        assertEquals("0.850000", estimate("0.8499999", "0.8500001"));
        assertEquals("0.99999999", estimate("0.999999985", "0.999999994"));
    }

    @Test
    void aDecimalLiesWithinItsOwnBounds() {
        assertEquals("0.9318142", estimate("0.931814159169", "0.931913"));
        assertEquals("0.9045085", estimate("0.90450846", "0.9045093"));
        Random random = new Random(19);
        for (int k = 0; k < 2000; k++) {
            Real lower = Real.of(random.nextLong(-1L << 50, 1L << 52), 1L << 50);
            Real upper = lower.add(
                    Real.of(random.nextInt(10), 1).multiply(Real.of(10).pow(-random.nextInt(16))));
            ShownNumber number =
                    ShownNumber.bounded(lower, upper, Precision.DEFAULT.withDigits(1 + random.nextInt(20)));
            BigDecimal decimal = new BigDecimal(number.decimal());
            assertTrue(
                    decimal.compareTo(new BigDecimal(number.lower())) >= 0
                            && decimal.compareTo(new BigDecimal(number.upper())) <= 0,
                    number.json().json());
        }
    }

    @Test
    void floatingPointNoiseReadsZeroOnEveryScale() {
        List<String> entries = List.of("2", "-1e-17", "0", "-3e-16", "0.002", "0", "0.5", "0", "3000");
        assertEquals(
                List.of(
                        List.of("2.00", "0.00000", "0"),
                        List.of("0.00", "0.00200", "0"),
                        List.of("0.50", "0.00000", "3000")),
                new ShownBasis(
                                Mat.ofEntries(entries.stream()
                                        .map(ShownNumberTest::number)
                                        .toList()),
                                false,
                                new Precision(3, 3))
                        .floating());
    }

    private static String estimate(String lower, String upper) {
        return ShownNumber.bounded(number(lower), number(upper), Precision.DEFAULT)
                .decimal();
    }

    private static Real number(String decimal) {
        return Real.of(new BigDecimal(decimal));
    }
}
