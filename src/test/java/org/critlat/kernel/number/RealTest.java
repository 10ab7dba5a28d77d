package org.critlat.kernel.number;

import static org.critlat.kernel.number.Samples.GOLDEN;
import static org.critlat.kernel.number.Samples.decimal;
import static org.critlat.kernel.number.Samples.number;
import static org.critlat.kernel.number.Samples.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.Polynomials;
import org.junit.jupiter.api.Test;

class RealTest {
    private static void assertClose(BigDecimal expected, Real actual) {
        assertTrue(expected.subtract(decimal(actual)).abs().compareTo(new BigDecimal("1e-150")) < 0, actual::toString);
    }

    private static void assertLowestTerms(Real x) {
        BigInteger common = x.denominator();
        for (int k = 0; k < x.field().size(); k++) common = common.gcd(x.numerator(k));
        assertEquals(BigInteger.ONE, common);
        assertEquals(1, x.denominator().signum());
        assertTrue(x.isRational() || x.over(x.field()).degree() > 0);
    }

    @Property(tries = 400)
    void ringLaws(@ForAll Random random) {
        Field field = Samples.field(random);
        Real a = number(field, random);
        Real b = number(field, random);
        Real c = number(field, random);
        assertEquals(a.add(b), b.add(a));
        assertEquals(a.multiply(b), b.multiply(a));
        assertEquals(a.add(b).add(c), a.add(b.add(c)));
        assertEquals(a.multiply(b).multiply(c), a.multiply(b.multiply(c)));
        assertEquals(a.multiply(b.add(c)), a.multiply(b).add(a.multiply(c)));
        assertEquals(b, a.add(b).subtract(a));
        assertEquals(b.hashCode(), a.add(b).subtract(a).hashCode());
        assertEquals(Real.ZERO, a.subtract(a));
    }

    /** Long coordinates are multiplied in another way than short ones. */
    @Property(tries = 60)
    void aLongProductIsTheSumOfShortOnes(@ForAll Random random) {
        Field field = Samples.field(random);
        Real shift = Real.of(2).pow(2100);
        Real a = number(field, random);
        Real b = number(field, random);
        Real c = number(field, random);
        Real d = number(field, random);
        Polynomial product = Polynomials.product(Polynomial.of(a, b), Polynomial.of(c, d));
        assertEquals(product.evaluate(shift), a.add(b.multiply(shift)).multiply(c.add(d.multiply(shift))));
    }

    @Property(tries = 150)
    void divisionUndoesMultiplication(@ForAll Random random) {
        Field field = Samples.field(random);
        Real a = number(field, random);
        Real b = number(field, random);
        if (a.isZero()) {
            assertThrows(ArithmeticException.class, () -> b.divide(a));
        } else {
            Real inverse = a.pow(-1);
            assertLowestTerms(inverse);
            assertEquals(b, a.multiply(b).multiply(inverse));
        }
    }

    @Property(tries = 400)
    void arithmeticAgreesWithDecimals(@ForAll Random random) {
        Field field = Samples.field(random);
        Real a = number(field, random);
        Real b = number(field, random);
        assertClose(decimal(a).add(decimal(b)), a.add(b));
        assertClose(decimal(a).multiply(decimal(b)), a.multiply(b));
        assertClose(decimal(a).pow(3), a.pow(3));
        List.of(a, a.add(b), a.multiply(b), a.multiply(6)).forEach(RealTest::assertLowestTerms);
        assertEquals(decimal(a).compareTo(decimal(b)), a.compareTo(b));
        assertEquals(decimal(a).setScale(0, RoundingMode.FLOOR).toBigInteger(), a.floor());
    }

    @Property(tries = 400)
    void signsSurviveCancellation(@ForAll Random random) {
        Real x = number(Samples.field(random), random);
        BigDecimal near = decimal(x).setScale(random.nextInt(100), RoundingMode.HALF_UP);
        int sign = decimal(x).compareTo(near);
        assertEquals(sign, x.subtract(Real.of(near)).signum());
        assertEquals(-sign, Real.of(near).compareTo(x));
    }

    @Property(tries = 400)
    void intervalsAndEnclosuresAreTightAndHoldTheValue(@ForAll Random random) {
        Real whole = number(Samples.field(random), random);
        Real x = whole.subtract(Real.of(decimal(whole).setScale(random.nextInt(-80, 80), RoundingMode.DOWN)));
        BigDecimal value = decimal(x);
        Interval interval = x.interval();
        assertTrue(new BigDecimal(interval.lo()).compareTo(value) <= 0);
        assertTrue(new BigDecimal(interval.hi()).compareTo(value) >= 0);
        assertTrue(interval.hi() - interval.lo() <= 16 * Math.ulp(x.doubleValue()));
        assertEquals(value.doubleValue(), x.doubleValue(), 4 * Math.ulp(value.doubleValue()));
        for (int bits = 128; bits <= 512; bits *= 2) {
            Enclosure enclosure = x.enclose(bits);
            assertTrue(decimal(enclosure.lower()).compareTo(value) <= 0);
            assertTrue(decimal(enclosure.upper()).compareTo(value) >= 0);
            assertTrue(enclosure.widthBits() < x.bitLength() + 24);
        }
    }

    @Test
    void numbersBeyondTheRangeOfDoubles() {
        Real unit = GOLDEN.generator().subtract(Real.of(2));
        for (int exponent : new int[] {-5001, -501, 501, 5001}) {
            Real x = unit.pow(exponent);
            assertEquals(1, x.signum());
            assertEquals(-1, x.negate().signum());
            assertEquals(1, x.compareTo(x.multiply(unit)));
            assertEquals(exponent < 0 ? 1 : -1, x.compareTo(Real.ONE));
            assertFalse(x.interval().isNegative());
        }
        assertEquals(1, Real.of(new BigDecimal("1e-9000")).compareTo(Real.ZERO));
        assertEquals(-1, Real.of(new BigDecimal("-1e9000")).compareTo(Real.ZERO));
    }

    @Test
    void conversions() {
        assertEquals(Real.of(-3, 4), Real.of(6, -8));
        assertEquals(Real.of(1500), Real.of(new BigDecimal("1.5e3")));
        assertEquals(Real.of(3602879701896397L, 1L << 55), Real.exactly(0.1));
        assertEquals(0.1, Real.of(1, 10).doubleValue());
        assertEquals(Real.of(BigInteger.ONE.shiftLeft(63)), Real.of(Long.MIN_VALUE, -1));
        assertEquals(-2, Fractions.round(Real.of(-5, 2)).intValueExact());
        assertThrows(ArithmeticException.class, () -> Real.of(1, 0));
    }

    @Test
    void unrelatedFieldsAreOrderedButNeverMixed() {
        Real five = GOLDEN.generator();
        Real twin = Field.Q.extend(polynomial(-5, 0, 1), Real.of(2), Real.of(3)).generator();
        assertEquals(-1, five.compareTo(twin.add(Real.of(10).pow(-100))));
        assertThrows(ArithmeticException.class, () -> five.compareTo(twin));
        assertThrows(IllegalArgumentException.class, () -> five.add(twin));
        assertThrows(IllegalArgumentException.class, () -> five.multiply(twin));
    }

    @Test
    void aReduciblePolynomialNeverGivesAWrongAnswer() {
        Real two = Field.Q.extend(polynomial(-4, 0, 1), Real.ONE, Real.of(3)).generator();
        Real hiddenZero = two.subtract(Real.of(2));
        assertThrows(ArithmeticException.class, hiddenZero::signum);
        assertThrows(ArithmeticException.class, hiddenZero::inverse);
        assertEquals(1, two.subtract(Real.ONE).signum());
    }

    @Test
    void anExtensionNeedsExactlyOneRootInItsInterval() {
        Polynomial threeRoots = polynomial(1, -3, 0, 1);
        for (long[] ends : new long[][] {{-2, 2}, {0, 2}, {2, 3}, {2, 1}}) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> Field.Q.extend(threeRoots, Real.of(ends[0]), Real.of(ends[1])));
        }
        Polynomial foreign = Polynomial.of(GOLDEN.generator().negate(), Real.ZERO, Real.ONE);
        assertThrows(IllegalArgumentException.class, () -> Field.Q.extend(foreign, Real.ONE, Real.of(2)));
        assertThrows(IllegalArgumentException.class, () -> Field.Q.extend(polynomial(-1, 1), Real.ZERO, Real.of(2)));
    }

    @Property(tries = 100)
    void polynomialsAgreeWithTheirValues(@ForAll Random random) {
        Polynomial p = Polynomial.of(number(GOLDEN, random), number(GOLDEN, random), number(GOLDEN, random));
        Polynomial q = Polynomial.of(number(GOLDEN, random), number(GOLDEN, random), Real.ONE);
        Real x = number(Samples.SEXTIC, random);
        assertEquals(
                p.evaluate(x).multiply(q.evaluate(x)), Polynomials.product(p, q).evaluate(x));
        assertEquals(
                Polynomials.sum(Polynomials.product(p.derivative(), q), Polynomials.product(p, q.derivative())),
                Polynomials.product(p, q).derivative());
    }
}
