package org.critlat.prove;

import java.util.List;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.work.Job;
import org.critlat.search.Gauge;
import org.critlat.search.Model;

/** What all parts of a proof on one body share. The polygons and the walls are those that the checker will have. */
record ProofSetting(Body body, List<int[]> symmetries, boolean versionThree, Cases cases, Model model, Gauge gauge) {
    static ProofSetting of(Body body, List<int[]> symmetries, boolean versionThree, Job job) {
        Model model = Model.unmerged(body);
        // With slack, the cases include all that a checker asks for, however it rounds.
        Cases cases =
                Cases.of(model.patches(), Symmetries.group(symmetries, body.opposite()), body.opposite(), 1e-9, job);
        return new ProofSetting(body, symmetries, versionThree, cases, model, new Gauge(body));
    }

    List<Patch> polygons() {
        return model.patches();
    }
}
