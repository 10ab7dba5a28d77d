package org.critlat.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.critlat.hull.Hull;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;

/** Evenly spread, jittered points on a sphere, with no symmetry but the centre. All facets are triangles. */
public final class NearSphere {
    private static final double RADIUS = 100_000;

    private NearSphere() {}

    /** With integer vertices. The number of facets is rounded down to a multiple of 4. */
    public static Polyhedron of(int facets) {
        return Hull.of(points(facets).stream()
                .map(p -> Vec.of(Math.round(RADIUS * p[0]), Math.round(RADIUS * p[1]), Math.round(RADIUS * p[2])))
                .toList());
    }

    /** Its vertices, a line each. */
    static String table(int facets) {
        return of(facets).vertices().stream()
                .map(v -> v.x() + " " + v.y() + " " + v.z() + "\n")
                .collect(Collectors.joining());
    }

    /** A Fibonacci spiral on the upper half, and its antipodes. */
    private static List<double[]> points(int facets) {
        int half = facets / 4 + 1;
        Random random = new Random(facets);
        double jitter = 0.2 / Math.sqrt(half);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < half; i++) {
            double z = (i + 0.5) / half;
            double angle = i * Math.PI * (3 - Math.sqrt(5));
            double x = Math.sqrt(1 - z * z) * StrictMath.cos(angle) + jitter * random.nextGaussian();
            double y = Math.sqrt(1 - z * z) * StrictMath.sin(angle) + jitter * random.nextGaussian();
            z += jitter * random.nextGaussian();
            double length = Math.sqrt(x * x + y * y + z * z);
            points.add(new double[] {x / length, y / length, z / length});
            points.add(new double[] {-x / length, -y / length, -z / length});
        }
        return points;
    }
}
