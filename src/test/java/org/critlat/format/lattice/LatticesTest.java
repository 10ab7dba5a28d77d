package org.critlat.format.lattice;

import static org.critlat.format.Reading.assertRefused;
import static org.critlat.format.Reading.bytes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import org.critlat.algebra.Fields;
import org.critlat.catalogue.BuiltIns;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatticesTest {
    private static LatticeInput lattice(String text) {
        return Lattices.parse("lattice", bytes(text), Field.Q);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 0 0\n1/2 -1 0\n0 0 3",
                "\uFEFFx;y;z\r\n2;0;0\r\n0,5;−1;0\r\n0;0;3\r\n",
                "{{2, 0, 0}, {1/2, -1, 0}, {0, 0, Sqrt[9]}}",
                "[[2, 0, 0], [0.5, -1, 0], [0, 0, 3]]",
                ">> B\n\nB =\n\n   1.0e+01 *\n\n 0.2 0 0\n 0.05 -0.1 0\n 0 0 0.3",
                "array([[ 2. , 0. , 0. ],\n [ 0.5, -1. , 0. ],\n [ 0. , 0. , 3. ]], dtype=float32)",
                "3×3 Matrix{Rational{Int64}}:\n 2//1 0//1 0//1\n 1//2 -1//1 0//1\n 0//1 0//1 3//1",
                "     [,1] [,2] [,3]\n[1,]  2.0    0    0\n[2,]  0.5   -1    0\n[3,]  0.0    0    3",
                "matrix(c(2, 0.5, 0, 0, -1, 0, 0, 0, 3), nrow = 3)",
                "sage: B\n[  2   0   0]\n[1/2  -1   0]\n[  0   0   3]",
                "     0    1    2\n0  2.0  0.0  0.0\n1  0.5 -1.0  0.0\n2  0.0  0.0  3.0",
                "Out[2]= {{2, 0, 0}, {0.5`, -1, 0}, {0, 0, Root[-9 + #1^2 &, 2, 0]}}",
                "{\"basis\": {\"decimal\": [], \"exact\": [[\"2\", \"0\", \"0\"], [\"1/2\", \"-1\", \"0\"], [\"0\", \"0\", \"3\"]]}}"
            })
    void rowsAreBasisVectors(String text) {
        Mat basis = new Mat(Vec.of(2, 0, 0), new Vec(Real.of(1, 2), Real.of(-1), Real.ZERO), Vec.of(0, 0, 3));
        assertEquals(basis, lattice(text).basis());
    }

    @Test
    void longDecimalsAreRounded() {
        assertTrue(lattice("1.414214 0 0\n0 1 0\n0 0 1").rounded());
    }

    @Test
    void entriesJoinTheFieldOfThePolytope() {
        Field golden = Fields.of(BuiltIns.load("dodecahedron").polytope());
        Mat basis = Lattices.parse("lattice", bytes("tau 0 0\n0 sqrt(20) 0\n0 0 sqrt(2)"), golden)
                .basis();
        assertSame(golden, Fields.of(basis.a()));
        assertSame(golden, Fields.of(basis.b()));
        assertSame(golden, Fields.of(basis).base());
    }

    @Test
    void onlyARegularBasisIsALattice() {
        assertRefused("this has 2", () -> lattice("1 0 0\n0 1 0"));
        assertRefused("singular", () -> lattice("1 tau 0\ntau tau+1 0\n0 0 1"));
        assertRefused("lattice, line 2", () -> lattice("1 0 0\n0 1\n0 0 1"));
        assertRefused("no such file", () -> Lattices.open("absent.lattice", InputStream.nullInputStream(), Field.Q));
    }
}
