package org.critlat.kernel.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each operation is monotonic in each operand, so it is enough that the result holds its values at the ends. */
class IntervalTest {
    /** Some products underflow. */
    private static Interval interval(Random random) {
        int exponent = random.nextBoolean() ? 0 : random.nextInt(-600, 500);
        double a = Math.scalb(random.nextBoolean() ? random.nextGaussian() : random.nextInt(-2, 3), exponent);
        double b = Math.scalb(random.nextGaussian(), exponent);
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    private static Enclosure enclosure(Random random) {
        BigInteger a = IntegersTest.integer(random, 12);
        BigInteger b = IntegersTest.integer(random, 12);
        return new Enclosure(a.min(b), a.max(b), 8);
    }

    private static void assertHolds(Interval interval, BigDecimal value) {
        assertTrue(new BigDecimal(interval.lo()).compareTo(value) <= 0);
        assertTrue(new BigDecimal(interval.hi()).compareTo(value) >= 0);
    }

    private static void assertHolds(Enclosure enclosure, Real value) {
        assertTrue(value.subtract(enclosure.lower()).signum() >= 0);
        assertTrue(value.subtract(enclosure.upper()).signum() <= 0);
    }

    @Property(tries = 1000)
    void intervalsRoundOutward(@ForAll Random random) {
        Interval p = interval(random);
        Interval q = interval(random);
        for (BigDecimal x : List.of(new BigDecimal(p.lo()), new BigDecimal(p.hi()))) {
            assertHolds(p.negate(), x.negate());
            for (double end : new double[] {q.lo(), q.hi()}) {
                BigDecimal y = new BigDecimal(end);
                assertHolds(p.add(q), x.add(y));
                assertHolds(p.subtract(q), x.subtract(y));
                assertHolds(p.multiply(q), x.multiply(y));
                assertHolds(p.multiply(end), x.multiply(y));
            }
        }
    }

    @Property(tries = 1000)
    void enclosuresRoundOutward(@ForAll Random random) {
        Enclosure p = enclosure(random);
        Enclosure q = enclosure(random);
        for (Real x : List.of(p.lower(), p.upper())) {
            assertHolds(p.toInterval(), Samples.decimal(x));
            for (Real y : List.of(q.lower(), q.upper())) {
                assertHolds(p.add(q), x.add(y));
                assertHolds(p.multiply(q), x.multiply(y));
                if (q.knownSign() != 0) assertHolds(p.divide(q), x.divide(y));
            }
        }
    }

    @Property
    void theStepUpIsNeverLost(@ForAll Random random) {
        double x = Double.longBitsToDouble(random.nextLong());
        for (double y : new double[] {x, Math.scalb(1.0, Math.getExponent(x)), -Math.scalb(1.0, Math.getExponent(x))}) {
            assertTrue(!Double.isFinite(y) || Interval.up(y) >= Math.nextUp(y));
        }
    }

    @Test
    void anOverflowProvesNothingFalse() {
        Interval huge = Interval.of(1e300).multiply(1e300);
        assertFalse(huge.isNegative());
        assertEquals(0, huge.subtract(huge).knownSign());
        assertEquals(0, huge.multiply(Interval.ZERO).knownSign());
        assertEquals(0, huge.multiply(1e-300).subtract(Interval.of(1e301)).knownSign());
    }
}
