package org.critlat.algebra;

import static org.critlat.algebra.TowerTest.decimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void keepsTrailingZerosAndNeverUsesAnExponent() {
        assertEquals("1." + "0".repeat(39), Decimals.round(Real.ONE, 40));
        assertEquals("0.9473684210526315789473684210526315789474", Decimals.round(Real.of(18, 19), 40));
        assertEquals("1.00", Decimals.round(decimal("0.9996"), 3));
        assertEquals("120000", Decimals.round(Real.of(123_456), 2));
        assertEquals("-0.0000000013", Decimals.round(decimal("-1.25e-9"), 2));
        assertEquals("0", Decimals.up(Real.ZERO, 5));
        assertThrows(AlgebraException.class, () -> Decimals.round(Real.ONE, 0));
    }

    @Test
    void decidesANumberThatAlmostIsADecimal() {
        Real tiny = new Tower().sqrt(Real.of(2)).subtract(Real.ONE).pow(400);
        assertEquals("0.999", Decimals.down(Real.ONE.subtract(tiny), 3));
        assertEquals("1.01", Decimals.up(Real.ONE.add(tiny), 3));
        assertEquals("0.12", Decimals.round(Real.of(1, 8).subtract(tiny), 2));
    }

    @Test
    void tenThousandDigits() {
        String digits = BigInteger.TEN.pow(2 * 9999).shiftLeft(1).sqrt().toString();
        assertEquals("1." + digits.substring(1), Decimals.down(new Tower().sqrt(Real.of(2)), 10_000));
    }

    @Property(tries = 300)
    void agreesWithBigDecimal(
            @ForAll long a, @ForAll @IntRange(min = 1) int b, @ForAll @IntRange(min = 1, max = 30) int digits) {
        for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.CEILING}) {
            BigDecimal expected = BigDecimal.valueOf(a).divide(BigDecimal.valueOf(b), new MathContext(digits, mode));
            assertEquals(0, expected.compareTo(Decimals.decimal(Real.of(a, b), digits, mode)));
        }
    }
}
