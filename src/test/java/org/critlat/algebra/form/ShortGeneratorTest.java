package org.critlat.algebra.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.critlat.algebra.Fields;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.Tower;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.expression.Expressions;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortGeneratorTest {
    /** The field is first given a clumsy generator. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "root(t^3 - 3*t + 1, 0.35); root(t^3 - 3*t + 1, 0.3472963553)",
                "root(t^4 - t - 1, 1.2); root(t^4 - t - 1, 1.220744085)",
                "sqrt(1 + sqrt(5)); sqrt(1 + sqrt(5))"
            })
    void aNumberOfTheListBecomesTheGenerator(String text, String definition) {
        Real first = Expressions.evaluate(text, new Tower());
        Real clumsy = first.pow(5).multiply(17).add(first.multiply(101));
        Polynomial minimal = MinimalPolynomial.overBase(clumsy);
        Tower tower = new Tower(first.field().base());
        tower.root(minimal, Real.exactly(clumsy.doubleValue()));
        Real x = tower.adopt(first);
        ClosedForms.Named named = ClosedForms.shortened(List.of(x.pow(2).add(x), x, Real.ONE.subtract(x)));
        assertEquals(
                List.of(definition),
                named.definitions().stream().map(d -> d.value().plain()).toList());
        assertEquals(
                List.of("a", "1 - a"),
                named.values().stream().skip(1).map(Expr::plain).toList());
    }

    @Test
    void theIcosahedronsBasisHasSmallDenominatorsAndReadsBack() {
        List<Real> entries = Fixtures.solved("icosahedron", Aim.EXACT).basis().entries();
        assertTrue(ShortGenerator.rewrite(entries).stream()
                .allMatch(x -> x.denominator().intValueExact() <= 120));
        Tower tower = new Tower(Fields.of(entries));
        Stream<Expr> written = ClosedForms.shortened(entries).inlined().stream();
        assertEquals(
                entries,
                written.map(e -> Expressions.evaluate(e.plain(), tower)).toList());
    }
}
