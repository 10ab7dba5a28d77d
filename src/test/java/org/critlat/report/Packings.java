package org.critlat.report;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.critlat.catalogue.BuiltIns;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.hull.Hull;
import org.critlat.judge.Judge;
import org.critlat.judge.Ruling;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;

/** Results for the tests of pages and meshes. */
public final class Packings {
    public static final String MARKUP = "</script><img src=x onerror=\"alert('1')\"> {{badge}} $1 &amp;";

    public static final Solution OCTAHEDRON = solve(builtIn("octahedron"), Aim.EXACT);

    /** An oblique image of the octahedron, 10^40 times as long as it is thick and 10^400 from the origin. */
    public static final Solution NEEDLE = solve(
            image(v -> new Mat(Vec.of(1, 2, 3).scale(tenTo(40)), Vec.of(0, 1, 0), Vec.of(1, 0, 1))
                    .at(v)
                    .add(Vec.of(1, -1, 7).scale(tenTo(400)))),
            Aim.EXACT);

    private Packings() {}

    public static Polyhedron builtIn(String name) {
        return BuiltIns.load(name).polytope();
    }

    /** Of the octahedron. */
    public static Polyhedron image(UnaryOperator<Vec> map) {
        return Hull.of(builtIn("octahedron").vertices().stream().map(map).toList());
    }

    /** A slanted paraboloid under a flat lid, with more vertices than a page draws. */
    public static Polyhedron dome() {
        return Hull.of(IntStream.range(0, 45 * 45)
                .mapToObj(k -> new int[] {k / 45 - 22, k % 45 - 22})
                .filter(p -> p[0] * p[0] + p[1] * p[1] <= 22 * 22)
                .map(p -> Vec.of(20L * p[0], 15L * p[1] + 4L * p[0], (long) p[0] * p[0] + p[1] * p[1]))
                .toList());
    }

    public static Solution solve(Polyhedron polytope, Aim mode) {
        return Solver.solve(polytope, mode, Job.unlimited());
    }

    /** On a multiple of the octahedron's densest lattice. */
    public static Ruling judge(Real factor, Aim mode) {
        return Judge.judge(
                Request.of(OCTAHEDRON.polytope(), mode),
                LatticeInput.of(OCTAHEDRON.basis().scale(factor)),
                null,
                Job.unlimited());
    }

    public static Real tenTo(int exponent) {
        return Real.of(10).pow(exponent);
    }
}
