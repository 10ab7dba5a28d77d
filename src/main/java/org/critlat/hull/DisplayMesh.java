package org.critlat.hull;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.shape.Vec;

/** A polytope to show for a body. Nothing is ever proved of it. */
public final class DisplayMesh {
    /** The steps along each edge of a cube, whose grid is projected onto a curved body. */
    private static final int STEPS = 12;

    private static final long GRID = 1_000_000;

    private DisplayMesh() {}

    /** A polytope itself, or a mesh just inside a curved body. */
    public static Polyhedron of(Solid solid) {
        if (solid instanceof Polyhedron p) return p;
        Superellipsoid body = (Superellipsoid) solid;
        double p = body.p().doubleValue();
        double q = body.q().doubleValue();
        List<Vec> points = new ArrayList<>();
        for (int x = -STEPS; x <= STEPS; x += 2) {
            for (int y = -STEPS; y <= STEPS; y += 2) {
                for (int z = -STEPS; z <= STEPS; z += 2) {
                    if (Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))) < STEPS) continue;
                    double scale = GRID / norm(norm(x, y, p), z, q);
                    points.add(Vec.of((long) (x * scale), (long) (y * scale), (long) (z * scale))
                            .scale(Real.of(1, GRID)));
                }
            }
        }
        return Hull.of(points);
    }

    /** (|a|^e + |b|^e)^(1/e), in floating point. */
    public static double norm(double a, double b, double exponent) {
        double large = Math.max(Math.abs(a), Math.abs(b));
        double small = Math.min(Math.abs(a), Math.abs(b));
        return small == 0 ? large : large * StrictMath.pow(1 + StrictMath.pow(small / large, exponent), 1 / exponent);
    }
}
