package org.critlat.search;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Vec;

/** The norm whose unit ball is the difference body, in floating point and frame coordinates. */
public final class Gauge {
    private final double[][] normals;

    public Gauge(Body body) {
        List<double[]> half = new ArrayList<>();
        for (int f = 0; f < body.size(); f++) {
            Vec normal = body.normals().get(f);
            if (f < body.opposite()[f]) half.add(normal.doubles());
        }
        normals = half.toArray(double[][]::new);
    }

    public double of(double[] x) {
        double most = 0;
        for (double[] a : normals) {
            double value = Math.abs(a[0] * x[0] + a[1] * x[1] + a[2] * x[2]);
            if (value > most) most = value;
        }
        return most;
    }

    /** The normal of a facet whose cone holds the point. */
    double[] normalAt(double[] x) {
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

    /** The coordinates of the nonzero lattice points of gauge up to the limit, one of each opposite pair. */
    public List<int[]> pointsWithin(double[] basis, double limit) {
        // The body lies in the cube, so a point's coordinates are bounded by the columns of the inverse.
        double[] inverse = Floats.inverse(basis);
        int[] reach = new int[3];
        for (int i = 0; i < 3; i++) {
            double sum = Math.abs(inverse[i]) + Math.abs(inverse[3 + i]) + Math.abs(inverse[6 + i]);
            reach[i] = (int) Math.min(limit * sum + 1e-9, 12);
        }
        List<int[]> points = new ArrayList<>();
        for (int x = 0; x <= reach[0]; x++) {
            for (int y = x == 0 ? 0 : -reach[1]; y <= reach[1]; y++) {
                for (int z = x == 0 && y == 0 ? 1 : -reach[2]; z <= reach[2]; z++) {
                    int[] u = {x, y, z};
                    double[] p = Floats.at(basis, u);
                    boolean inCube = Math.max(Math.abs(p[0]), Math.max(Math.abs(p[1]), Math.abs(p[2]))) <= limit;
                    if (inCube && of(p) <= limit) points.add(u);
                }
            }
        }
        return points;
    }

    /** The multiple of a fairly reduced basis whose shortest lattice vector has gauge 1. */
    public double[] tighten(double[] basis) {
        double least = of(Floats.at(basis, new int[] {1, 0, 0}));
        for (int[] u : pointsWithin(basis, least)) least = Math.min(least, of(Floats.at(basis, u)));
        return Floats.times(1 / least, basis);
    }
}
