package org.critlat.engine;

import java.util.List;
import org.critlat.algebra.Factors;
import org.critlat.algebra.Tower;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;

/**
 * Checks a certificate from elsewhere, for a report. The checker is sound with reducible field polynomials, but minimal
 * polynomials and closed forms are not, so the accepted numbers are moved to true fields where that is needed.
 */
public final class Audit {
    private Audit() {}

    /** Throws what {@link Checker#check} throws. */
    public static Verified of(Statement certificate, Job job) {
        Verified v = Checker.check(certificate, job);
        if (!(v.solid() instanceof Polyhedron p) || (isField(v.density().field(), job) && isField(p.field(), job)))
            return v;
        Tower tower = new Tower();
        Polyhedron polytope = new Polyhedron(
                p.vertices().stream().map(x -> x.map(tower::adopt)).toList(), p.facets());
        Bracket volume = Bracket.of(tower.adopt(v.volume().lo()));
        return new Verified(
                v.claim(),
                polytope,
                volume,
                tower.adopt(v.density()),
                tower.adopt(v.upper()),
                v.contacts(),
                v.coverage());
    }

    private static boolean isField(Field tower, Job job) {
        for (Field step : tower.tower()) {
            List<Polynomial> factors = Factors.of(step.root().polynomial(), step.base(), job);
            if (factors.get(0).degree() < step.degree()) return false;
        }
        return true;
    }
}
