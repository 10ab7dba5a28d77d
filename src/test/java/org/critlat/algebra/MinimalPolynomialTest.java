package org.critlat.algebra;

import static org.critlat.algebra.TowerTest.SNUB_CUBE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

class MinimalPolynomialTest {
    private static void assertDegree(int degree, Real x) {
        Polynomial p =
                new Polynomial(MinimalPolynomial.of(x).stream().map(Real::of).toList());
        assertEquals(degree, p.degree());
        assertEquals(Real.ZERO, p.evaluate(x));
    }

    @Test
    void knownDensities() {
        assertEquals("[-18, 49]", MinimalPolynomial.of(Real.of(18, 49)).toString());
        assertEquals("[0, 1]", MinimalPolynomial.of(Real.ZERO).toString());
        Real y = new Tower().root(SNUB_CUBE, Real.ONE);
        Real density =
                Polynomial.of(Real.of(1, 2), Real.of(1, 6), Real.of(2, 3)).evaluate(y);
        assertEquals("[-79, 90, -72, 108]", MinimalPolynomial.of(density).toString());
    }

    @Test
    void aSparseNumberOfAHighTower() {
        Tower tower = new Tower(Field.Q, 160);
        Real x = tower.nthRoot(Real.of(2), 5);
        for (int prime : new int[] {2, 3}) tower.sqrt(Real.of(prime));
        for (int prime : new int[] {5, 7, 11})
            x = x.add(tower.sqrt(Real.of(prime)).divide(Real.of(prime)));
        assertEquals(160, x.field().size());
        assertDegree(40, x);
    }

    @Test
    void anOcticWithLongCoefficients() {
        Random random = new Random(1);
        List<Real> c = new ArrayList<>();
        for (int i = 0; i <= 8; i++) c.add(Real.of(new BigInteger(300, random)).multiply(i == 0 ? -1 : 1));
        Real a = new Tower().root(new Polynomial(c), Real.ONE);
        assertDegree(8, new Polynomial(c.subList(1, 9)).evaluate(a.negate()).divide(c.get(0)));
    }
}
