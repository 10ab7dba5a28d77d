package org.critlat.expression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.critlat.format.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.critlat.algebra.Tower;
import org.critlat.catalogue.Inputs;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnglesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cos(pi/5); tau/2",
                "Sin[Pi/10]; 1/(2*tau)",
                "tan(3π/8); 1 + sqrt(2)",
                "\\cos(0.25\\pi)^2; 1/2",
                "sin(-30°) + cos(60*deg) + Tan[45 Degree]; 1",
                "cos(0) + sin(pi) + cos(pi/2 - pi); 1",
                "cos(10^40*pi + pi/3); 1/2",
                "cos(pi/7)*cos(2pi/7)*cos(4pi/7); -1/8",
                "root(t^2 - cos(pi/3), 1); sin(pi/4)"
            })
    void bothSidesAreTheSameNumber(String left, String right) {
        Tower tower = new Tower();
        assertEquals(Expressions.evaluate(right, tower), Expressions.evaluate(left, tower));
    }

    @Test
    void valuesAreRightInEveryQuadrant() {
        for (int n : new int[] {1, 3, 4, 7, 9, 12, 15}) {
            Tower tower = new Tower();
            for (int k = -n; k <= 2 * n; k++) {
                String angle = "(" + k + "*pi/" + n + ")";
                Real cos = Expressions.evaluate("cos" + angle, tower);
                Real sin = Expressions.evaluate("sin" + angle, tower);
                assertEquals(Math.cos(k * Math.PI / n), cos.doubleValue(), 1e-14, angle);
                assertEquals(Math.sin(k * Math.PI / n), sin.doubleValue(), 1e-14, angle);
                if (!cos.isZero()) assertEquals(sin.divide(cos), Expressions.evaluate("tan" + angle, tower), angle);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"sin(pi/10), 2", "tan(pi/8), 2", "cos(pi/7), 3", "sin(pi/7), 6", "cos(pi/45), 12", "cos(1°), 48"})
    void theFieldIsNoLargerThanTheValueNeeds(String text, int degree) {
        Tower tower = new Tower();
        Expressions.evaluate(text, tower);
        assertEquals(degree, tower.field().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pi; only in cos",
                "sqrt(pi); only in cos",
                "cos(1.2566); rational multiple of pi",
                "cos(pi*pi); rational multiple of pi",
                "cos(pi + 1); rational multiple of pi",
                "cos(sqrt(2)*pi); rational multiple of pi",
                "cos(1/pi); rational multiple of pi",
                "cos(1/2pi); ambiguous",
                "cos(pi, pi); one argument",
                "cos pi; needs brackets",
                "tan(-pi/2); infinite",
                "cos(pi/131); limit of degree 64",
                "sin(0.333333333333*pi); limit of degree 64"
            })
    void aRefusalNamesItsCause(String text, String cause) {
        assertRefused(cause, () -> Expressions.evaluate(text, new Tower()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "phi = pi/6 & cos(3*phi), 0, 0 & 2*sin(phi), 0, 0 & 0, 1, 0 & 0, 0, 6; 1",
                "cos(pi/2) sin(0) tan(0) & 1 0 0 & 0 1 0 & 0 0 6; 1",
                "cos(pi/3)*|x|, |y|, |z| <= sin(pi/6); 2",
                "pi = 3 & cos = 2 & h = pi & |x| <= h & |cos(y + 1)|, |z| <= 1; 12",
                "sin = 2 & 0, 0, 0 & sin, 0, 0 & 0, sin(3)^2, 0 & 0, 0, 1; 6"
            })
    void aFileMayNameAnglesOrKeepTheNamesForItself(String lines, int volume) {
        byte[] file = lines.replace(" & ", "\n").getBytes(UTF_8);
        assertEquals(
                Real.of(volume),
                Inputs.parse("test", file, false).get(0).load().polytope().volume());
    }
}
