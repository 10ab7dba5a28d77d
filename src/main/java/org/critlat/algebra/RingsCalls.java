package org.critlat.algebra;

import cc.redberry.rings.RationalReconstruction;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** What Rings does, all over the integers; a class of its own, so that Rings is loaded only when it is needed. */
final class RingsCalls {
    private RingsCalls() {}

    /** The irreducible factors, with integer coefficients, of a rational polynomial that has no repeated root. */
    static List<Polynomial> factors(Polynomial p) {
        List<Polynomial> factors = new ArrayList<>();
        for (var factor : UnivariateFactorization.FactorInZ(inRings(Polynomials.integers(p))).factors) {
            factors.add(new Polynomial(
                    factor.stream().map(c -> Real.of(fromRings(c))).toList()));
        }
        return factors;
    }

    /** The resultant of two integer polynomials of positive degree, constant first. */
    static BigInteger resultant(List<BigInteger> a, List<BigInteger> b) {
        return fromRings(
                UnivariateResultants.SubresultantPRS(inRings(a), inRings(b)).resultant());
    }

    /** The one short fraction that has this residue, if there is any. */
    static Optional<Real> fraction(BigInteger residue, BigInteger modulus) {
        return Optional.ofNullable(RationalReconstruction.reconstructFarey(inRings(residue), inRings(modulus)))
                .map(parts -> Real.of(fromRings(parts[0]), fromRings(parts[1])));
    }

    private static cc.redberry.rings.bigint.BigInteger inRings(BigInteger n) {
        return new cc.redberry.rings.bigint.BigInteger(n.toByteArray());
    }

    private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings(List<BigInteger> p) {
        return UnivariatePolynomial.create(
                Rings.Z, p.stream().map(RingsCalls::inRings).toArray(cc.redberry.rings.bigint.BigInteger[]::new));
    }

    private static BigInteger fromRings(cc.redberry.rings.bigint.BigInteger n) {
        return new BigInteger(n.toByteArray());
    }
}
