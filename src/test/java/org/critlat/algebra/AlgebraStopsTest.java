package org.critlat.algebra;

import static org.critlat.kernel.work.Metered.assertStopsMidway;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

/** Each case does its work in machine words or in a library, where the arithmetic of reals charges next to nothing. */
class AlgebraStopsTest {
    private final Random random = new Random(1);

    private Polynomial monic(int degree) {
        List<Real> c =
                new ArrayList<>(random.longs(degree, -9, 10).mapToObj(Real::of).toList());
        c.add(Real.ONE);
        return new Polynomial(c);
    }

    private List<BigInteger> integers(int count, int bits) {
        return Stream.generate(() -> new BigInteger(bits, random).setBit(0))
                .limit(count)
                .toList();
    }

    @Test
    void aGcdModuloOnePrime() {
        Polynomial a = monic(2000);
        Polynomial b = monic(2000);
        assertStopsMidway(() -> Gcd.of(a, b));
    }

    @Test
    void degreePatterns() {
        Polynomial p = monic(200);
        assertStopsMidway(() -> DegreePatterns.of(p, Field.Q));
    }

    @Test
    void theSubsetsOfModularFactors() {
        Polynomial p = RationalFactorsTest.ofSumOfSquareRoots(2, 3, 5, 7, 11);
        long prime = DegreePatterns.of(p, Field.Q).bestPrime();
        assertStopsMidway(() -> RationalFactors.of(p, prime));
    }

    @Test
    void aResultantInsideRings() {
        assertStopsMidway(() -> RingsCalls.resultant(integers(9, 5000), integers(9, 5000)));
    }

    @Test
    void squareFactors() {
        List<Real> numbers = List.of(Real.of(integers(1, 20_000).get(0)));
        assertStopsMidway(() -> Radicand.outside(numbers));
    }

    @Test
    void interpolation() {
        List<Real> nodes = IntStream.range(0, 1000).mapToObj(Real::of).toList();
        List<Polynomial> values = nodes.stream().map(s -> monic(1)).toList();
        assertStopsMidway(() -> Interpolation.of(nodes, values));
    }
}
