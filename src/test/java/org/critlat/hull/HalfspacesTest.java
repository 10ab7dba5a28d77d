package org.critlat.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.hull.Halfspaces.Halfspace;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;

class HalfspacesTest {
    private static Halfspace row(long a, long b, long c, long bound) {
        return new Halfspace(Vec.of(a, b, c), Real.of(bound));
    }

    private static List<Halfspace> facetsOf(Polyhedron p) {
        return IntStream.range(0, p.facets().size())
                .mapToObj(f -> new Halfspace(p.normal(f), p.normal(f).dot(p.corner(f, 0))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static ShapeException.Kind failure(List<Halfspace> rows) {
        return assertThrows(ShapeException.class, () -> Halfspaces.intersect(rows))
                .kind();
    }

    @Property(tries = 60)
    void aPolytopeIsTheIntersectionOfItsFacets(@ForAll long seed) {
        Random random = new Random(seed);
        Vec shift = Vec.of(random.nextInt(9), 0, -random.nextInt(9));
        Polyhedron p =
                Hull.of(HullTest.points(random, 15).stream().map(shift::add).toList());
        List<Halfspace> rows = facetsOf(p);
        // Redundant rows: a copy, one that touches, and one without a normal.
        Halfspace first = rows.get(0);
        Halfspace second = rows.get(1);
        rows.addAll(List.of(
                first,
                new Halfspace(first.normal().add(second.normal()), first.bound().add(second.bound())),
                row(0, 0, 0, 0)));
        Collections.shuffle(rows, random);
        HullTest.assertSamePolytope(p, Halfspaces.intersect(rows));
    }

    @Property(tries = 40)
    void aReversedFacetLeavesNoInterior(@ForAll long seed, @ForAll boolean beyond) {
        Random random = new Random(seed);
        List<Halfspace> rows = facetsOf(Hull.of(HullTest.points(random, 15)));
        rows.add(new Halfspace(
                rows.get(0).normal().negate(), rows.get(0).bound().negate().subtract(Real.of(beyond ? 1 : 0))));
        Collections.shuffle(rows, random);
        ShapeException.Kind kind = beyond ? ShapeException.Kind.EMPTY : ShapeException.Kind.FLAT;
        assertEquals(kind, failure(rows));
        assertEquals(
                kind, failure(Halfspaces.conflict(rows).stream().map(rows::get).toList()));
    }

    @Test
    void conesSlabsAndTubesAreUnbounded() {
        List<Halfspace> rows =
                List.of(row(1, 0, 0, 1), row(-1, 0, 0, 0), row(0, 1, 0, 7), row(0, -1, 0, -5), row(0, 0, 1, -3));
        for (int count = 0; count <= rows.size(); count++)
            assertEquals(ShapeException.Kind.UNBOUNDED, failure(rows.subList(0, count)));
        assertEquals(
                ShapeException.Kind.UNBOUNDED, failure(List.of(row(1, 0, 0, 0), row(0, 1, 0, 0), row(0, 0, 1, 0))));
        assertEquals(ShapeException.Kind.EMPTY, failure(List.of(row(0, 0, 0, -1))));
    }
}
