package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Box;

/**
 * Inequalities that hold on a facet. Floating point proposes their directions, and their levels are rounded outward.
 *
 * @param normal its product with any point of the facet lies in {@code level}
 * @param walls each is a unit vector, and then an upper bound on its product with the facet's points
 */
public record FacetWalls(double[] normal, Interval level, double[][] walls) {
    public static List<FacetWalls> of(Body body, List<Patch> polygons) {
        return IntStream.range(0, body.size())
                .mapToObj(f -> of(polygons.get(f), body.normals().get(f).box()))
                .toList();
    }

    /** The walls pass through the origin and the edges. A sharp corner, which they would hold loosely, gets a cap. */
    public static FacetWalls of(Patch polygon, Box normal) {
        List<double[]> walls = new ArrayList<>();
        int n = polygon.size();
        // In the order of the reversed binary digits, the first few are spread round the rim.
        for (int k : IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(i -> Integer.reverse(i) >>> 1))
                .toList()) {
            Box corner = polygon.point(k);
            Box ahead = polygon.point((k + 1) % n).subtract(corner);
            double[] in = unit(corner.subtract(polygon.point((k + n - 1) % n)));
            double[] out = unit(ahead);
            walls.add(wall(polygon, unit(ahead.cross(corner))));
            if (in[0] * out[0] + in[1] * out[1] + in[2] * out[2] < -0.999) walls.add(wall(polygon, in));
        }
        walls.removeIf(wall -> !Double.isFinite(wall[3]));
        double[] a = {normal.x().mid(), normal.y().mid(), normal.z().mid()};
        Interval level = new Interval(-polygon.support(-a[0], -a[1], -a[2]), polygon.support(a[0], a[1], a[2]));
        return new FacetWalls(a, level, walls.toArray(double[][]::new));
    }

    private static double[] wall(Patch polygon, double[] n) {
        return new double[] {n[0], n[1], n[2], polygon.support(n[0], n[1], n[2])};
    }

    private static double[] unit(Box v) {
        double length = Math.sqrt(v.dot(v).mid());
        return new double[] {v.x().mid() / length, v.y().mid() / length, v.z().mid() / length};
    }
}
