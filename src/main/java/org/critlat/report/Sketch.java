package org.critlat.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.critlat.hull.Hull;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;

/**
 * A polytope small enough to draw, with its vertices on the boundary of a body. It grows by the body's furthest points
 * over the facets that fall shortest. It is made in floating point, and serves for pictures only.
 *
 * @param error about how far the body reaches beyond it, as a part of its width; 0 if it is the body
 */
public record Sketch(Polyhedron mesh, double error) {
    public static final int MOST_VERTICES = 1000;

    private static final double NOISE = 1e-9;

    /** A point of the body, and its coordinates in a frame in which the body's widths are even. */
    private record Tip(Vec exact, double[] at) {}

    /** The furthest point over a facet. */
    private record Excess(Tip tip, double part) {}

    public static Sketch of(Polyhedron p) {
        return p.vertices().size() <= MOST_VERTICES ? new Sketch(p, 0) : grown(tips(p));
    }

    /** Of P - P, which is not built. */
    public static Sketch ofDifference(Polyhedron p) {
        Function<double[], Tip> tips = tips(p);
        return grown(direction -> {
            Tip top = tips.apply(direction);
            Tip bottom = tips.apply(Floats.times(-1, direction));
            return new Tip(top.exact.subtract(bottom.exact), Floats.plus(top.at, -1, bottom.at));
        });
    }

    private static Sketch grown(Function<double[], Tip> tips) {
        Map<Vec, double[]> points = new HashMap<>();
        List<Vec> order = new ArrayList<>();
        List<Tip> fresh = spanning(tips);
        double width = Floats.norm(Floats.plus(fresh.get(0).at, -1, fresh.get(1).at));
        Map<List<Vec>, Excess> known = new HashMap<>();
        while (true) {
            for (Tip tip : fresh) {
                if (points.putIfAbsent(tip.exact, tip.at) == null) order.add(tip.exact);
            }
            Meter.charge(50_000L * order.size());
            Polyhedron mesh = Hull.of(order);
            List<Excess> open = mesh.facets().stream()
                    .map(cycle ->
                            Arrays.stream(cycle).mapToObj(mesh.vertices()::get).toList())
                    .map(corners -> known.computeIfAbsent(corners, key -> excess(key, points, tips, width)))
                    .filter(excess -> excess.part > NOISE && !points.containsKey(excess.tip.exact))
                    .sorted(Comparator.comparingDouble(excess -> -excess.part))
                    .toList();
            double error = open.isEmpty() ? 0 : open.get(0).part;
            if (open.isEmpty() || order.size() >= 0.9 * MOST_VERTICES) return new Sketch(mesh, error);
            fresh = open.stream()
                    .filter(excess -> excess.part >= error / 2 || error < 1e-3)
                    .limit(MOST_VERTICES - order.size())
                    .map(Excess::tip)
                    .toList();
        }
    }

    /** The ends of three chords, each across those before it. */
    private static List<Tip> spanning(Function<double[], Tip> tips) {
        List<Tip> ends = new ArrayList<>();
        double[] direction = {1, 0, 0};
        double[] last = {0, 0, 1};
        for (int k = 0; k < 3; k++) {
            ends.addAll(List.of(tips.apply(direction), tips.apply(Floats.times(-1, direction))));
            double[] chord = Floats.plus(ends.get(2 * k).at, -1, ends.get(2 * k + 1).at);
            direction = Floats.cross(last, chord);
            last = chord;
        }
        return ends;
    }

    private static Excess excess(
            List<Vec> corners, Map<Vec, double[]> points, Function<double[], Tip> tips, double width) {
        List<double[]> at =
                corners.stream().map(v -> Objects.requireNonNull(points.get(v))).toList();
        double[] normal = new double[3];
        for (int k = 2; k < at.size(); k++) {
            double[] fan =
                    Floats.cross(Floats.plus(at.get(k - 1), -1, at.get(0)), Floats.plus(at.get(k), -1, at.get(0)));
            normal = Floats.plus(normal, 1, fan);
        }
        double area = Floats.norm(normal);
        // A sliver has no reliable plane.
        if (area < NOISE) return new Excess(new Tip(corners.get(0), at.get(0)), 0);
        Tip tip = tips.apply(normal);
        return new Excess(tip, Floats.dot(normal, Floats.plus(tip.at, -1, at.get(0))) / (area * width));
    }

    private static Function<double[], Tip> tips(Polyhedron p) {
        Mat frame = Extents.of(p).evening();
        Vec first = p.vertices().get(0);
        Box origin = first.box();
        double[] flat = new double[3 * p.vertices().size()];
        for (int k = 0; k < 3; k++) {
            Vec form = frame.row(k);
            for (int v = 0; v < p.vertices().size(); v++) {
                Meter.charge(300);
                Vec vertex = p.vertices().get(v);
                Interval rough = form.box().dot(vertex.box().subtract(origin));
                boolean isSharp = rough.hi() - rough.lo() < NOISE / 1000;
                flat[3 * v + k] =
                        isSharp ? rough.mid() : form.dot(vertex.subtract(first)).doubleValue();
            }
        }
        return d -> {
            Meter.charge(flat.length);
            int best = 0;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < flat.length; i += 3) {
                double height = d[0] * flat[i] + d[1] * flat[i + 1] + d[2] * flat[i + 2];
                if (height > most) {
                    most = height;
                    best = i;
                }
            }
            return new Tip(p.vertices().get(best / 3), Arrays.copyOfRange(flat, best, best + 3));
        };
    }
}
