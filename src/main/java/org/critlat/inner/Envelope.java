package org.critlat.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.critlat.hull.Frames;
import org.critlat.hull.Halfspaces;
import org.critlat.hull.Hull;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.search.Floats;

/**
 * Some planes that touch the difference body D, and the inner body that they give.
 *
 * <p>The planes bound an outer polytope. Move each inwards by the greatest gauge in D of a corner of its facet. A point
 * of what is left lies in the cone over some facet, and so, by convexity, in D. Such a body has mostly hexagons, and
 * under half the cells of a hull of points that comes as close to D. It takes no notice of the slivers that rounding
 * makes, until a rival lattice needs one.
 *
 * <p>A plane a . x = 1 is kept as its pole a, in units that make the poles integers.
 */
final class Envelope {
    private static final double UNIT = 0x1p40;

    /** A corner that stands out by less is taken to lie in D. */
    private static final double FLUSH = 1e-11;

    /** Pays for that, and for rounding the poles. */
    private static final double MARGIN = 3e-11;

    /** No plane of symmetry holds it. */
    private static final double[] ASKEW = {0.0613, 0.0297, 0.0734};

    private final Oracle oracle;
    private final boolean exact;
    private final double tolerance;
    private final List<double[]> group;
    private final double[] axes;

    /** From the input's coordinates to those of the poles. */
    private final Mat toPoles;

    /** Each pole, with a point of the chart at which it was found. */
    private final Map<Vec, double[]> planes = new LinkedHashMap<>();

    private final Map<Vec, Vec> exactPoles = new HashMap<>();

    // The outer polytope: its corners, how far each stands out of D, and those on each plane.
    private double[][] corners = {};
    private double[] excess = {};
    private final Map<Vec, List<Integer>> facets = new LinkedHashMap<>();

    /** For each facet of the latest inner body, the plane that it was moved from. */
    private List<Vec> sources = List.of();

    /**
     * Starts with enough planes that no corner stands out by much.
     *
     * @param exact whether a plane that need not move is to be that of a facet of D, exactly
     * @param tolerance how far from symmetric D may be, for the inner body to be made symmetric
     */
    Envelope(Oracle oracle, boolean exact, double tolerance) {
        this.oracle = oracle;
        this.exact = exact && oracle instanceof Differences;
        this.tolerance = tolerance;
        Alignment alignment = Alignment.of(exact ? List.of(Floats.identity()) : oracle.symmetries(tolerance));
        group = alignment.group();
        Mat turn =
                new Mat(grid(row(alignment.axes(), 0)), grid(row(alignment.axes(), 1)), grid(row(alignment.axes(), 2)));
        axes = Floats.times(1 / UNIT, turn.doubles());
        toPoles = oracle.toChart().multiply(turn.inverse());
        List<double[]> poles = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            // A point on which the planes so far have no hold, so that three of them bound a body.
            double[] x = i == 0 ? row(Floats.identity(), 0) : Floats.cross(poles.get(0), i == 1 ? ASKEW : poles.get(1));
            poles.add(add(Floats.times(1 / Floats.norm(x), x), 0.01));
        }
        survey();
        while (worst() > 0.1 && cutAbove(Math.max(0.1, worst() / 2))) {
            // The worst corners first, since cutting them off takes others with them.
        }
    }

    int size() {
        return facets.size();
    }

    int symmetries() {
        return group.size();
    }

    /** How far the furthest corner of the outer polytope stands out of D. */
    double worst() {
        return Arrays.stream(excess).max().orElseThrow();
    }

    /** The inner body, whose frame is reached from the input's coordinates. */
    Body body() {
        Map<Vec, Vec> origins = new LinkedHashMap<>();
        Map<Vec, Double> depths = new HashMap<>();
        for (Vec pole : facets.keySet()) {
            if (!depths.containsKey(pole)) {
                List<Vec> orbit = orbit(pole);
                double most = orbit.stream()
                        .flatMap(image -> facet(image).stream())
                        .mapToDouble(c -> excess[c])
                        .max()
                        .orElseThrow();
                orbit.forEach(image -> depths.put(image, most));
            }
            double out = Objects.requireNonNull(depths.get(pole));
            double factor = 1 + Math.max(MARGIN, tolerance) + (out > FLUSH ? out : 0);
            origins.put(
                    exact && out <= FLUSH ? exactPole(pole) : grid(Floats.times(factor / UNIT, pole.doubles())), pole);
        }
        Body body = Frames.smallFirst(Frames.round(Halfspaces.ofPoles(List.copyOf(origins.keySet()))));
        sources = body.normals().stream()
                .map(a -> Objects.requireNonNull(origins.get(body.toFrame().apply(a))))
                .toList();
        return new Body(
                body.polytope(),
                body.normals(),
                body.frame(),
                toPoles.multiply(body.toFrame()),
                body.opposite(),
                body.neighbours());
    }

    /** Marks the corners that hold a facet of the latest inner body down, and returns how many are new. */
    int mark(int facet, BitSet marked) {
        List<Integer> around = facet(sources.get(facet));
        double worst = around.stream().mapToDouble(c -> excess[c]).max().orElseThrow();
        int before = marked.cardinality();
        around.stream()
                .filter(c -> excess[c] >= 0.6 * worst && excess[c] > FLUSH)
                .forEach(marked::set);
        return marked.cardinality() - before;
    }

    /** Cuts off the corners that stand out by more than this; false if that adds no plane. */
    boolean cutAbove(double least) {
        BitSet marked = new BitSet();
        for (int c = 0; c < excess.length; c++) marked.set(c, excess[c] > least);
        return cut(marked);
    }

    /** Cuts off the marked corners; false if that adds no plane. */
    boolean cut(BitSet marked) {
        int before = planes.size();
        List<double[]> fresh = new ArrayList<>();
        for (int c : marked.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -excess[c]))
                .toList()) {
            if (fresh.stream().anyMatch(pole -> Floats.dot(pole, corners[c]) > 1 + excess[c] / 2)) continue;
            double[] pole = add(corners[c], excess[c]);
            group.forEach(g -> fresh.add(Floats.image(pole, g)));
        }
        if (planes.size() > before) survey();
        return planes.size() > before;
    }

    /**
     * Adds the plane at a point, with its images, and returns its pole. A ray that meets a polytope on an edge could
     * find a sliver there, so it is moved aside by a small part of the room that is given.
     */
    private double[] add(double[] x, double room) {
        double[] aim =
                Floats.image(oracle instanceof Differences ? Floats.plus(x, Math.min(room, 0.1), ASKEW) : x, axes);
        double[] pole = Floats.apply(axes, oracle.normalAt(aim));
        // One that a symmetry nearly keeps is moved to where it is kept. Sums of these integers are exact.
        double[] whole = grid(pole).doubles();
        double[] sum = new double[3];
        int count = 0;
        for (double[] g : group) {
            double[] image = Floats.image(whole, g);
            if (Floats.norm(Floats.plus(image, -1, whole)) > 20 * tolerance * UNIT) continue;
            sum = Floats.plus(sum, 1, image);
            count++;
        }
        Vec kept = grid(Floats.times(1 / (count * UNIT), sum));
        for (Vec image : orbit(kept)) planes.putIfAbsent(image, Floats.times(image.equals(kept) ? 1 : -1, aim));
        return pole;
    }

    private void survey() {
        Polyhedron polar = Hull.of(List.copyOf(planes.keySet()));
        corners = new double[polar.facets().size()][];
        excess = new double[corners.length];
        facets.clear();
        for (int c = 0; c < corners.length; c++) {
            Vec normal = polar.normal(c);
            corners[c] = Floats.times(UNIT / normal.dot(polar.corner(c, 0)).doubleValue(), normal.doubles());
            excess[c] = oracle.of(Floats.image(corners[c], axes)) - 1;
            for (int v : polar.facets().get(c))
                facets.computeIfAbsent(polar.vertices().get(v), pole -> new ArrayList<>())
                        .add(c);
        }
    }

    /** Without symmetry but the centre, a pole's point is where it was found or opposite. */
    private Vec exactPole(Vec pole) {
        Vec known = exactPoles.get(pole);
        if (known != null) return known;
        Vec point = oracle.toChart()
                .inverse()
                .at(Vec.of(Arrays.stream(Objects.requireNonNull(planes.get(pole)))
                        .mapToObj(Real::exactly)
                        .toList()));
        Differences.Tangent tangent = ((Differences) oracle).tangent(point);
        Vec found =
                toPoles.inverse().apply(tangent.normal().scale(tangent.width().inverse()));
        exactPoles.put(pole, found);
        exactPoles.put(pole.negate(), found.negate());
        return found;
    }

    private List<Integer> facet(Vec pole) {
        return Objects.requireNonNull(facets.get(pole));
    }

    private List<Vec> orbit(Vec pole) {
        double[] rough = Floats.times(1 / UNIT, pole.doubles());
        return group.stream().map(g -> grid(Floats.image(rough, g))).toList();
    }

    private static Vec grid(double[] v) {
        return Vec.of((long) Math.rint(v[0] * UNIT), (long) Math.rint(v[1] * UNIT), (long) Math.rint(v[2] * UNIT));
    }

    private static double[] row(double[] matrix, int i) {
        return Arrays.copyOfRange(matrix, 3 * i, 3 * i + 3);
    }
}
