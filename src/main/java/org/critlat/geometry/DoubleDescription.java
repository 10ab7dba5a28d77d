package org.critlat.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The vertices of a polytope that is cut by one inequality after another, each with the inequalities tight at it.
 *
 * @param <P> a point, exact or in floating point
 */
public final class DoubleDescription<P> {
    /** An inequality. */
    public interface Wall<P> {
        /** Negative where it holds strictly, zero where it is tight, positive where it fails. */
        int side(P point);

        /** The point between two others at which it is tight. */
        P crossing(P inside, P outside);
    }

    public record Vertex<P>(P point, BitSet walls) {}

    private final int dimension;
    private List<Vertex<P>> vertices = new ArrayList<>();

    /** Starts from a simplex, whose walls take the numbers from {@code firstWall} on. */
    public DoubleDescription(List<P> simplex, int firstWall) {
        dimension = simplex.size() - 1;
        for (int i = 0; i <= dimension; i++) {
            BitSet walls = new BitSet();
            walls.set(firstWall, firstWall + dimension + 1);
            walls.clear(firstWall + i);
            vertices.add(new Vertex<>(simplex.get(i), walls));
        }
    }

    public List<Vertex<P>> vertices() {
        return vertices;
    }

    public void cut(int number, Wall<P> wall) {
        int[] sides = new int[vertices.size()];
        List<Vertex<P>> kept = new ArrayList<>();
        for (int i = 0; i < sides.length; i++) {
            sides[i] = wall.side(vertices.get(i).point);
            if (sides[i] <= 0) kept.add(vertices.get(i));
        }
        BitSet common = new BitSet();
        BitSet scratch = new BitSet();
        for (int out = 0; out < sides.length; out++) {
            for (int in = 0; in < sides.length && sides[out] > 0; in++) {
                if (sides[in] >= 0) continue;
                common.clear();
                common.or(vertices.get(in).walls);
                common.and(vertices.get(out).walls);
                if (!spansEdge(common, scratch)) continue;
                BitSet walls = (BitSet) common.clone();
                walls.set(number);
                kept.add(new Vertex<>(wall.crossing(vertices.get(in).point, vertices.get(out).point), walls));
            }
        }
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] == 0) vertices.get(i).walls.set(number);
        }
        vertices = kept;
    }

    /** Two vertices span an edge exactly when no third one lies on all the walls that they share. */
    private boolean spansEdge(BitSet common, BitSet scratch) {
        if (common.cardinality() < dimension - 1) return false;
        int count = 0;
        for (Vertex<P> v : vertices) {
            scratch.clear();
            scratch.or(common);
            scratch.andNot(v.walls);
            if (scratch.isEmpty() && ++count > 2) return false;
        }
        return true;
    }
}
