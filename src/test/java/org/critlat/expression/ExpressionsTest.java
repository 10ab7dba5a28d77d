package org.critlat.expression;

import static org.critlat.format.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.algebra.Tower;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-2^2; -4",
                "2^3^2; 512",
                "2**-1; 1/2",
                "1 - 2 - 3; -4",
                "12/2/3; 2",
                "2(1 + 2); 6",
                "8^(2/3); 4",
                "cbrt(-27); -3",
                "tau^2 - phi; 1",
                "2τ − √5; 1",
                "sqrt(2)*sqrt(3); sqrt(6)",
                "sqrt(3 + 2*sqrt(2)); 1 + sqrt2",
                "|1 - sqrt(5)|; 2/tau",
                "1.5e2; 150",
                "1D-02; 1/100",
                "½ + 2⁻¹; 1",
                "root(t^2 - t - 1, -1); 1 - tau",
                "root((t - 1)^2*(t - 3), 1.2); 1"
            })
    void bothSidesAreTheSameNumber(String left, String right) {
        Tower tower = new Tower();
        assertEquals(Expressions.evaluate(right, tower), Expressions.evaluate(left, tower));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1/(tau^2 - tau - 1); division by zero",
                "sqrt(-1); not real",
                "root(t^2 + 1, 0); no real root",
                "root(t^2 - 2, 0); equally near",
                "root(t*s - 1, 0); one undefined name",
                "2^tau; must be rational",
                "1/2tau; ambiguous",
                "exp(1); not supported",
                "(1; is missing",
                "1 +; ends too early",
                "1 2; unexpected '2'"
            })
    void aRefusalNamesItsCause(String text, String cause) {
        assertRefused(cause, () -> Expressions.evaluate(text, new Tower()));
    }

    @Property(tries = 12)
    void aPrintedNumberReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Tower tower = new Tower();
        List<String> generators = List.of(
                "sqrt(2) + sqrt(1 + sqrt(5))",
                "root(t^3 + t^2 + t - 1, 0.5) + sqrt(3)",
                "tau + root(t^3 - 3*tau*t + 1, 0.2)");
        Real generator = Expressions.evaluate(generators.get(random.nextInt(3)), tower);
        Real x = Real.ZERO;
        for (int k = 0; k < 6; k++)
            x = x.multiply(generator).add(Real.of(random.nextInt(199) - 99, 1 + random.nextInt(9)));
        assertEquals(x, Expressions.evaluate(ClosedForms.of(x).plain(), tower));
    }

    @Test
    void aNumberOfDegree48ReadsBack() {
        Real x = Expressions.evaluate(
                "1/(tau + root(t^24 - 1234567*tau*t^7 + 987654321*t - 5, 2.3) + 1/7)", new Tower());
        Real again = Expressions.evaluate(ClosedForms.of(x).plain(), new Tower());
        assertEquals(48, again.field().size());
        assertEquals(x.doubleValue(), again.doubleValue(), 1e-15);
    }
}
