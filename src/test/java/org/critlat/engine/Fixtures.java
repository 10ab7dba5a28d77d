package org.critlat.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.critlat.geometry.Hull;
import org.critlat.geometry.Mat;
import org.critlat.geometry.Polytope;
import org.critlat.geometry.ShapeException;
import org.critlat.geometry.Vec;
import org.critlat.io.BuiltIns;
import org.critlat.io.Inputs;
import org.critlat.work.Job;

/** Polytopes for the tests of whole solutions. */
public final class Fixtures {
    private Fixtures() {}

    public static Polytope builtIn(String name) {
        return BuiltIns.load(name).polytope();
    }

    /** From the text of a file whose rows are parted by " / ". */
    static Polytope parse(String rows) {
        return Inputs.parse("test", rows.replace(" / ", "\n").getBytes(UTF_8), false)
                .get(0)
                .load()
                .polytope();
    }

    /** The hull of random integer points, and of their negatives if it is to be symmetric. */
    public static Polytope random(Random random, int points, int reach, boolean symmetric) {
        while (true) {
            List<Vec> all = new ArrayList<>();
            for (int i = 0; i < points; i++) {
                int[] p = random.ints(3, -reach, reach + 1).toArray();
                all.add(Vec.of(p[0], p[1], p[2]));
                if (symmetric) all.add(Vec.of(-p[0], -p[1], -p[2]));
            }
            try {
                return Hull.of(all);
            } catch (ShapeException flat) {
                points++;
            }
        }
    }

    static Polytope image(Polytope polytope, Mat map, Vec shift) {
        return Hull.of(
                polytope.vertices().stream().map(v -> map.at(v).add(shift)).toList());
    }

    static Solution optimal(Polytope polytope) {
        Solution solution = Solver.solve(polytope, Mode.EXACT, Job.unlimited());
        assertEquals(Solution.Status.OPTIMAL, solution.status(), solution.shortfall());
        return solution;
    }
}
