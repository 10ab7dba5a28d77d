package org.critlat.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

public class TowerTest {
    public static final Polynomial SNUB_CUBE = polynomial(-1, 1, 1, 1);
    static final Polynomial SNUB_DODECAHEDRON = polynomial(-1, 2, 4, -1, -4, 0, 1);

    public static Polynomial polynomial(long... coefficients) {
        return new Polynomial(Arrays.stream(coefficients).mapToObj(Real::of).toList());
    }

    public static Real decimal(String text) {
        return Real.of(new BigDecimal(text));
    }

    private static void assertRefused(String cause, Executable request) {
        String message = assertThrows(AlgebraException.class, request).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void squareRootsAlreadyPresentAddNothing() {
        Tower tower = new Tower();
        Real two = tower.sqrt(Real.of(2));
        Real three = tower.sqrt(Real.of(3));
        assertEquals(two.multiply(three), tower.sqrt(Real.of(6)));
        assertEquals(two.multiply(Real.of(3, 4)), tower.sqrt(Real.of(9, 8)));
        assertEquals(
                two.add(three), tower.sqrt(Real.of(5).add(two.multiply(three).multiply(2))));
        assertEquals(two.subtract(three), tower.root(polynomial(1, 0, -10, 0, 1), decimal("-0.3")));
        assertEquals(4, tower.field().size());
    }

    @Test
    void squareFactorsAreTakenOut() {
        Tower tower = new Tower();
        Real root = tower.sqrt(Real.of(5L * 1_000_003 * 1_000_003, 49));
        assertEquals(polynomial(-5, 0, 1), tower.field().root().polynomial());
        assertEquals(tower.field().generator().multiply(Real.of(1_000_003, 7)), root);
        assertTrue(tower.field().root().lo().bitLength() < 16);
    }

    @Test
    void theSexticHoldsTheGoldenRatioInEitherOrder() {
        for (boolean rootFirst : new boolean[] {true, false}) {
            Tower tower = new Tower();
            if (!rootFirst) tower.sqrt(Real.of(5));
            Real xi = tower.root(SNUB_DODECAHEDRON, decimal("1.7"));
            Real tau = tower.sqrt(Real.of(5)).add(Real.ONE).multiply(Real.of(1, 2));
            assertEquals(tau, xi.pow(3).subtract(xi.multiply(2)));
            assertEquals(6, tower.field().size());
        }
    }

    @Test
    void rootsOfReducibleAndRepeatedPolynomials() {
        Tower tower = new Tower();
        Polynomial p = Polynomials.product(
                Polynomials.product(Polynomials.power(SNUB_CUBE, 2), Polynomials.power(polynomial(-1, 2), 3)),
                polynomial(-2, 0, 1));
        assertEquals(Real.of(1, 2), tower.root(p, decimal("0.52")));
        assertEquals(Real.of(1, 2), tower.rootBetween(p, Real.ZERO, Real.of(1, 2)));
        assertEquals(1, tower.field().size());
        assertEquals(0.5436890126920764, tower.root(p, decimal("0.53")).doubleValue(), 1e-14);
        assertEquals(3, tower.field().size());
    }

    @Test
    void closeRootsAreToldApart() {
        // Mignotte's polynomial has two roots within 1e-27 of 1e-6.
        Polynomial p = Polynomials.sum(
                Polynomials.power(Polynomial.X, 7),
                Polynomials.power(polynomial(-1, 1_000_000), 2).multiply(Real.of(-2)));
        assertEquals(-1, new Tower().root(p, Real.ZERO).compareTo(decimal("1e-6")));
        assertEquals(1, new Tower().root(p, decimal("2e-6")).compareTo(decimal("1e-6")));
    }

    @Test
    void higherRoots() {
        Tower tower = new Tower();
        assertEquals(Real.of(-2, 3), tower.nthRoot(Real.of(-2, 3).pow(101), 101));
        Real sixth = tower.nthRoot(Real.of(2), 6);
        assertEquals(sixth.pow(4).negate(), tower.nthRoot(Real.of(-4), 3));
        assertEquals(sixth.add(Real.ONE), tower.nthRoot(sixth.add(Real.ONE).pow(3), 3));
        assertEquals(6, tower.field().size());
        assertEquals(
                decimal("3e-900"), new Tower().nthRoot(decimal("3e-900"), 7).pow(7));
    }

    @Test
    void adoptsOnlyTheGeneratorsUsed() {
        Tower foreign = new Tower();
        foreign.sqrt(Real.of(7));
        Real x = foreign.sqrt(Real.of(6)).add(foreign.root(SNUB_CUBE, Real.ONE));
        Tower tower = new Tower();
        Real expected = tower.sqrt(Real.of(2)).multiply(tower.sqrt(Real.of(3))).add(tower.root(SNUB_CUBE, Real.ONE));
        assertEquals(expected, tower.adopt(x));
        assertEquals(12, tower.field().size());
    }

    @Test
    void failuresNameTheirCause() {
        Tower tower = new Tower();
        assertRefused("negative", () -> tower.sqrt(Real.of(-1)));
        assertRefused("negative", () -> tower.nthRoot(Real.of(-1), 4));
        assertRefused("no real root", () -> tower.root(polynomial(1, 0, 1), Real.ZERO));
        assertRefused("no real root", () -> tower.root(polynomial(3), Real.ZERO));
        assertRefused("every number", () -> tower.root(polynomial(), Real.ZERO));
        assertRefused("equally near", () -> tower.root(polynomial(-2, 0, 1), Real.ZERO));
        assertRefused("equally near", () -> tower.root(polynomial(0, -1, 0, 1), Real.of(1, 2)));
        assertRefused("equally near", () -> tower.root(polynomial(1, 0, -10, 0, 1), Real.ZERO));
        assertRefused("2 roots", () -> tower.rootBetween(polynomial(-2, 0, 1), Real.of(-2), Real.of(2)));
        assertRefused("limit", () -> tower.nthRoot(Real.of(2), Integer.MAX_VALUE));
        assertEquals(1, tower.field().size());
        for (int prime : new int[] {2, 3, 5, 7, 11, 13}) tower.sqrt(Real.of(prime));
        assertEquals(Real.of(30030), tower.sqrt(Real.of(30030)).pow(2));
        assertRefused("degree 128", () -> tower.sqrt(Real.of(17)));
        assertRefused("degree 192", () -> tower.nthRoot(Real.of(2), 3));
    }

    @Property(tries = 25)
    void rootsOfPowersAreFoundInTheField(
            @ForAll @Size(3) List<@IntRange(min = -9, max = 9) Integer> c, @ForAll @IntRange(min = 2, max = 3) int n) {
        Tower tower = new Tower();
        Real y = tower.root(polynomial(-1, 3, 0, 5), Real.ONE);
        Real nested = tower.sqrt(y.add(Real.of(1, 3)));
        Real x = nested.multiply(c.get(0))
                .add(y.multiply(c.get(1)))
                .add(Real.of(c.get(2)))
                .abs();
        assertEquals(x, tower.nthRoot(x.pow(n), n));
        assertEquals(6, tower.field().size());
    }
}
