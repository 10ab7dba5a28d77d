package org.critlat.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

class SturmChainTest {
    /** Roots from -3 to 3, some of them repeated, and a factor that has none. */
    @Test
    void distinctRootsAreCountedOnBothSides() {
        Random random = new Random(19);
        for (int k = 0; k < 200; k++) {
            int[] roots = random.ints(random.nextInt(7), -3, 4).toArray();
            Polynomial p =
                    Polynomial.of(Real.of(3), Real.ONE, Real.ONE).multiply(Real.of(random.nextBoolean() ? 2 : -5));
            for (int root : roots) p = Polynomials.product(p, Polynomial.of(Real.of(-root), Real.ONE));
            int whole = random.nextInt(-4, 4);
            Real x = Real.of(2L * whole + 1, 2);
            SturmChain chain = new SturmChain(p);
            assertEquals(
                    IntStream.of(roots).distinct().filter(root -> root > whole).count(), chain.above(x));
            assertEquals(
                    IntStream.of(roots).distinct().filter(root -> root <= whole).count(), chain.upTo(x));
        }
    }
}
