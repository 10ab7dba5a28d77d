package org.critlat.search;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.critlat.kernel.cell.FacetWalls;
import org.critlat.kernel.cell.Patch;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/**
 * The difference body as floating point can see it. Facets that are coplanar to about eleven digits are merged, and
 * slivers narrower than that are dropped; rounded coordinates make many of both.
 *
 * @param wallRows for each facet, the numbers of its walls in one row, which is quicker to go through
 * @param source for each facet, one of the body's that it stands for
 */
public record Model(
        List<Patch> patches,
        double[][] centres,
        double[][] normals,
        List<FacetWalls> walls,
        double[][] wallRows,
        Rim[] rims,
        int[] opposite,
        int[] source) {
    /** A polygon that holds a facet and has none of its short edges: its corners in a row, and its walls. */
    record Rim(double[] corners, double[][] walls) {}

    private static final double GRAIN = 1e-11;
    private static final double HAIR = 3e-8;
    private static final double SHORT = 2e-4;

    static Model of(Body body) {
        return of(merged(body), body);
    }

    /** Whether the body has facets that are coplanar, or of no width, as far as floating point can see. */
    public static boolean merges(Body body) {
        return Arrays.stream(merged(body)).anyMatch(polygon -> polygon.length == 0);
    }

    /** Each facet's polygon. It is empty if the facet is dropped, or is part of another's. */
    private static double[][][] merged(Body body) {
        double[][] vertices = doubles(body.polytope().vertices());
        double[][] all = doubles(body.normals());
        double[][][] polygons = new double[body.size()][0][];
        boolean[] taken = new boolean[body.size()];
        List<Integer> widestFirst = new ArrayList<>();
        double[] area = new double[body.size()];
        for (int f = 0; f < body.size(); f++) {
            area[f] = area(corners(body, List.of(f), vertices));
            if (f < body.opposite()[f]) widestFirst.add(f);
        }
        widestFirst.sort(Comparator.comparingDouble(f -> -area[f]));
        for (int f : widestFirst) {
            if (taken[f]) continue;
            double[][] rim = rim(corners(body, coplanar(body, f, all[f], vertices, taken), vertices), all[f]);
            if (rim.length < 3) continue;
            int twin = body.opposite()[f];
            polygons[f] = rim;
            polygons[twin] = new double[rim.length][];
            Arrays.setAll(polygons[twin], k -> Floats.times(-1, rim[rim.length - 1 - k]));
        }
        return polygons;
    }

    /** With every facet as it is, however thin, and with the patches and walls that a checker has for them. */
    public static Model unmerged(Body body) {
        double[][] vertices = doubles(body.polytope().vertices());
        double[][][] polygons = new double[body.size()][][];
        Arrays.setAll(polygons, f -> corners(body, List.of(f), vertices).toArray(double[][]::new));
        List<Patch> patches = Patch.facets(body.polytope());
        return of(polygons, body, patches::get);
    }

    /**
     * The same with each edge between facets of two orbits left to one of them: the other's polygon is drawn back from
     * it by a hair. In a symmetric body, half of all cells lie wholly on such edges, and are only faces of other cells.
     */
    static Model halfOpen(Body body, List<int[]> group) {
        int[] orbit = new int[body.size()];
        Arrays.setAll(orbit, f -> group.stream().mapToInt(g -> g[f]).min().orElseThrow());
        double[][] vertices = doubles(body.polytope().vertices());
        double[][][] polygons = new double[body.size()][][];
        for (int f = 0; f < polygons.length; f++) {
            List<double[]> whole = corners(body, List.of(f), vertices);
            polygons[f] = new double[whole.size()][];
            for (int k = 0, n = whole.size(); k < n; k++) {
                int before = (k + n - 1) % n;
                double back = orbit[body.neighbours()[f][k]] > orbit[f] ? HAIR : 0;
                double ahead = orbit[body.neighbours()[f][before]] > orbit[f] ? HAIR : 0;
                double[][] three = {whole.get(before), whole.get(k), whole.get((k + 1) % n)};
                polygons[f][k] = Floats.combination(three, new double[] {back, 1 - back - ahead, ahead});
            }
        }
        return of(polygons, body);
    }

    private static double[][] doubles(List<Vec> vectors) {
        return vectors.stream().map(Floats::of).toArray(double[][]::new);
    }

    private static Model of(double[][][] polygons, Body body) {
        return of(polygons, body, f -> patch(polygons[f]));
    }

    private static Model of(double[][][] polygons, Body body, IntFunction<Patch> patchOf) {
        double[][] all = doubles(body.normals());
        int[] source = IntStream.range(0, polygons.length)
                .filter(f -> polygons[f].length > 0)
                .toArray();
        List<Patch> patches = Arrays.stream(source).mapToObj(patchOf).toList();
        List<FacetWalls> walls = IntStream.range(0, source.length)
                .mapToObj(k -> FacetWalls.of(
                        patches.get(k), body.normals().get(source[k]).box()))
                .toList();
        return new Model(
                patches,
                Arrays.stream(source).mapToObj(f -> Floats.mean(polygons[f])).toArray(double[][]::new),
                Arrays.stream(source).mapToObj(f -> all[f]).toArray(double[][]::new),
                walls,
                walls.stream().map(facet -> inOneRow(facet.walls())).toArray(double[][]::new),
                Arrays.stream(source)
                        .mapToObj(f -> blunted(polygons[f], all[f]))
                        .toArray(Rim[]::new),
                Arrays.stream(source)
                        .map(f -> Arrays.binarySearch(source, body.opposite()[f]))
                        .toArray(),
                source);
    }

    int size() {
        return source.length;
    }

    /** The facets, reached from the first through neighbours, whose corners all lie on its plane. */
    private static List<Integer> coplanar(Body body, int first, double[] normal, double[][] vertices, boolean[] taken) {
        List<Integer> members = new ArrayList<>(List.of(first));
        taken[first] = true;
        taken[body.opposite()[first]] = true;
        for (int i = 0; i < members.size(); i++) {
            for (int next : body.neighbours()[members.get(i)]) {
                int[] cycle = body.polytope().facets().get(next);
                if (!taken[next] && Arrays.stream(cycle).allMatch(v -> Floats.dot(normal, vertices[v]) > 1 - GRAIN)) {
                    taken[next] = true;
                    taken[body.opposite()[next]] = true;
                    members.add(next);
                }
            }
        }
        return members;
    }

    private static List<double[]> corners(Body body, List<Integer> facets, double[][] vertices) {
        List<double[]> corners = new ArrayList<>();
        for (int f : facets) {
            for (int v : body.polytope().facets().get(f)) corners.add(vertices[v]);
        }
        return corners;
    }

    private static double area(List<double[]> cycle) {
        double[] sum = new double[3];
        for (int k = 0; k < cycle.size(); k++) {
            sum = Floats.plus(sum, 1, Floats.cross(cycle.get(k), cycle.get((k + 1) % cycle.size())));
        }
        return Floats.norm(sum);
    }

    /** The convex polygon of nearly coplanar points, anticlockwise, without corners that stand out by only a grain. */
    private static double[][] rim(List<double[]> points, double[] normal) {
        double[] first = Floats.furthest(points, points.get(0));
        double[] second = Floats.furthest(points, first);
        List<double[]> rim = new ArrayList<>();
        extend(rim, first, second, points, normal);
        extend(rim, second, first, points, normal);
        return rim.toArray(double[][]::new);
    }

    /** Quickhull in the plane: adds the corners from a up to, but without, b. */
    private static void extend(List<double[]> rim, double[] a, double[] b, List<double[]> points, double[] normal) {
        Meter.charge(50L * points.size());
        double[] outward = Floats.cross(Floats.plus(b, -1, a), normal);
        double least = GRAIN * Floats.norm(outward);
        List<double[]> outside = points.stream()
                .filter(p -> Floats.dot(outward, Floats.plus(p, -1, a)) > least)
                .toList();
        if (outside.isEmpty()) {
            rim.add(a);
            return;
        }
        // Of points that tie, take one at an end, since one in the middle of an edge is no corner.
        double top = outside.stream()
                .mapToDouble(p -> Floats.dot(outward, Floats.plus(p, -1, a)))
                .max()
                .orElseThrow();
        double[] far = Floats.furthest(
                outside.stream()
                        .filter(p -> Floats.dot(outward, Floats.plus(p, -1, a)) >= top - least)
                        .toList(),
                a);
        extend(rim, a, far, outside, normal);
        extend(rim, far, b, outside, normal);
    }

    private static Patch patch(double[][] polygon) {
        return Patch.polygon(Arrays.stream(polygon).map(Model::box).toList());
    }

    private static Box box(double[] p) {
        return Box.of(p[0], p[1], p[2]);
    }

    /** The walls of the edges above a length; the direction of a very short one is all rounding. */
    private static double[][] walls(double[][] polygon, double shortest) {
        List<double[]> walls = new ArrayList<>();
        for (int k = 0; k < polygon.length; k++) {
            double[] edge = Floats.plus(polygon[(k + 1) % polygon.length], -1, polygon[k]);
            double[] normal = Floats.cross(edge, polygon[k]);
            if (Floats.norm(edge) >= shortest) walls.add(Floats.unit(normal));
        }
        return walls.toArray(double[][]::new);
    }

    /** Extends the long edges until they meet, unless that takes them far. */
    private static Rim blunted(double[][] polygon, double[] normal) {
        Meter.charge(10L * polygon.length * polygon.length);
        double[][] walls = walls(polygon, SHORT);
        double[][] corners = new double[walls.length][];
        boolean near = walls.length >= 3 && walls.length < polygon.length;
        for (int k = 0; k < walls.length && near; k++) {
            double[] line = Floats.cross(walls[(k + walls.length - 1) % walls.length], walls[k]);
            double[] corner = Floats.times(1 / Floats.dot(normal, line), line);
            corners[k] = corner;
            near = Arrays.stream(polygon).anyMatch(p -> Floats.norm(Floats.plus(p, -1, corner)) < 10 * SHORT);
        }
        return new Rim(inOneRow(near ? corners : polygon), near ? walls : walls(polygon, 0));
    }

    private static double[] inOneRow(double[][] rows) {
        DoubleBuffer all = DoubleBuffer.allocate(rows.length == 0 ? 0 : rows.length * rows[0].length);
        for (double[] row : rows) all.put(row);
        return all.array();
    }
}
