package org.critlat.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Tower;
import org.critlat.catalogue.BuiltIns;
import org.critlat.engine.Aim;
import org.critlat.expression.Expressions;
import org.critlat.judge.Ruling;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.critlat.report.export.Csv;
import org.critlat.report.export.Latex;
import org.critlat.report.page.Page;
import org.critlat.report.text.Columns;
import org.critlat.report.text.Explanation;
import org.critlat.report.text.JudgementReport;
import org.critlat.report.text.ShapeReport;
import org.critlat.report.text.SolutionReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reports in decimals only. They are timed in the meter's steps, which no machine changes. */
class WithoutClosedFormsTest {
    private static final Precision DECIMALS = Precision.DEFAULT.withoutClosedForms();

    /** About a hundredth of a second. */
    private static final double QUICK = 1e7;

    /** A number of degree 16 with long coordinates, a little above 1. */
    private static final Real FACTOR = Expressions.evaluate("1 + ((3 + root(t^16 - t - 1, 1.05))/5)^9", new Tower());

    private static final Entry OPTIMUM = new Entry("p", Packings.OCTAHEDRON);
    private static final Entry LOOSE =
            Solved.unproved(OPTIMUM, Packings.OCTAHEDRON.basis().scale(FACTOR));
    private static final Ruling RULING = Packings.judge(FACTOR, Aim.EXACT);

    static List<Function<Precision, String>> reports() {
        return List.of(
                p -> SolutionReport.text(LOOSE, p),
                p -> Columns.solve(List.of("p"), p.brief()).row(SolutionReport.row(LOOSE, p)),
                p -> new Csv(Csv.SOLVE).row(SolutionReport.summary(LOOSE, p)),
                p -> SolutionReport.facts(LOOSE, p).row(),
                p -> Latex.of(List.of(LOOSE), p),
                p -> Latex.of(List.of(LOOSE, OPTIMUM), p),
                p -> Page.of(List.of(LOOSE, OPTIMUM), List.of(), p),
                p -> new JudgementReport("p", RULING, false, p).text(),
                p -> new JudgementReport("p", RULING, false, p).facts().row(),
                p -> Page.of("p", RULING, p));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void aReportThatIsSlowWithClosedFormsIsQuickWithout(Function<Precision, String> report) {
        assertThrows(
                Meter.Exhausted.class, () -> Meter.run(QUICK, Job.unlimited(), () -> report.apply(Precision.DEFAULT)));
        String text = Meter.run(QUICK, Job.unlimited(), () -> report.apply(DECIMALS));
        assertTrue(text.contains(Decimals.down(LOOSE.solution().density(), 8)), text);
        for (String form : List.of("root(", "{root}", "18/19", "\\frac", "<mfrac><mn>", "--full"))
            assertFalse(text.contains(form), form);
    }

    @Test
    void anExplanationLeavesOutTheExactStepsAndSaysSo() {
        String text = Explanation.of(OPTIMUM, DECIMALS).replace('\n', ' ');
        assertTrue(
                text.contains("are left out") && text.contains("~ 0.9473684211") && text.contains("is proved"), text);
        assertFalse(text.contains("Step R1") || text.contains("18/19"), text);
    }

    @Test
    void jsonLosesItsClosedFormsAndNothingElse() throws IOException {
        for (Entry entry : Solved.ofEveryStatus()) assertSameDecimals(p -> SolutionReport.facts(entry, p));
        assertSameDecimals(p -> SolutionReport.facts(Solved.exactly("icosahedron"), p));
        assertSameDecimals(p -> new ShapeReport(BuiltIns.load("icosahedron"), p).facts());
        for (Ruling ruling : List.of(Packings.judge(Real.ONE, Aim.EXACT), Packings.judge(Real.of(3, 4), Aim.EXACT)))
            assertSameDecimals(p -> new JudgementReport("p", ruling, false, p).facts());
    }

    @Test
    void anIrrationalScalingIsBoundedOnTheSafeSide() {
        ShownScaling exact = ShownScaling.of(RULING, Precision.DEFAULT);
        ShownScaling near = ShownScaling.of(RULING, DECIMALS);
        assertEquals(Real.ZERO, exact.gap());
        for (Real excess : List.of(
                near.factor().subtract(exact.factor()),
                exact.density().subtract(near.density()),
                Objects.requireNonNull(near.gap())))
            assertTrue(excess.signum() > 0 && excess.compareTo(Packings.tenTo(-70)) < 0);
    }

    @Test
    void theCellSurvivesAnyCancellation() {
        Real huge = Packings.tenTo(200);
        Mat skew = new Mat(
                new Vec(huge, huge.add(Real.ONE), Real.ZERO),
                new Vec(huge.subtract(Real.ONE), huge, Real.ZERO),
                Vec.of(0, 0, 1));
        Mat basis = skew.multiply(Solved.exactly("icosahedron").solution().basis());
        for (String key : List.of("determinant.decimal", "cell.lengths", "cell.angles")) {
            assertEquals(
                    new ShownBasis(basis, true, Precision.DEFAULT)
                            .cellJson(true)
                            .cell(key),
                    new ShownBasis(basis, true, DECIMALS).cellJson(true).cell(key));
        }
    }

    @Test
    void aDeterminantAtATieIsRoundedAsTheExactOneIs() {
        Real root = Expressions.evaluate("sqrt(2)", new Tower());
        for (Real x : List.of(root, root.add(Real.ONE), root.add(Real.of(2)))) {
            Mat basis = new Mat(Vec.of(1, 0, 0).scale(x), Vec.of(0, 1, 0).scale(x.inverse()), Vec.of(0, 0, 125));
            assertEquals(
                    "130",
                    new ShownBasis(basis, true, DECIMALS.withDigits(2))
                            .cellJson(true)
                            .cell("determinant.decimal"));
        }
    }

    /** Arithmetic on short rationals charges nothing, so the page must. */
    @Test
    void aPageOfManyShortNumbersCanBeStopped() {
        List<Entry> cubes = Collections.nCopies(1000, Solved.exactly("cube"));
        assertThrows(
                Meter.Exhausted.class,
                () -> Meter.run(QUICK, Job.unlimited(), () -> Page.of(cubes, List.of(), DECIMALS)));
    }

    private static void assertSameDecimals(Function<Precision, JsonObject> report) throws IOException {
        JsonNode expected =
                new ObjectMapper().readTree(report.apply(Precision.DEFAULT).row());
        for (JsonNode number : expected.findParents("exact"))
            ((ObjectNode) number).remove(List.of("exact", "minimalPolynomial"));
        assertEquals(expected + "\n", report.apply(DECIMALS).row());
    }
}
