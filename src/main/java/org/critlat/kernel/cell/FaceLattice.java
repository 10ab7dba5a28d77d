package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.critlat.kernel.work.Meter;

/** The faces of a polytope of any dimension, from the inequalities that are tight at each vertex. */
public final class FaceLattice {
    /** Dictionary order of sets, each read as its increasing list. */
    public static final Comparator<BitSet> ORDER =
            (a, b) -> Arrays.compare(a.stream().toArray(), b.stream().toArray());

    /**
     * A face, by the set of its vertices.
     *
     * @param walls the inequalities that are tight on the whole face
     * @param facets its faces of one dimension less
     */
    public record Face(BitSet vertices, BitSet walls, int dimension, List<Face> facets) {
        /** Simplices that cover the face: cones from its first vertex over its facets that miss that vertex. */
        public List<List<Integer>> simplices() {
            int apex = vertices.nextSetBit(0);
            if (dimension == 0) return List.of(List.of(apex));
            List<List<Integer>> simplices = new ArrayList<>();
            for (Face facet : facets.stream()
                    .sorted(Comparator.comparing(Face::walls, ORDER))
                    .toList()) {
                if (facet.vertices.get(apex)) continue;
                for (List<Integer> base : facet.simplices()) {
                    List<Integer> simplex = new ArrayList<>(List.of(apex));
                    simplex.addAll(base);
                    simplices.add(simplex);
                }
            }
            return simplices;
        }
    }

    private final List<BitSet> walls;
    private final List<BitSet> onWall = new ArrayList<>();
    private final Map<BitSet, Face> known = new HashMap<>();
    private final List<Face> faces = new ArrayList<>();

    private FaceLattice(List<BitSet> walls) {
        this.walls = walls;
        for (int v = 0; v < walls.size(); v++) {
            for (int w = walls.get(v).nextSetBit(0); w >= 0; w = walls.get(v).nextSetBit(w + 1)) {
                while (onWall.size() <= w) onWall.add(new BitSet());
                onWall.get(w).set(v);
            }
        }
    }

    /** The non-empty faces of dimension 3 or less, the polytope itself included, by dimension. */
    public static List<Face> lowFaces(List<BitSet> wallsOfVertices) {
        FaceLattice lattice = new FaceLattice(wallsOfVertices);
        BitSet all = new BitSet();
        all.set(0, wallsOfVertices.size());
        if (!all.isEmpty()) lattice.face(all);
        lattice.faces.removeIf(face -> face.dimension > 3);
        lattice.faces.sort(Comparator.comparingInt(Face::dimension));
        return lattice.faces;
    }

    /** A face's facets are the largest of its proper, non-empty intersections with walls. */
    private Face face(BitSet vertices) {
        Face face = known.get(vertices);
        if (face != null) return face;
        BitSet tight = (BitSet) walls.get(vertices.nextSetBit(0)).clone();
        BitSet touched = new BitSet();
        for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
            tight.and(walls.get(v));
            touched.or(walls.get(v));
        }
        touched.andNot(tight);
        Set<BitSet> parts = new LinkedHashSet<>();
        for (int w = touched.nextSetBit(0); w >= 0; w = touched.nextSetBit(w + 1)) {
            BitSet part = (BitSet) vertices.clone();
            part.and(onWall.get(w));
            parts.add(part);
        }
        Meter.charge((parts.size() + 20L) * (parts.size() + vertices.length()));
        List<Face> facets = new ArrayList<>();
        for (BitSet part : parts) {
            if (isLargest(part, parts)) facets.add(face(part));
        }
        face = new Face(vertices, tight, facets.isEmpty() ? 0 : facets.get(0).dimension + 1, facets);
        known.put(vertices, face);
        faces.add(face);
        return face;
    }

    private static boolean isLargest(BitSet part, Set<BitSet> parts) {
        for (BitSet other : parts) {
            if (other.cardinality() <= part.cardinality()) continue;
            int v = part.nextSetBit(0);
            while (v >= 0 && other.get(v)) v = part.nextSetBit(v + 1);
            if (v < 0) return false;
        }
        return true;
    }
}
