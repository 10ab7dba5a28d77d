package org.critlat.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.geometry.Mesh.Triangle;

/**
 * D = P - P. A lattice packs P exactly when none of its nonzero points is inside D.
 *
 * @param pairs for each vertex of D, the vertices i and j of P whose difference it is
 */
public record DifferenceBody(Polytope polytope, List<int[]> pairs) {
    /** Pushes each facet of a growing hull out to D's furthest point, so the n^2 differences are never listed. */
    public static DifferenceBody of(Polytope p) {
        List<Vec> points = Hull.withoutDenominators(p.vertices());
        List<List<Integer>> neighbours = new ArrayList<>();
        points.forEach(point -> neighbours.add(new ArrayList<>()));
        for (int[] cycle : p.facets()) {
            for (int k = 0; k < cycle.length; k++) neighbours.get(cycle[k]).add(cycle[(k + 1) % cycle.length]);
        }
        List<int[]> pairs = new ArrayList<>();
        for (int i : Hull.simplex(points)) pairs.add(new int[] {i, 0});
        Mesh mesh = new Mesh(differences(points, pairs));
        for (int i = 0; i < mesh.triangles().size(); i++) {
            Triangle t = mesh.triangles().get(i);
            if (t.isRemoved()) continue;
            int[] start = pairs.get(t.corners[2]);
            int[] far = {climb(t, 1, start[0], points, neighbours), climb(t, -1, start[1], points, neighbours)};
            Vec point = points.get(far[0]).subtract(points.get(far[1]));
            if (t.side(point) > 0) {
                pairs.add(far);
                mesh.insert(point, t);
            }
        }
        Mesh.Faces faces = mesh.faces();
        List<int[]> kept = Arrays.stream(faces.vertices()).mapToObj(pairs::get).toList();
        return new DifferenceBody(new Polytope(differences(p.vertices(), kept), faces.facets()), kept);
    }

    public static List<Vec> differences(List<Vec> points, List<int[]> pairs) {
        return pairs.stream().map(pair -> points.get(pair[0]).subtract(points.get(pair[1]))).toList();
    }

    /** Walks along edges to a vertex that is highest (direction 1) or lowest (-1) over the triangle. */
    private static int climb(Triangle t, int direction, int start, List<Vec> points, List<List<Integer>> neighbours) {
        int best = start;
        for (int from = -1; from != best; ) {
            from = best;
            for (int next : neighbours.get(from)) {
                if (direction * t.compare(points.get(next), points.get(best)) > 0) best = next;
            }
        }
        return best;
    }
}
