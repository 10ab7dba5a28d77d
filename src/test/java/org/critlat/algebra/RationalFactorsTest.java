package org.critlat.algebra;

import static org.critlat.algebra.TowerTest.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

class RationalFactorsTest {
    private static Set<Polynomial> factors(Polynomial p) {
        return Set.copyOf(Factors.of(p, Field.Q));
    }

    private static Set<Polynomial> factorsByRings(Polynomial p) {
        var whole = UnivariatePolynomial.create(
                Rings.Z,
                p.coefficients().stream()
                        .map(c -> Rings.Z.parse(c.toString()))
                        .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
        return UnivariateFactorization.FactorInZ(whole).factors.stream()
                .map(f -> new Polynomial(f.stream()
                                .map(c -> Real.of(new BigInteger(c.toString())))
                                .toList())
                        .monic())
                // Rings leaves a power of x whole.
                .map(Gcd::squareFreePart)
                .collect(Collectors.toSet());
    }

    /** It is irreducible, but has only factors of degree 1 or 2 modulo every prime. */
    static Polynomial ofSumOfSquareRoots(int... radicands) {
        Tower tower = new Tower();
        Real sum = Real.ZERO;
        for (int n : radicands) sum = sum.add(tower.sqrt(Real.of(n)));
        return MinimalPolynomial.over(Field.Q, sum);
    }

    @Property(tries = 200)
    void agreesWithRings(@ForAll Random random) {
        Polynomial p = polynomial(1);
        int bits = 1 << random.nextInt(8);
        for (int k = random.nextInt(5); k >= 0; k--) {
            List<Real> c = new ArrayList<>();
            for (int i = random.nextInt(6); i >= 0; i--)
                c.add(Real.of(new BigInteger(bits, random)).multiply(random.nextInt(-1, 2)));
            c.add(Real.of(new BigInteger(bits, random).add(BigInteger.ONE)).multiply(random.nextBoolean() ? 1 : -1));
            p = Polynomials.product(p, new Polynomial(c));
        }
        assertEquals(factorsByRings(p), factors(p));
    }

    @Test
    void manyModularFactorsArePutTogether() {
        Polynomial a = ofSumOfSquareRoots(2, 3, 5, 7);
        Polynomial b = ofSumOfSquareRoots(2, 3, 11);
        assertEquals(Set.of(a, b, Polynomial.X), factors(Polynomials.product(Polynomials.product(a, b), Polynomial.X)));
    }

    @Test
    void aPrimeIsFoundWhenEverySmallOneDividesTheDiscriminant() {
        BigInteger product = IntStream.range(2, 30_000)
                .mapToObj(BigInteger::valueOf)
                .filter(n -> n.isProbablePrime(20))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        Polynomial root = Polynomial.of(Real.of(product), Real.ONE);
        Polynomial rest = Polynomials.product(Polynomial.X, polynomial(1, 1));
        assertEquals(Set.of(root, Polynomial.X, polynomial(1, 1)), factors(Polynomials.product(root, rest)));
    }
}
