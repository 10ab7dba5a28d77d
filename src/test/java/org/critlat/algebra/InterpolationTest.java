package org.critlat.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {
    private static final Field GROUND = new Tower().sqrt(Real.of(5)).field();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            18/49;                               18/49
            (9 - s^2)/9;                         (3 - s)*(s + 3)/9
            -3/(2*s^2);                          -3/(2*s^2)
            (s + 1)/(s + sqrt(5));               (s + 1)/(s + sqrt(5))
            sqrt(2)*s;                           s*sqrt(2)
            s^2*(1 - sqrt(8*s))/(3*s + 3);       -s^2*(2*sqrt(2*s) - 1)/(3*(s + 1))
            1 + (s - 2)*sqrt(s + sqrt(5))/4;     (4 + (s - 2)*sqrt(s + sqrt(5)))/4
            """)
    void aFunctionIsRecoveredAndWrittenSoThatItReadsBack(String function, String written) {
        Bivariate relation = relation(function, 24).orElseThrow();
        Real near = Real.of(8, 7);
        SolvedRelation formula =
                SolvedRelation.of(relation, SolvedRelation.branch(relation, near, value(function, near)), "s", near);
        assertEquals(written, formula.plain());
        // Past s = 2 the last function has crossed its conjugate.
        Real far = Real.of(31, 3);
        assertEquals(Real.ZERO, value(function + " - (" + formula.plain() + ")", far));
        assertEquals(
                Real.ZERO,
                value(ClosedForms.relation(relation, "s", "(" + function + ")").plain(), far));
    }

    @Test
    void valuesMustBeLeftOverToConfirmIt() {
        assertTrue(relation("(s^3 + 2)/(s^2 + 5)", 8).isEmpty());
        assertEquals(
                relation("(s^3 + 2)/(s^2 + 5)", 20).orElseThrow(),
                relation("(s^3 + 2)/(s^2 + 5)", 9).orElseThrow());
    }

    @Test
    void oneWrongValueGivesNoRelation() {
        List<Real> nodes = nodes(20);
        List<Polynomial> values = new ArrayList<>(
                nodes.stream().map(s -> Polynomial.of(s, Real.ONE)).toList());
        values.set(19, Polynomial.of(Real.of(7), Real.ONE));
        assertEquals(Optional.empty(), Interpolation.of(nodes, values));
    }

    @Test
    void relationsCrossAtTheRootsOfTheirResultant() {
        Bivariate line = relation("s - 2", 8).orElseThrow();
        assertEquals(
                Polynomial.of(Real.of(4), Real.of(-5), Real.ONE),
                relation("sqrt(s)", 30).orElseThrow().crossings(line).monic());
        Bivariate huge = new Bivariate(List.of(Polynomials.power(Polynomial.X, 255), Polynomial.of(Real.ONE)));
        assertThrows(AlgebraException.class, () -> huge.crossings(line));
    }

    private static Optional<Bivariate> relation(String function, int count) {
        List<Real> nodes = nodes(count);
        return Interpolation.of(
                nodes,
                nodes.stream()
                        .map(s -> MinimalPolynomial.over(GROUND, value(function, s)))
                        .toList());
    }

    private static List<Real> nodes(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> Real.of(104 + 3L * k, 211))
                .toList();
    }

    private static Real value(String function, Real s) {
        Scope scope = new Scope(new Tower(GROUND));
        scope.define("s", s);
        return scope.value(function);
    }
}
