package org.critlat.search;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/** The norm whose unit ball is a body with known facets, in its frame coordinates. */
public final class Gauge implements Norm {
    private final double[][] normals;

    public Gauge(Body body) {
        List<double[]> half = new ArrayList<>();
        for (int f = 0; f < body.size(); f++) {
            Vec normal = body.normals().get(f);
            if (f < body.opposite()[f]) half.add(Floats.of(normal));
        }
        normals = half.toArray(double[][]::new);
    }

    @Override
    public double of(double[] x) {
        Meter.charge(3L * normals.length);
        double most = 0;
        for (double[] a : normals) {
            double value = Math.abs(a[0] * x[0] + a[1] * x[1] + a[2] * x[2]);
            if (value > most) most = value;
        }
        return most;
    }

    @Override
    public double[] normalAt(double[] x) {
        Meter.charge(3L * normals.length);
        double[] best = normals[0];
        double most = 0;
        for (double[] a : normals) {
            double value = Floats.dot(a, x);
            if (Math.abs(value) > Math.abs(most)) {
                most = value;
                best = a;
            }
        }
        return Floats.times(Math.signum(most), best);
    }

    /** Whether, within the tolerance, the test points are on the boundary and no extra point is inside. */
    public boolean fits(TestSet kind, double[] basis, double tolerance) {
        for (int position = kind.positions() - 1; position >= 0; position--) {
            double gauge = of(Floats.at(basis, kind.point(position)));
            if (!(gauge >= 1 - tolerance) || (position < kind.size() && gauge > 1 + tolerance)) return false;
        }
        return true;
    }
}
