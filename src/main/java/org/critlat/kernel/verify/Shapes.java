package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;

/** Confirms the polytope and its difference body, without computing a hull. */
final class Shapes {
    private Shapes() {}

    static Polyhedron polytope(Statement.Shape shape, Job job) {
        Polyhedron p = convex(shape.vertices(), shape.facets(), "polytope", job);
        unless(p.volume().compareTo(shape.volume()) == 0, "polytope.volume", "it is not the polytope's volume");
        return p;
    }

    /**
     * The listed differences lie in P - P, so their hull does. It is all of P - P if, in the direction of each of its
     * facets, no vertex of P is higher than the first of a pair on that facet, and none is lower than the second.
     */
    static Body difference(Polyhedron p, Statement.Difference given, Job job) {
        for (int[] pair : given.pairs()) {
            unless(pair.length == 2 && inRange(pair, p.vertices().size()), "difference.pairs", "no pair of vertices");
        }
        List<Vec> vertices = p.differences(given.pairs());
        for (int i = 1; i < vertices.size(); i++) {
            unless(vertices.get(i - 1).compareTo(vertices.get(i)) < 0, "difference.pairs[" + i + "]", "out of order");
        }
        Polyhedron d = convex(vertices, given.facets(), "difference", job);
        List<Box> boxes = p.vertices().stream().map(Vec::box).toList();
        job.map("check", d.facets().size(), f -> {
            int[] pair = given.pairs().get(d.facets().get(f)[0]);
            Vec normal = d.normal(f);
            for (int end = 0; end < 2; end++, normal = normal.negate()) {
                Real level = normal.dot(p.vertices().get(pair[end]));
                for (int v : notBelow(normal, level, boxes)) {
                    unless(
                            normal.side(p.vertices().get(v), level) <= 0,
                            facet("difference", f),
                            "P - P reaches past it");
                }
            }
            return f;
        });
        int[] frame = given.frame();
        unless(frame.length == 3 && inRange(frame, d.facets().size()), "difference.frame", "it is not three facets");
        try {
            return Body.of(d, frame);
        } catch (IllegalArgumentException e) {
            throw new Rejection("difference.frame", String.valueOf(e.getMessage()));
        }
    }

    /** True facets that are closed under crossing an edge are all the facets. */
    private static Polyhedron convex(List<Vec> vertices, List<int[]> facets, String place, Job job) {
        Set<List<Integer>> edges = new HashSet<>();
        BitSet used = new BitSet();
        for (int f = 0; f < facets.size(); f++) {
            int[] cycle = facets.get(f);
            unless(cycle.length >= 3 && inRange(cycle, vertices.size()), facet(place, f), "it is no cycle of vertices");
            for (int k = 0; k < cycle.length; k++) {
                used.set(cycle[k]);
                boolean fresh = edges.add(List.of(cycle[k], cycle[(k + 1) % cycle.length]));
                unless(fresh, facet(place, f), "it repeats an edge in the same direction");
            }
        }
        for (List<Integer> edge : edges) {
            if (!edges.contains(List.of(edge.get(1), edge.get(0)))) {
                throw new Rejection(place + ".facets", "a facet is missing at the edge " + edge);
            }
        }
        unless(used.cardinality() == vertices.size(), place, "vertex " + used.nextClearBit(0) + " is on no facet");
        Polyhedron p = new Polyhedron(vertices, facets);
        List<Box> boxes = vertices.stream().map(Vec::box).toList();
        job.map("check", facets.size(), f -> {
            confirmFacet(p, f, boxes, facet(place, f));
            return f;
        });
        unless(p.volume().signum() > 0, place, "it has no volume");
        return p;
    }

    private static void confirmFacet(Polyhedron p, int f, List<Box> boxes, String place) {
        int[] cycle = p.facets().get(f);
        Vec normal = p.normal(f);
        for (int k = 0; k < cycle.length; k++) {
            Vec inward = normal.cross(p.corner(f, k + 1).subtract(p.corner(f, k)));
            Real level = inward.dot(p.corner(f, k));
            for (int m = 2; m < cycle.length; m++) {
                unless(inward.side(p.corner(f, k + m), level) > 0, place, "it is not a convex polygon");
            }
        }
        Real level = normal.dot(p.corner(f, 0));
        List<Integer> onPlane = new ArrayList<>();
        for (int v : notBelow(normal, level, boxes)) {
            int side = normal.side(p.vertices().get(v), level);
            unless(side <= 0, place, "vertex " + v + " lies beyond it");
            if (side == 0) onPlane.add(v);
        }
        boolean same = onPlane.equals(Arrays.stream(cycle).sorted().boxed().toList());
        unless(same, place, "its vertices are not those on its plane");
    }

    /** The points that intervals cannot show to lie strictly below a plane. */
    private static List<Integer> notBelow(Vec normal, Real level, List<Box> points) {
        Box direction = normal.box();
        double floor = level.interval().lo();
        List<Integer> open = new ArrayList<>();
        for (int v = 0; v < points.size(); v++) {
            if (!(direction.dot(points.get(v)).hi() < floor)) open.add(v);
        }
        return open;
    }

    static boolean inRange(int[] indices, int size) {
        return Arrays.stream(indices).allMatch(i -> i >= 0 && i < size);
    }

    private static String facet(String place, int f) {
        return place + ".facets[" + f + "]";
    }
}
