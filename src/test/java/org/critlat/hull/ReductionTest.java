package org.critlat.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.algebra.Tower;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;

class ReductionTest {
    private static final Real ROOT = new Tower().nthRoot(Real.of(2), 3);

    /** Another basis of the same lattice, by shears of so many bits. */
    private static Mat skewed(Mat basis, int bits, Random random) {
        Mat m = basis;
        for (int k = 0; k < 6; k++) {
            m = new Mat(m.b(), m.c(), m.a().subtract(m.b().scale(Real.of(new BigInteger(bits, random)))));
        }
        return m;
    }

    /** Checks Minkowski's conditions, on more multiples than they need, and gives the squared lengths. */
    private static List<Real> minima(Mat basis) {
        Mat u = Reduction.of(basis);
        assertTrue(u.entries().stream().allMatch(Real::isInteger));
        assertEquals(Real.ONE, u.det().abs());
        Mat reduced = u.multiply(basis);
        List<Real> squares = reduced.rows().stream().map(v -> v.dot(v)).toList();
        for (int code = 1; code < 75; code++) {
            Vec v = reduced.at(Vec.of((code + 2) % 5 - 2, (code / 5 + 2) % 5 - 2, code / 25));
            for (int row = code < 5 ? 0 : code < 25 ? 1 : 2; row >= 0; row--) {
                assertTrue(v.dot(v).compareTo(squares.get(row)) >= 0);
            }
        }
        return squares;
    }

    @Property(tries = 60)
    void theMinimaDoNotDependOnTheBasis(@ForAll Random random) {
        Mat basis = Mat.IDENTITY.map(x -> ROOT.multiply(random.nextInt(-3, 4)).add(Real.of(random.nextInt(-3, 4))));
        if (basis.det().isZero()) basis = Mat.IDENTITY;
        Real needle = Real.of(10).pow(random.nextInt(3) * random.nextInt(-40, 40));
        basis = basis.multiply(new Mat(Vec.of(1, 2, 3).scale(needle), Vec.of(0, 1, 1), Vec.of(1, 0, 2)));
        assertEquals(minima(basis), minima(skewed(basis, 1 + random.nextInt(60), random)));
    }

    @Test
    void tiesAtAnyScale() {
        Mat faceCentred = new Mat(Vec.of(1, 1, 0), Vec.of(1, 0, 1), Vec.of(0, 1, 1));
        for (int exponent : new int[] {-1501, 1, 1501}) {
            Real scale = ROOT.multiply(Real.of(2).pow(exponent));
            Real square = scale.pow(2).multiply(2);
            assertEquals(List.of(square, square, square), minima(skewed(faceCentred.scale(scale), 30, new Random(1))));
        }
    }

    @Test
    void aSingularBasisIsRefused() {
        Mat flat = new Mat(Vec.of(1, 2, 3).scale(ROOT), Vec.of(4, 5, 6), Vec.of(7, 8, 9));
        for (Mat singular : List.of(flat, flat.scale(Real.ZERO), new Mat(flat.b(), flat.b(), flat.c()))) {
            assertThrows(IllegalArgumentException.class, () -> Reduction.of(singular));
        }
    }
}
