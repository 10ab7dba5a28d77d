package org.critlat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.critlat.certificate.Certificate;
import org.critlat.geometry.Mat;
import org.critlat.geometry.Vec;
import org.critlat.number.Field;
import org.critlat.number.Polynomial;
import org.critlat.number.Real;
import org.critlat.verify.Verified;
import org.critlat.work.Job;
import org.junit.jupiter.api.Test;

class AuditTest {
    @Test
    void aRationalDisguisedInAReducibleFieldIsReportedAsItIs() {
        Certificate cube = Fixtures.optimal(Fixtures.builtIn("cube")).certificate();
        Real four = Field.Q
                .extend(Polynomial.of(Real.of(-16), Real.ZERO, Real.ONE), Real.of(3), Real.of(5))
                .generator();
        Mat basis = new Mat(Vec.of(1, 0, 0).scale(four), Vec.of(0, 4, 0), Vec.of(0, 0, 4));
        List<BigInteger> square = List.of(BigInteger.valueOf(-1), BigInteger.ZERO, BigInteger.valueOf(64));
        Certificate disguised = new Certificate(
                "",
                Certificate.Claim.PACKING,
                cube.polytope(),
                new Certificate.Density(four.divide(Real.of(32)), "0.1", square, null),
                new Certificate.Lattice(basis, Mat.IDENTITY, List.of()),
                null,
                cube.difference(),
                null);
        Verified verified = Audit.of(disguised, Job.unlimited());
        assertEquals(Real.of(1, 8), verified.density());
    }
}
