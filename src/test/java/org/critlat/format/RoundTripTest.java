package org.critlat.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.algebra.Fields;
import org.critlat.catalogue.BuiltIns;
import org.critlat.cli.Run;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.report.Precision;
import org.critlat.report.text.ShapeReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What critlat writes, it reads. The lattices of the Johnson solids are tried where those are proved. */
class RoundTripTest {
    static Stream<String> classical() {
        return Stream.concat(BuiltIns.paper().stream(), BuiltIns.catalan().stream());
    }

    static Stream<String> solids() {
        return Stream.concat(classical(), IntStream.rangeClosed(1, 92).mapToObj(n -> "johnson:" + n));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void aBodyComesBackFromShow(String name) {
        assertComesBack(BuiltIns.load(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0 0 / 1.234567 0 0 / 0 1 0 / 0 0 1+1e-200",
                "0 0 0 / 0.851 0 0 / 0 1 0 / 0 0 7^300*cbrt(2)",
                "{\"vertices\": [[4, 4, 6], [5, 0, 0], [5, 0, 9], [5, 9, 0], [6, 1, 1]]}",
                "{\"vertices\": [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3], [2, 0, 0], [2, 1, 0], [2, 0, 9], [3, 0, 1]]}"
            })
    void soDoesOneWhoseRowsAreLongOrLookLikeSomethingElse(String text) {
        assertComesBack(Reading.read(text.replace(" / ", "\n")));
    }

    private static void assertComesBack(PolytopeInput input) {
        ShapeReport report = new ShapeReport(input, Precision.DEFAULT);
        for (String file : List.of(report.text(), report.facts().row())) {
            PolytopeInput again = Reading.read(file);
            assertEquals(coordinates(input), coordinates(again), file);
            assertEquals(input.rounded(), again.rounded());
            assertEquals(List.of(), again.notes());
        }
    }

    private static List<List<String>> coordinates(PolytopeInput input) {
        return input.polytope().vertices().stream()
                .map(vertex -> RoundTrip.digits(vertex.entries()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("classical")
    void aLatticeComesBackFromSolve(String name) {
        RoundTrip.assertLatticeComesBack(
                BuiltIns.paper().contains(name) ? Fixtures.judged(name).optimum() : Fixtures.solved(name, Aim.EXACT));
    }

    @Test
    void aLatticeMayHaveAHigherDegreeThanAPolytope() {
        String rows = "sqrt(2), sqrt(3), sqrt(5)\n0, sqrt(7), sqrt(11)\n0, sqrt(13), sqrt(17)";
        assertEquals(128, Fields.of(Reading.lattice(rows).basis()).size());
    }

    @Test
    void everyKeyThatACommandPrintsBesideABasisIsKnown() {
        String halved = "1 0 0\n0 1 0\n0 0 1";
        for (Run run : List.of(
                Run.of("solve", "cube", "--json", "--numeric"),
                Run.fed(Run.ROUNDED_TETRAHEDRON, "solve", "-", "--json"),
                Run.fed(halved, "check", "cube", "-", "--json"),
                Run.fed("2 2 3 90 90 90", "check", "cube", "-", "--json"),
                Run.of("sweep", "whitworth:t", "--vary", "t=1:1:1", "--json"))) {
            assertEquals(List.of(), Reading.lattice(run.out()).notes(), run.toString());
        }
    }
}
