package org.critlat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.bench.Exports;
import org.critlat.bench.Exports.Shape;
import org.critlat.bench.NearSphere;
import org.critlat.catalogue.BuiltIns;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private static List<Attempt> plan(String name, Aim aim) {
        Request request = Request.of(BuiltIns.load(name), aim, null, 3);
        return Plan.of(new Problem(request), Job.unlimited()).attempts();
    }

    @Test
    void thePapersSolidsGoStraightToTheirProof() {
        for (String name : BuiltIns.paper())
            assertEquals(Attempt.OPTIMUM_ON_INNER, plan(name, Aim.EXACT).get(0), name);
    }

    @ParameterizedTest
    @CsvSource({
        "johnson:87, EXACT",
        "johnson:87, BOUNDED",
        "johnson:87, NUMERIC",
        "johnson:71, EXACT",
        "superball:4, BOUNDED"
    })
    void anyOtherBodyBeginsWithTheFirstBound(String name, Aim aim) {
        assertEquals(Attempt.FIRST_BOUND, plan(name, aim).get(0));
    }

    @Test
    void underAShortLimitRoughBoundsComeBeforeAProofThatTakesSeconds() {
        Problem problem = new Problem(Request.of(NearSphere.of(300), Aim.EXACT));
        List<Attempt> calm = Plan.of(problem, Job.unlimited()).attempts();
        List<Attempt> hurried = Plan.of(problem, Job.unlimited().hurried(true)).attempts();
        assertEquals(List.of(Attempt.OPTIMUM_ON_INNER, Attempt.OPTIMUM_ON_WHOLE), calm.subList(0, 2));
        assertEquals(List.of(Attempt.FIRST_BOUND, Attempt.ROUGH_BOUNDS), hurried.subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource({"5, BOUNDS_ON_WHOLE", "21, FIRST_BOUND"})
    void aBodyWithManyLongFacetsIsNotTakenForQuick(int sides, Attempt first) {
        Request request = Request.of(Fixtures.parse(Exports.table(Shape.BIPYRAMID, sides, 5, 1)), Aim.BOUNDED);
        assertEquals(
                first, Plan.of(new Problem(request), Job.unlimited()).attempts().get(0));
    }

    @Test
    void theManualListsTheAttempts() throws IOException {
        List<String> rows = Pattern.compile("(?m)^\\| `([A-Z_]+)` \\|")
                .matcher(Files.readString(Path.of("docs/method.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertEquals(Stream.of(Attempt.values()).map(Attempt::name).toList(), rows);
    }
}
