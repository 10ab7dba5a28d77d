package org.critlat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.catalogue.BuiltIns;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private static List<Attempt> plan(String name, Aim aim) {
        Request request = Request.of(BuiltIns.load(name), aim, null, false);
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
    void theManualListsTheAttempts() throws IOException {
        List<String> rows = Pattern.compile("(?m)^\\| `([A-Z_]+)` \\|")
                .matcher(Files.readString(Path.of("docs/method.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertEquals(Stream.of(Attempt.values()).map(Attempt::name).toList(), rows);
    }
}
