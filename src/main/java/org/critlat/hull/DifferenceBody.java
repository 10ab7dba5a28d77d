package org.critlat.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.critlat.hull.Mesh.Triangle;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;

/**
 * D = P - P. A lattice packs P exactly when none of its nonzero points is inside D.
 *
 * @param pairs for each vertex of D, the vertices i and j of P whose difference it is
 */
public record DifferenceBody(Polyhedron polytope, List<int[]> pairs) {
    public static DifferenceBody of(Polyhedron p) {
        return of(p, Job.unlimited());
    }

    /** D has a few times as many facets as P as a rule, but can have quadratically many; the job may stop that. */
    public static DifferenceBody of(Polyhedron p, Job job) {
        return upTo(Integer.MAX_VALUE, p, job).orElseThrow();
    }

    /** Empty if D has more than so many facets, which is found out without building much more of it. */
    public static Optional<DifferenceBody> upTo(int facets, Polyhedron p, Job job) {
        if (p.facets().size() > facets) return Optional.empty();
        List<Vec> vertices = p.vertices();
        int last = vertices.size() - 1;
        // A reflection in a point reverses the lexicographic order. If one maps P to itself, D is a copy of 2P.
        Vec twiceCentre = vertices.get(0).add(vertices.get(last));
        if (IntStream.range(0, last)
                .allMatch(i -> vertices.get(i).add(vertices.get(last - i)).equals(twiceCentre))) {
            return Optional.of(from(
                    p,
                    IntStream.rangeClosed(0, last)
                            .mapToObj(i -> new int[] {i, last - i})
                            .toList(),
                    p.facets()));
        }
        return grown(p, 2L * facets, job).filter(d -> d.polytope.facets().size() <= facets);
    }

    /** Pushes each facet of a growing hull out to D's furthest point, so the n^2 differences are never listed. */
    private static Optional<DifferenceBody> grown(Polyhedron p, long mostPoints, Job job) {
        List<Site> sites = Site.of(p.vertices());
        int[][] neighbours = neighbours(p);
        List<int[]> pairs = new ArrayList<>();
        for (int i : Hull.simplex(p.vertices())) pairs.add(new int[] {i, 0});
        Mesh mesh = new Mesh(pairs.stream()
                .map(pair -> sites.get(pair[0]).subtract(sites.get(0)))
                .toList());
        for (Triangle t = mesh.nextUnvisited(); t != null; t = mesh.nextUnvisited()) {
            job.check();
            int[] start = pairs.get(t.corners[2]);
            int[] far = {climb(t, 1, start[0], sites, neighbours), climb(t, -1, start[1], sites, neighbours)};
            if (Arrays.equals(far, start)) continue;
            pairs.add(far);
            if (pairs.size() > mostPoints) return Optional.empty();
            mesh.insert(sites.get(far[0]).subtract(sites.get(far[1])), t);
        }
        Mesh.Faces faces = mesh.faces();
        return Optional.of(
                from(p, Arrays.stream(faces.vertices()).mapToObj(pairs::get).toList(), faces.facets()));
    }

    private static DifferenceBody from(Polyhedron p, List<int[]> pairs, List<int[]> facets) {
        return new DifferenceBody(new Polyhedron(p.differences(pairs), facets), pairs);
    }

    /** For each vertex, those that share an edge with it. */
    public static int[][] neighbours(Polyhedron p) {
        int[] degrees = new int[p.vertices().size()];
        for (int[] cycle : p.facets()) {
            for (int v : cycle) degrees[v]++;
        }
        int[][] neighbours = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        for (int[] cycle : p.facets()) {
            for (int k = 0; k < cycle.length; k++)
                neighbours[cycle[k]][--degrees[cycle[k]]] = cycle[(k + 1) % cycle.length];
        }
        return neighbours;
    }

    /** Walks along edges, each strictly up (direction 1) or down (-1) over the triangle, until none is left. */
    private static int climb(Triangle t, int direction, int start, List<Site> sites, int[][] neighbours) {
        int best = start;
        for (int from = -1; from != best; ) {
            from = best;
            for (int next : neighbours[from]) {
                if (direction * t.compare(sites.get(next), sites.get(best)) > 0) best = next;
            }
        }
        return best;
    }
}
