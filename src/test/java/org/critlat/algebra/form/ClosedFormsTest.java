package org.critlat.algebra.form;

import static org.critlat.algebra.TowerTest.SNUB_CUBE;
import static org.critlat.algebra.TowerTest.decimal;
import static org.critlat.algebra.TowerTest.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.Polynomials;
import org.critlat.algebra.Tower;
import org.critlat.expression.Expressions;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

class ClosedFormsTest {
    private Tower tower = new Tower();

    private Real sqrt(long n) {
        return tower.sqrt(Real.of(n));
    }

    private static String plain(Real x) {
        return ClosedForms.of(x).plain();
    }

    /** The same number as the generator of a field of its own. */
    private static Real disguised(Real x) {
        return new Tower().root(MinimalPolynomial.over(Field.Q, x), decimal(Decimals.round(x, 30)));
    }

    @Test
    void rationalsAndQuadraticNumbers() {
        assertEquals("18/19", plain(Real.of(18, 19)));
        assertEquals("0", plain(Real.ZERO));
        assertEquals("-1", plain(Real.of(-1)));
        assertEquals("(5 + sqrt(5))/8", plain(sqrt(5).add(Real.of(5)).divide(Real.of(8))));
        assertEquals(
                "(16*sqrt(2) - 20)/3", plain(sqrt(512).subtract(Real.of(20)).divide(Real.of(3))));
        assertEquals("-(1 + sqrt(2))", plain(sqrt(2).add(Real.ONE).negate()));
        assertEquals("sqrt(15)", plain(sqrt(6).multiply(sqrt(10)).divide(Real.of(2))));
    }

    @Test
    void theTruncatedCuboctahedronHidesTheRootOf33() {
        Real two = sqrt(2);
        // a = 1/7 + sqrt(33) (sqrt(2) + 1) / 6
        Real square = two.add(Real.ONE).pow(2).multiply(Real.of(33, 36));
        Polynomial ugly = Polynomial.of(Real.of(1, 49).subtract(square), Real.of(-2, 7), Real.ONE);
        Real a = two.field().extend(ugly, Real.of(2), Real.of(3)).generator();
        assertEquals("(6 + 42*sqrt(2) + 7*sqrt(33) + 7*sqrt(66))/42", plain(a.add(two)));
    }

    @Test
    void sumsAreFoundBehindTheirMinimalPolynomials() {
        Real quartic = sqrt(2).subtract(sqrt(33)).add(sqrt(66).multiply(Real.of(99, 992)));
        Real octic = sqrt(2).add(sqrt(3)).subtract(sqrt(5)).add(Real.of(1, 3));
        Real sixteen = octic.add(sqrt(7).multiply(2));
        for (Real x : List.of(quartic, octic, sixteen)) assertEquals(plain(x), plain(disguised(x)));
        assertEquals("sqrt(2) + sqrt(3)", plain(tower.sqrt(Real.of(5).add(sqrt(24)))));
    }

    @Test
    void aSumIsFoundInAFieldThatHasNone() {
        Real fourth = tower.root(polynomial(-2, 0, 0, 0, 1), Real.ONE);
        assertEquals("sqrt(2)", plain(fourth.pow(2)));
        assertEquals("root(t^4 - 2, 1.189207115)", plain(fourth));
    }

    @Test
    void otherNumbersAreRoots() {
        assertEquals("root(t^4 - 4*t^2 + 2, 1.847759065)", plain(tower.sqrt(sqrt(2).add(Real.of(2)))));
        assertEquals("root(t^3 + t^2 + t - 1, 0.5436890127)", plain(tower.root(SNUB_CUBE, Real.ONE)));
    }

    @Test
    void aCloseNeighbourAsksForMoreDigits() {
        Polynomial p = Polynomials.sum(
                Polynomials.power(Polynomial.X, 7),
                Polynomials.power(polynomial(-1, 1_000_000), 2).multiply(Real.of(-2)));
        Real x = tower.root(p, Real.ZERO);
        assertEquals(x, tower.root(p, decimal(((Expr.RootOf) ClosedForms.of(x)).near())));
    }

    @Test
    void aRadicandTooHardToFactorIsLeftAlone() {
        BigInteger p = BigInteger.TEN.pow(60).nextProbablePrime();
        BigInteger n = p.multiply(p.nextProbablePrime());
        assertEquals("6*sqrt(" + n + ")", plain(tower.sqrt(Real.of(n).multiply(36))));
    }

    @Test
    void namesOnlyTheGeneratorsUsed() {
        tower.nthRoot(Real.of(7), 3);
        Real five = sqrt(5);
        Real a = tower.root(SNUB_CUBE, Real.ONE);
        Real b = tower.root(Polynomial.of(a.negate(), five, Real.ZERO, Real.ONE), Real.ONE);
        ClosedForms.Named named = ClosedForms.named(
                List.of(five, b.multiply(five.add(Real.ONE)).subtract(a.pow(2)).divide(Real.of(2)), b));
        assertEquals(
                List.of("a = root(t^3 + t^2 + t - 1, 0.5436890127)", "b = root(t^3 + sqrt(5)*t - a, 0.2371783377)"),
                named.definitions().stream()
                        .map(d -> d.name() + " = " + d.value().plain())
                        .toList());
        assertEquals(
                List.of("sqrt(5)", "((1 + sqrt(5))*b - a^2)/2", "b"),
                named.values().stream().map(Expr::plain).toList());
        assertTrue(named.inlined().get(2).plain().startsWith("root(s^3 + sqrt(5)*s - root(t^3 + t^2 + t - 1, 0.54"));
    }

    @Test
    void powersFallEvenFromANegativeTerm() {
        Real a = tower.root(SNUB_CUBE, Real.ONE);
        List<Real> numbers =
                List.of(polynomial(3, 2, -1).evaluate(a), polynomial(3, -2).evaluate(a));
        List<Expr> values = ClosedForms.named(numbers).values();
        assertEquals(
                List.of("-a^2 + 2*a + 3", "3 - 2*a"),
                values.stream().map(Expr::plain).toList());
    }

    @Property(tries = 40)
    void whatIsWrittenReadsBackAsTheSameNumber(@ForAll Random random) {
        tower = new Tower();
        Real x = Real.of(random.nextInt(-9, 10), random.nextInt(1, 9));
        for (int step = random.nextInt(3); step >= 0; step--) {
            Real small = Real.of(random.nextInt(-12, 13), random.nextInt(1, 4));
            Real root =
                    switch (random.nextInt(tower.field().size() > 2 ? 3 : 4)) {
                        case 0, 1 -> tower.sqrt(small.abs());
                        case 2 -> tower.sqrt(x.add(small).abs());
                        default -> tower.root(Polynomial.of(x, Real.ONE, Real.ZERO, Real.ONE), Real.ZERO);
                    };
            x = random.nextBoolean() ? x.subtract(root) : x.multiply(root).add(small);
        }
        for (Expr e : List.of(
                ClosedForms.of(x), ClosedForms.named(List.of(x)).inlined().get(0))) {
            Real read = Expressions.evaluate(e.plain(), new Tower());
            assertEquals(MinimalPolynomial.of(x), MinimalPolynomial.of(read), e::plain);
            assertEquals(Decimals.round(x, 50), Decimals.round(read, 50), e::plain);
        }
    }

    @Test
    void latexAndMathml() {
        Expr e = ClosedForms.of(Real.of(5).subtract(sqrt(20)).divide(Real.of(8)));
        assertEquals("\\frac{5 - 2 \\sqrt{5}}{8}", e.latex());
        assertEquals(
                "<mfrac><mrow><mn>5</mn><mo>&#x2212;</mo><mrow><mn>2</mn><mo>&#x2062;</mo><msqrt><mn>5</mn></msqrt>"
                        + "</mrow></mrow><mn>8</mn></mfrac>",
                e.mathml());
        assertEquals(
                "\\mathrm{root}(t^{3} + 2,\\ -1.259921050)",
                ClosedForms.of(tower.nthRoot(Real.of(-2), 3)).latex());
    }
}
