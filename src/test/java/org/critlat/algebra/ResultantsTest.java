package org.critlat.algebra;

import static org.critlat.algebra.TowerTest.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.critlat.Jobs;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Most of these are calls that Symja gets wrong without the guard. */
class ResultantsTest {
    private static final Multivariate X = Multivariate.variable(0);
    private static final Multivariate Y = Multivariate.variable(1);
    private static final Multivariate Z = Multivariate.variable(2);

    private static List<BigInteger> integers(long... coefficients) {
        return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList();
    }

    private static Multivariate resultant(Multivariate a, Multivariate b, int variable) {
        return Resultants.of(a, b, variable).polynomial();
    }

    private static void assertAgreesWithRings(List<BigInteger> a, List<BigInteger> b) {
        assertEquals(RingsCalls.resultant(a, b), Symja.resultant(a, b), () -> a + " " + b);
    }

    @Test
    void unequalDegrees() {
        assertEquals(
                1_000_001_000_001L,
                Symja.resultant(integers(1, 1, 1), integers(-1_000_000, 1)).longValueExact());
        assertEquals(9, Symja.resultant(integers(-2, 1), integers(1, 0, 0, 1)).intValueExact());
        Multivariate cubic = Multivariate.of(polynomial(1, 0, 0, 1), 0);
        Multivariate linear = Multivariate.of(polynomial(-2, 1), 0);
        assertEquals(Real.of(9), resultant(linear, cubic, 0).constant());
        assertEquals(Real.of(-9), resultant(cubic, linear, 0).constant());
    }

    /** The resultant of two products of linear factors is the product of the differences of their roots. */
    @ParameterizedTest
    @CsvSource({
        "2, 107, RINGS",
        "2, 98, SYMJA",
        "3, 48, RINGS",
        "4, 27, RINGS",
        "4, 23, SYMJA",
        "8, 7, RINGS",
        "4, 600, RINGS"
    })
    void longCoefficientsGoToRings(int degree, int bits, Resultants.Means means) {
        Random random = new Random(2);
        List<Real> roots = Stream.generate(() -> Real.of(new BigInteger(bits, random).setBit(bits - 1)))
                .distinct()
                .limit(2L * degree)
                .toList();
        Multivariate a = Multivariate.of(Real.ONE);
        Multivariate b = a;
        Real expected = Real.ONE;
        for (int i = 0; i < degree; i++) {
            a = a.multiply(X.subtract(Multivariate.of(roots.get(i))));
            b = b.multiply(X.subtract(Multivariate.of(roots.get(degree + i))));
            for (Real other : roots.subList(degree, 2 * degree))
                expected = expected.multiply(roots.get(i).subtract(other));
        }
        Resultants.Resultant resultant = Resultants.of(a, b, 0);
        assertEquals(expected, resultant.polynomial().constant());
        assertEquals(means, resultant.means());
    }

    @Test
    void sparsePolynomialsFromSeveralThreads() {
        Jobs.threaded(4).map("resultants", 3000, seed -> {
            Random random = new Random(seed * 7919L);
            List<List<BigInteger>> pair = new ArrayList<>();
            for (int k = 0; k < 2; k++) {
                long[] c = random.longs(2 + random.nextInt(4), -3, 4).toArray();
                for (int i = 0; i < c.length; i++) c[i] *= random.nextInt(2);
                if (c[c.length - 1] == 0) c[c.length - 1] = 2;
                pair.add(integers(c));
            }
            assertAgreesWithRings(pair.get(0), pair.get(1));
            return seed;
        });
    }

    /** Two quadratics in z have a resultant with a short formula; its coefficients here vanish at some nodes. */
    @Test
    void quadricsWithVariablesAndGenerators() {
        Tower tower = new Tower();
        Real five = tower.sqrt(Real.of(5));
        for (Real g : List.of(
                Real.of(2, 3),
                five,
                five.add(Real.of(10).pow(70)),
                tower.root(TowerTest.SNUB_CUBE, Real.ONE).add(five))) {
            Multivariate a = X.multiply(g);
            Multivariate b = Y.add(Multivariate.of(g.pow(2)));
            Multivariate c = X.multiply(Y).subtract(Multivariate.of(Real.of(7)));
            Multivariate d = Y.subtract(X);
            Multivariate e = Multivariate.of(g.inverse());
            Multivariate f = Y.multiply(Y).multiply(g).add(X);
            Multivariate outer = a.multiply(f).subtract(c.multiply(d));
            Multivariate expected = outer.multiply(outer)
                    .subtract(a.multiply(e)
                            .subtract(b.multiply(d))
                            .multiply(b.multiply(f).subtract(c.multiply(e))));
            Multivariate first = a.multiply(Z).add(b).multiply(Z).add(c);
            Multivariate second = d.multiply(Z).add(e).multiply(Z).add(f);
            assertEquals(expected.terms(), resultant(first, second, 2).terms());
        }
    }
}
