package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/** The convex hull of a few points known to within intervals: a facet, a part of one, or the space just beyond one. */
public final class Patch {
    private final List<Box> points;
    private final double[] mid;
    private final double[] centre = new double[3];
    private final boolean solid;
    /** For each unit of a direction's 1-norm, the most by which {@link #roughSupport} can fall short. */
    private final double slop;
    /** No coordinate is larger, but for rounding. */
    private final double reach;

    /** Made when first needed; a race makes the same one twice. */
    private @Nullable Patch beyond;

    private Patch(List<Box> points, boolean solid) {
        this.points = points;
        this.solid = solid;
        mid = new double[3 * points.size()];
        double width = 0;
        double size = 0;
        for (int k = 0; k < mid.length; k++) {
            Interval coordinate = points.get(k / 3).get(k % 3);
            mid[k] = coordinate.mid();
            centre[k % 3] += mid[k] / points.size();
            width = Math.max(width, Math.max(coordinate.hi() - mid[k], mid[k] - coordinate.lo()));
            size = Math.max(size, Math.abs(mid[k]));
        }
        // A dot product of three terms errs by less than 2^-51 of its terms' sizes. The factor 2 pays for rounding here
        // and in the norm. Sizes at which a product could overflow give NaN, which proves nothing.
        slop = size < 1e50 ? 2 * (width + size * 0x1p-51) + Double.MIN_NORMAL : Double.NaN;
        reach = size + slop;
    }

    /** A convex polygon, by its corners in order. */
    public static Patch polygon(List<Box> corners) {
        return new Patch(corners, false);
    }

    public static List<Patch> facets(Polyhedron polytope) {
        List<Box> boxes = polytope.vertices().stream().map(Vec::box).toList();
        List<Patch> facets = new ArrayList<>();
        for (int[] cycle : polytope.facets()) {
            List<Box> corners = new ArrayList<>();
            for (int v : cycle) corners.add(boxes.get(v));
            facets.add(polygon(corners));
        }
        return facets;
    }

    /** The points t x with x in this polygon and 1 <= t <= 2. */
    public Patch beyond() {
        Patch known = beyond;
        if (known == null) {
            List<Box> both = new ArrayList<>(points);
            points.forEach(p -> both.add(p.scale(2)));
            known = new Patch(both, true);
            beyond = known;
        }
        return known;
    }

    /**
     * The part of this polygon that is left of its rim from one place to another, going round in order. Place
     * k * parts + r lies r / parts of the way from corner k to the next; parts is a power of two.
     */
    public Patch part(int from, int to, int parts) {
        int end = to > from ? to : to + size() * parts;
        List<Box> corners = new ArrayList<>(List.of(place(from, parts)));
        for (int k = from / parts + 1; k * parts < end; k++) corners.add(points.get(k % size()));
        corners.add(place(to, parts));
        return polygon(corners);
    }

    private Box place(int place, int parts) {
        Box start = points.get(place / parts);
        double t = (double) (place % parts) / parts;
        return t == 0
                ? start
                : start.scale(1 - t)
                        .add(points.get((place / parts + 1) % size()).scale(t));
    }

    public int size() {
        return points.size();
    }

    public Box point(int index) {
        return points.get(index);
    }

    /** The points' coordinates in turn, roughly; callers do not change them. */
    public double[] mid() {
        return mid;
    }

    double[] centre() {
        return centre;
    }

    /** No coordinate is further from {@link #mid}. */
    public double slop() {
        return slop;
    }

    public double reach() {
        return reach;
    }

    /** An upper bound on (x, y, z) . p over this patch. */
    public double support(double x, double y, double z) {
        double norm = Math.abs(x) + Math.abs(y) + Math.abs(z);
        return norm < 1e200 ? Interval.up(roughSupport(x, y, z) + Interval.up(norm * slop)) : Double.NaN;
    }

    /** A lower bound on d . p over this patch, for every d in a box. */
    public double least(Box d) {
        double x = d.x().lo();
        double y = d.y().lo();
        double z = d.z().lo();
        // The factor 2 pays for rounding.
        double doubt = 2 * ((d.x().hi() - x) + (d.y().hi() - y) + (d.z().hi() - z)) * reach;
        return -Interval.up(support(-x, -y, -z) + Interval.up(doubt));
    }

    /** {@link #support} in plain floating point. */
    double roughSupport(double x, double y, double z) {
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < mid.length; k += 3) {
            double value = x * mid[k] + y * mid[k + 1] + z * mid[k + 2];
            if (value > most) most = value;
        }
        return most;
    }

    /** Where in {@link #mid} the point starts that seems highest in a direction. */
    int highest(double x, double y, double z) {
        int highest = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < mid.length; k += 3) {
            double value = x * mid[k] + y * mid[k + 1] + z * mid[k + 2];
            highest = value > most ? k : highest;
            most = value > most ? value : most;
        }
        return highest;
    }

    Box bounds() {
        return new Box(
                new Interval(-support(-1, 0, 0), support(1, 0, 0)),
                new Interval(-support(0, -1, 0), support(0, 1, 0)),
                new Interval(-support(0, 0, -1), support(0, 0, 1)));
    }

    /** The rough directions of the edges, three coordinates each. */
    double[] edges() {
        int rim = solid ? mid.length / 2 : mid.length;
        double[] edges = mid.clone();
        for (int k = 0; k < rim; k++) edges[k] = mid[(k + 3) % rim] - mid[k];
        return edges;
    }

    /** The rough normals of the faces, three coordinates each: the polygon's, then those of a solid's sides. */
    double[] normals() {
        int rim = solid ? size() / 2 : size();
        double[] normals = new double[solid ? 3 + 3 * rim : 3];
        for (int k = 0; k < rim; k++) {
            Box side = points.get(k).cross(points.get((k + 1) % rim));
            for (int axis = 0; axis < 3; axis++) {
                normals[axis] += side.get(axis).mid();
                if (solid) normals[3 + 3 * k + axis] = side.get(axis).mid();
            }
        }
        return normals;
    }
}
