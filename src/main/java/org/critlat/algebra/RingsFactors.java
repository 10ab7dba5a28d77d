package org.critlat.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** Factoring over Q by Rings; a class of its own, so that Rings is loaded only when it is needed. */
final class RingsFactors {
    private RingsFactors() {}

    /** The irreducible factors, with integer coefficients, of a rational polynomial that has no repeated root. */
    static List<Polynomial> of(Polynomial p) {
        BigInteger[] integers = Polynomials.primitive(p).coefficients().stream()
                .map(c -> new BigInteger(c.numerator(0).toByteArray()))
                .toArray(BigInteger[]::new);
        List<Polynomial> factors = new ArrayList<>();
        for (UnivariatePolynomial<BigInteger> factor :
                UnivariateFactorization.FactorInZ(UnivariatePolynomial.create(Rings.Z, integers)).factors) {
            factors.add(new Polynomial(factor.stream()
                    .map(c -> Real.of(new java.math.BigInteger(c.toByteArray())))
                    .toList()));
        }
        return factors;
    }
}
