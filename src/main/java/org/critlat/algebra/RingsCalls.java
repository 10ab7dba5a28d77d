package org.critlat.algebra;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.List;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * What Rings does, all over the integers; a class of its own, so that Rings is loaded only when it is needed. Rings
 * knows nothing of the {@link Meter}, so each call is either short or charges it through a ring of ours.
 */
final class RingsCalls {
    /** A monic irreducible factor of f modulo a prime, and the inverse of f / factor modulo both. */
    record ModularFactor(Polynomial factor, Polynomial inverse) {}

    private static final Ring<cc.redberry.rings.bigint.BigInteger> METERED = meteredIntegers();

    private RingsCalls() {}

    /** The factors of an integer polynomial that keeps its degree, and has no repeated root, modulo the prime. */
    static List<ModularFactor> factorsModulo(Polynomial f, PrimeField mod) {
        Meter.charge(20L * f.degree() * f.degree() * f.degree());
        UnivariatePolynomialZp64 image = UnivariatePolynomialZp64.create(
                mod.prime(),
                f.coefficients().stream()
                        .mapToLong(c -> mod.image(c.numerator(0)))
                        .toArray());
        // Rings is randomized; the order must not be.
        return UnivariateFactorization.FactorSquareFreeInGF(image.clone().monic()).factors.stream()
                .sorted()
                .map(factor -> {
                    UnivariatePolynomialZp64 rest = UnivariateDivision.quotient(image, factor, true);
                    UnivariatePolynomialZp64[] bezout = UnivariateGCD.PolynomialExtendedGCD(rest, factor);
                    return new ModularFactor(fromRings(factor), fromRings(bezout[1].divide(bezout[0].cc())));
                })
                .toList();
    }

    /** The resultant of two integer polynomials of positive degree, constant first. */
    static BigInteger resultant(List<BigInteger> a, List<BigInteger> b) {
        return fromRings(
                UnivariateResultants.SubresultantPRS(inRings(a), inRings(b)).resultant());
    }

    /** Rings' integers, with each operation on two of them charged as a product.  */
    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    private static Ring<cc.redberry.rings.bigint.BigInteger> meteredIntegers() {
        InvocationHandler handler = (ring, method, operands) -> {
            if (method.getName().equals("equals")) return ring == operands[0];
            if (operands != null
                    && operands.length == 2
                    && operands[0] instanceof cc.redberry.rings.bigint.BigInteger a
                    && operands[1] instanceof cc.redberry.rings.bigint.BigInteger b) {
                Meter.charge(1, a.bitLength(), b.bitLength());
            }
            return method.invoke(Rings.Z, operands);
        };
        return (Ring<cc.redberry.rings.bigint.BigInteger>)
                Proxy.newProxyInstance(Ring.class.getClassLoader(), new Class<?>[] {Ring.class}, handler);
    }

    private static cc.redberry.rings.bigint.BigInteger inRings(BigInteger n) {
        return new cc.redberry.rings.bigint.BigInteger(n.toByteArray());
    }

    private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings(List<BigInteger> p) {
        return UnivariatePolynomial.create(
                METERED, p.stream().map(RingsCalls::inRings).toArray(cc.redberry.rings.bigint.BigInteger[]::new));
    }

    private static BigInteger fromRings(cc.redberry.rings.bigint.BigInteger n) {
        return new BigInteger(n.toByteArray());
    }

    private static Polynomial fromRings(UnivariatePolynomialZp64 p) {
        return new Polynomial(p.stream().mapToObj(Real::of).toList());
    }
}
