package org.critlat.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.critlat.expression.Expressions;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingTest {
    private static final Field GROUND = new Tower().sqrt(Real.of(5)).field();

    /** The first number of a tower is worked out before the second, so that it gives the generators. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cbrt(4) + tau*cbrt(2); cbrt(2); 1 + cbrt(2); cbrt(2); 6",
                "cbrt(sqrt(2)); cbrt(sqrt(2)); root(t^6 - 2, 1); root(t^6 - 2, 1); 12",
                "root(t^4 - 3, 1); sqrt(3); sqrt(12); sqrt(3); 8",
                "sqrt(1 + cbrt(3)); cbrt(3); cbrt(9); cbrt(3); 12",
                "root(t^4 - 10*t^2 + 1, 3); sqrt(2); sqrt(3) + sqrt(2); sqrt(2); 8"
            })
    void aSharedNumberBringsTheWholeFieldOver(String first, String x, String other, String y, int degree) {
        Tower source = new Tower(GROUND);
        Tower target = new Tower(GROUND);
        Real number = Expressions.evaluate(first, source);
        Real shared = Expressions.evaluate(x, source);
        Expressions.evaluate(other, target);
        Real same = Expressions.evaluate(y, target);
        Embedding map =
                Embedding.matching(shared, source.field(), same, target.field()).orElseThrow();
        assertEquals(same, map.apply(shared));
        Real image = map.apply(number);
        assertEquals(degree, image.field().max(target.field()).size());
        assertEquals(MinimalPolynomial.of(number), MinimalPolynomial.of(image));
        assertEquals(number.doubleValue(), image.doubleValue(), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cbrt(2); cbrt(2) + 10^-60",
                "root(t^3 - 3*t + 1, 0.3); root(t^3 - 3*t + 1, 1.5)",
                "1 + sqrt(2)/10^60; 1 - sqrt(2)/10^60",
                "cbrt(2) + sqrt(3)/10^60; cbrt(2) - sqrt(3)/10^60"
            })
    void closeAndConjugateNumbersDoNotMatch(String x, String y) {
        Real first = Expressions.evaluate(x, new Tower(GROUND));
        Real second = Expressions.evaluate(y, new Tower(GROUND));
        assertEquals(Optional.empty(), Embedding.matching(first, first.field(), second, second.field()));
    }

    /** Factoring would need a norm of degree 288. */
    @Test
    void aFieldOfDegree24NeedsNoFactoring() {
        String text = "root(t^12 - 7*tau*t^5 + 11*t - 5, 0.5)";
        Real x = Expressions.evaluate(text, new Tower(GROUND));
        Real y = Expressions.evaluate(text, new Tower(GROUND));
        Optional<Embedding> map = Embedding.matching(x.pow(3), x.field(), y.pow(3), y.field());
        assertTrue(map.isPresent());
        assertEquals(y, map.get().apply(x));
    }
}
