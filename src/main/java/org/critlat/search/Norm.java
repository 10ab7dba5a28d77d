package org.critlat.search;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.work.Meter;

/** A norm in floating point, in coordinates in which its unit ball is round and lies in the cube |x_i| <= 1. */
public interface Norm {
    double of(double[] x);

    /** A linear form that is at most the norm everywhere, and equals it at this point. */
    double[] normalAt(double[] x);

    /** The coordinates of the nonzero lattice points of gauge up to the limit, one of each opposite pair. */
    default List<int[]> pointsWithin(double[] basis, double limit) {
        // The body lies in the cube, so a point's coordinates are bounded by the columns of the inverse.
        double[] inverse = Floats.inverse(basis);
        int[] reach = new int[3];
        for (int i = 0; i < 3; i++) {
            double sum = Math.abs(inverse[i]) + Math.abs(inverse[3 + i]) + Math.abs(inverse[6 + i]);
            reach[i] = (int) Math.min(limit * sum + 1e-9, 12);
        }
        Meter.charge(40L * (reach[0] + 1) * (reach[1] + 1) * (reach[2] + 1));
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
    default double[] tighten(double[] basis) {
        double least = of(Floats.at(basis, new int[] {1, 0, 0}));
        for (int[] u : pointsWithin(basis, least)) least = Math.min(least, of(Floats.at(basis, u)));
        return Floats.times(1 / least, basis);
    }
}
