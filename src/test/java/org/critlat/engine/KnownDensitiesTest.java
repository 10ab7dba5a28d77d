package org.critlat.engine;

import static org.critlat.engine.Fixtures.builtIn;
import static org.critlat.engine.Fixtures.optimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from the paper, from Whitworth's formulas and from an independent floating-point search. */
@Execution(ExecutionMode.CONCURRENT)
class KnownDensitiesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "paper.csv", numLinesToSkip = 1)
    void thePapersSolids(String name, int contacts, BigDecimal density, String polynomial) {
        Solution solution = Fixtures.judged(name).optimum();
        assertEquals(Solution.Grade.OPTIMAL, solution.status());
        List<BigInteger> expected =
                Arrays.stream(polynomial.split(" ")).map(BigInteger::new).toList();
        assertEquals(expected, MinimalPolynomial.of(solution.density()));
        Real error = solution.density().subtract(Real.of(density)).abs();
        assertTrue(error.compareTo(Real.of(new BigDecimal("5e-41"))) <= 0);
        assertEquals(contacts, solution.contacts().size());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "catalan.csv", numLinesToSkip = 1)
    void theCatalanSolids(String name, int facets, double density) {
        Solution solution = optimal(builtIn(name));
        assertEquals(facets, solution.difference().facets().size());
        assertEquals(density, solution.density().doubleValue(), 1e-12);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "small.csv", numLinesToSkip = 1)
    void winnersOfEveryKindAndOnLowerFaces(double density, int contacts, String vertices) {
        Solution solution = optimal(Fixtures.parse(vertices));
        assertEquals(density, solution.density().doubleValue(), 1e-12);
        assertEquals(contacts, solution.contacts().size());
    }

    @ParameterizedTest
    @CsvSource({
        "prism:3, 0.666666666667",
        "prism:5, 0.817256002368",
        "prism:6, 1",
        "prism:8, 0.906163678644",
        "antiprism:4, 0.760719396796",
        "antiprism:6, 0.845299461621"
    })
    void prismsAndAntiprisms(String name, double density) {
        assertEquals(density, optimal(builtIn(name)).density().doubleValue(), 1e-12);
    }

    @Test
    void theSquareOrthobicupolaSlides() {
        Polyhedron solid = Fixtures.parse(String.join(
                " / ",
                "s = 1 + sqrt(2)",
                "h = sqrt(2)",
                "1, s, 0 / -1, s, 0 / 1, -s, 0 / -1, -s, 0 / s, 1, 0 / s, -1, 0 / -s, 1, 0 / -s, -1, 0",
                "1, 1, h / 1, -1, h / -1, 1, h / -1, -1, h / 1, 1, -h / 1, -1, -h / -1, 1, -h / -1, -1, -h"));
        assertEquals(Real.of(8, 9), optimal(solid).density().pow(2));
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "1, 3", "1, 2", "3, 4", "1, 1", "3, 2", "2, 1", "29, 10", "3, 1"})
    void whitworthsBodies(long numerator, long denominator) {
        Real x = Real.of(numerator, denominator);
        Real critical;
        if (2 * numerator <= denominator) {
            critical = x.multiply(Real.of(3, 4));
        } else if (numerator <= denominator) {
            critical = x.pow(3)
                    .add(x.pow(2).multiply(3))
                    .subtract(x.multiply(24))
                    .add(Real.ONE)
                    .divide(Real.of(-27));
        } else {
            critical = x.multiply(x.pow(2).subtract(x.multiply(9)).add(Real.of(27)))
                    .divide(Real.of(27));
        }
        Solution solution = optimal(builtIn("whitworth:" + numerator + "/" + denominator));
        assertEquals(critical.multiply(8), solution.basis().det().abs());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "small.csv", numLinesToSkip = 1)
    void theSearchAloneIsGoodToTenDigits(double density, int contacts, String vertices) {
        Solution solution = Solver.solve(Fixtures.parse(vertices), Aim.NUMERIC, Job.unlimited());
        assertEquals(Solution.Grade.NUMERIC, solution.status());
        assertEquals(density, solution.density().doubleValue(), 2e-11);
        assertTrue(solution.contacts().size() >= Math.min(contacts, 12));
    }
}
