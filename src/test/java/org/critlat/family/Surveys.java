package org.critlat.family;

import java.util.List;
import org.critlat.catalogue.Parametric;
import org.critlat.kernel.work.Job;
import org.critlat.report.page.Chart;

/** One survey for all the tests that need one: the truncated cubes on both sides of the cuboctahedron. */
public final class Surveys {
    public static final Grid GRID = new Grid(Parametric.named("truncated-cubes:s")).with("s", "19/10", "11/5", 2);
    public static final Chart CHART = new Chart(GRID);
    public static final List<Stretch> PIECES =
            Survey.of(GRID, false, null, (at, solution) -> CHART.add(GRID.point(at), solution), Job.unlimited());

    private Surveys() {}
}
