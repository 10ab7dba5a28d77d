package org.critlat.kernel.shape;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows the facet in whose cycle each directed edge of a polytope occurs. */
public final class Edges {
    private final long vertices;
    private final Map<Long, Integer> owners = new HashMap<>();

    /** Throws {@link IllegalArgumentException} if a directed edge occurs twice. */
    public Edges(Polyhedron p) {
        vertices = p.vertices().size();
        for (int f = 0; f < p.facets().size(); f++) {
            int[] cycle = p.facets().get(f);
            for (int k = 0; k < cycle.length; k++) {
                if (owners.put(cycle[k] * vertices + cycle[(k + 1) % cycle.length], f) != null) {
                    throw new IllegalArgumentException("facet " + f + " repeats an edge in the same direction");
                }
            }
        }
    }

    /** Throws {@link IllegalArgumentException} if no facet has this edge. */
    public int facet(int from, int to) {
        Integer owner = owners.get(from * vertices + to);
        if (owner == null) throw new IllegalArgumentException("a facet is missing at the edge " + List.of(from, to));
        return owner;
    }

    /** The facet across each edge of a cycle, from corner k to corner k + 1. */
    public int[] around(int[] cycle) {
        int[] facets = new int[cycle.length];
        Arrays.setAll(facets, k -> facet(cycle[(k + 1) % cycle.length], cycle[k]));
        return facets;
    }
}
