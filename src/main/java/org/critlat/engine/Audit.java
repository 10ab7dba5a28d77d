package org.critlat.engine;

import java.util.List;
import org.critlat.algebra.Factors;
import org.critlat.algebra.Tower;
import org.critlat.certificate.Certificate;
import org.critlat.geometry.Polytope;
import org.critlat.geometry.Vec;
import org.critlat.number.Field;
import org.critlat.number.Polynomial;
import org.critlat.verify.Checker;
import org.critlat.verify.Verified;
import org.critlat.work.Job;

/**
 * Checks a certificate from elsewhere, for a report. The checker is sound with reducible field polynomials, but minimal
 * polynomials and closed forms are not, so the accepted numbers are moved to true fields where that is needed.
 */
public final class Audit {
    private Audit() {}

    /** Throws what {@link Checker#check} throws. */
    public static Verified of(Certificate certificate, Job job) {
        Verified v = Checker.check(certificate, job);
        if (isField(v.density().field(), job) && isField(v.polytope().field(), job)) return v;
        Tower tower = new Tower();
        List<Vec> vertices =
                v.polytope().vertices().stream().map(p -> p.map(tower::adopt)).toList();
        Polytope polytope = new Polytope(vertices, v.polytope().facets());
        return new Verified(
                v.claim(), polytope, tower.adopt(v.density()), tower.adopt(v.upper()), v.contacts(), v.coverage());
    }

    private static boolean isField(Field tower, Job job) {
        for (Field step : tower.tower()) {
            List<Polynomial> factors = Factors.of(step.root().polynomial(), step.base(), job);
            if (factors.get(0).degree() < step.degree()) return false;
        }
        return true;
    }
}
