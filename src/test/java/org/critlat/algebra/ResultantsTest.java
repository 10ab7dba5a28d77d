package org.critlat.algebra;

import static org.critlat.algebra.TowerTest.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;

/** Most of these are calls that Symja gets wrong without the guard. */
class ResultantsTest {
    private static final Multivariate X = Multivariate.variable(0);
    private static final Multivariate Y = Multivariate.variable(1);
    private static final Multivariate Z = Multivariate.variable(2);

    private static List<BigInteger> integers(long... coefficients) {
        return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList();
    }

    private static Multivariate resultant(Multivariate a, Multivariate b, int variable) {
        return Resultants.of(a, b, variable, Job.unlimited());
    }

    private static void assertAgreesWithRings(List<BigInteger> a, List<BigInteger> b) {
        assertEquals(
                UnivariateResultants.Resultant(inRings(a), inRings(b)).toString(),
                Symja.resultant(a, b).toString(),
                () -> a + " " + b);
    }

    private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings(List<BigInteger> p) {
        return UnivariatePolynomial.create(
                Rings.Z,
                p.stream()
                        .map(c -> new cc.redberry.rings.bigint.BigInteger(c.toByteArray()))
                        .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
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

    @Test
    void longCoefficients() {
        Random random = new Random(2);
        for (int[] size : new int[][] {{2, 214}, {3, 142}, {4, 106}, {8, 51}, {4, 99}, {4, 600}}) {
            List<BigInteger> c = Stream.generate(() -> new BigInteger(size[1], random))
                    .map(n -> random.nextBoolean() ? n : n.negate())
                    .limit(2 * size[0] + 2)
                    .toList();
            assertAgreesWithRings(c.subList(0, size[0] + 1), c.subList(size[0] + 1, c.size()));
        }
    }

    @Test
    void sparsePolynomialsFromSeveralThreads() {
        Job.unlimited().withThreads(4).map("resultants", 3000, seed -> {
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
                Real.of(2, 3), five, tower.root(TowerTest.SNUB_CUBE, Real.ONE).add(five))) {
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
