package org.critlat.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.certificate.Certificate;
import org.critlat.certificate.Certificate.Claim;
import org.critlat.certificate.Proof;
import org.critlat.geometry.Body;
import org.critlat.geometry.LatticePoints;
import org.critlat.geometry.Mat;
import org.critlat.number.Real;
import org.jspecify.annotations.Nullable;

/** Certificates for other lattices than the solver's, in which all is true except perhaps the claim. */
final class Rivals {
    private Rivals() {}

    static Body body(Certificate c) {
        return Shapes.difference(Shapes.polytope(c.polytope(), Forgery.JOB), c.difference(), Forgery.JOB);
    }

    static Mat shortBasis(Certificate c) {
        return c.lattice().reduction().multiply(c.lattice().basis());
    }

    /** The same claim and proof for a lattice that is larger by 1 part in 10^digits. */
    static Certificate enlarged(Certificate c, int digits) {
        Real factor = Real.ONE.add(Real.of(BigInteger.ONE, BigInteger.TEN.pow(digits)));
        return with(c, shortBasis(c).scale(factor), c.claim(), c.proof());
    }

    static Certificate with(Certificate c, Mat basis, Claim claim, @Nullable Proof proof) {
        Body body = body(c);
        Real density = c.polytope().volume().divide(basis.det().abs());
        String decimal = new BigDecimal(density.multiply(1000).floor(), 3).toPlainString();
        LatticePoints points = LatticePoints.of(body, basis.multiply(body.toFrame()));
        return new Certificate(
                c.name(),
                claim,
                c.polytope(),
                new Certificate.Density(density, decimal, MinimalPolynomial.of(density), null),
                new Certificate.Lattice(basis, Mat.IDENTITY, points.onBoundary()),
                null,
                c.difference(),
                proof);
    }
}
