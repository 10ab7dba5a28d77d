package org.critlat.kernel.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.Jobs;
import org.critlat.kernel.work.Meter;
import org.junit.jupiter.api.Test;

class IntegersTest {
    /** Half of these are long runs of equal bits, which test the carries. */
    static BigInteger integer(Random random, int bits) {
        BigInteger n = new BigInteger(random.nextInt(bits + 1), random);
        if (random.nextBoolean()) {
            n = BigInteger.ZERO;
            for (int k = 0; k < 3; k++)
                n = BigInteger.ONE.shiftLeft(random.nextInt(bits)).subtract(n);
        }
        return random.nextBoolean() ? n : n.negate();
    }

    @Property(tries = 5000)
    void gcdAgreesWithTheJdk(@ForAll Random random) {
        int bits = 1 << (4 + random.nextInt(7));
        BigInteger shared = integer(random, bits);
        BigInteger a = integer(random, bits).multiply(shared);
        BigInteger b = integer(random, bits).multiply(shared).add(random.nextBoolean() ? a : BigInteger.ZERO);
        assertEquals(a.gcd(b), Integers.gcd(a, b));
    }

    @Test
    void gcdAtTheBoundariesOfWords() {
        for (int i = 0; i < 200; i++) {
            for (int j = 0; j < 200; j++) {
                BigInteger a = BigInteger.ONE.shiftLeft(i);
                BigInteger b = BigInteger.ONE.shiftLeft(j).subtract(BigInteger.ONE);
                assertEquals(a.gcd(b.not()), Integers.gcd(a.negate(), b.not()));
                assertEquals(a.subtract(BigInteger.ONE).gcd(b), Integers.gcd(a.subtract(BigInteger.ONE), b));
            }
        }
    }

    @Test
    void multiplesAndFloors() {
        assertEquals(
                36,
                Integers.lcm(BigInteger.valueOf(-12), BigInteger.valueOf(18)).intValueExact());
        assertEquals(
                -4, Integers.floorDivide(BigInteger.valueOf(-7), BigInteger.TWO).intValueExact());
        assertEquals(
                3, Integers.floorDivide(BigInteger.valueOf(7), BigInteger.TWO).intValueExact());
    }

    @Test
    void aLongGcdLooksAtTheJobAsItGoes() {
        Random random = new Random(1);
        BigInteger x = new BigInteger(200_000, random);
        BigInteger y = new BigInteger(200_000, random);
        int[] looks = {0};
        Meter.run(Double.POSITIVE_INFINITY, Jobs.cancelledOnce(() -> ++looks[0] < 0), () -> Integers.gcd(x, y));
        assertTrue(looks[0] > 4, "looks: " + looks[0]);
    }
}
