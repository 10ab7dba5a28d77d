package org.critlat.report;

import java.util.function.UnaryOperator;
import org.critlat.engine.Judge;
import org.critlat.engine.Judgement;
import org.critlat.engine.Mode;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.geometry.Hull;
import org.critlat.geometry.Mat;
import org.critlat.geometry.Polytope;
import org.critlat.geometry.Vec;
import org.critlat.io.BuiltIns;
import org.critlat.number.Real;
import org.critlat.work.Job;

/** Results for the tests of pages and meshes. */
final class Packings {
    static final String MARKUP = "</script><img src=x onerror=\"alert('1')\"> {{badge}} $1 &amp;";

    static final Solution OCTAHEDRON = solve(builtIn("octahedron"), Mode.EXACT);

    /** An oblique image of the octahedron, 10^40 times as long as it is thick and 10^400 from the origin. */
    static final Solution NEEDLE = solve(
            image(v -> new Mat(Vec.of(1, 2, 3).scale(tenTo(40)), Vec.of(0, 1, 0), Vec.of(1, 0, 1))
                    .at(v)
                    .add(Vec.of(1, -1, 7).scale(tenTo(400)))),
            Mode.EXACT);

    private Packings() {}

    static Polytope builtIn(String name) {
        return BuiltIns.load(name).polytope();
    }

    /** Of the octahedron. */
    static Polytope image(UnaryOperator<Vec> map) {
        return Hull.of(builtIn("octahedron").vertices().stream().map(map).toList());
    }

    static Solution solve(Polytope polytope, Mode mode) {
        return Solver.solve(polytope, mode, Job.unlimited());
    }

    /** On a multiple of the octahedron's densest lattice. */
    static Judgement judge(Real factor, Mode mode) {
        return Judge.judge(OCTAHEDRON.polytope(), OCTAHEDRON.basis().scale(factor), mode, false, Job.unlimited());
    }

    static Real tenTo(int exponent) {
        return Real.of(10).pow(exponent);
    }
}
