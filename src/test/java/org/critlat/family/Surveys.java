package org.critlat.family;

import java.util.List;
import org.critlat.Jobs;
import org.critlat.catalogue.Parametric;
import org.critlat.report.Precision;
import org.critlat.report.page.Chart;
import org.critlat.run.Runner;

/** One survey for all the tests that need one: the truncated cubes on both sides of the cuboctahedron. */
public final class Surveys {
    public static final Grid GRID = new Grid(Parametric.named("truncated-cubes:s")).with("s", "19/10", "11/5", 2);

    private static final Chart CHART = new Chart(GRID);
    private static List<DensityPiece> pieces;

    private Surveys() {}

    /** Not a constant: the survey's threads would wait for this class to be initialised. */
    public static synchronized List<DensityPiece> pieces() {
        if (pieces == null) {
            pieces = Survey.of(
                    GRID,
                    false,
                    Runner.NO_LIMIT,
                    (at, solution) -> CHART.add(GRID.point(at), solution, Precision.DEFAULT),
                    Jobs.threaded(2));
        }
        return pieces;
    }

    public static String page() {
        return CHART.with(pieces(), Precision.DEFAULT).html();
    }
}
