package org.critlat.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.critlat.kernel.cell.TestSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The two finite checks of docs/lemmas.md, in integers, on the table that the checker uses. */
class MinkowskiLemmasTest {
    @Test
    void contactsWithoutATestSetTakeAtMostFiveConditions() {
        List<ContactSet> found = new ArrayList<>();
        Deque<ContactSet> waiting = new ArrayDeque<>(ofThreePoints());
        while (!waiting.isEmpty()) {
            ContactSet next = waiting.pop();
            if (next.holdsTestSet() || found.stream().anyMatch(next::isLike)) continue;
            assertTrue(next.conditions() <= 5, next.points().toString());
            found.add(next);
            waiting.addAll(next.enlargements());
        }
        assertEquals(16, found.size());
        assertEquals(
                Map.of(3, 2L, 4, 4L, 5, 4L, 6, 4L, 7, 2L),
                found.stream().collect(Collectors.groupingBy(set -> set.points().size() / 2, Collectors.counting())));
    }

    @ParameterizedTest
    @EnumSource
    void aTestSetItselfTakesMore(TestSet kind) {
        ContactSet set = ContactSet.spannedBy(Point.of(kind, kind.size())).orElseThrow();
        assertTrue(set.holdsTestSet());
        assertEquals(kind.size(), set.conditions());
    }

    @ParameterizedTest
    @EnumSource
    void anyPointInsideWouldDrawInAPointOfTheTable(TestSet kind) {
        assertEquals(2196, Point.within(ContactSet.LARGEST_DET).size());
        assertEquals(List.of(), drawingInNone(Point.of(kind, kind.size()), Point.of(kind, kind.positions())));
    }

    @ParameterizedTest
    @EnumSource(names = {"FIRST", "SECOND"})
    void thatFailsWithoutTheLastExtraPoint(TestSet kind) {
        assertFalse(drawingInNone(Point.of(kind, kind.size()), Point.of(kind, kind.positions() - 1))
                .isEmpty());
    }

    /** Up to a change of basis, three independent points are the rows of a matrix in Hermite's normal form. */
    private static List<ContactSet> ofThreePoints() {
        List<ContactSet> sets = new ArrayList<>();
        for (Point diagonal : Point.within(ContactSet.LARGEST_DET)) {
            int p = diagonal.x();
            int q = diagonal.y();
            int r = diagonal.z();
            if (p < 1 || q < 1 || r < 1 || p * q * r > ContactSet.LARGEST_DET) continue;
            for (int k = 0; k < q * r * r; k++) {
                List<Point> rows =
                        List.of(new Point(p, 0, 0), new Point(k / (r * r), q, 0), new Point(k / r % r, k % r, r));
                ContactSet.spannedBy(rows).ifPresent(sets::add);
            }
        }
        return sets;
    }

    /** The points u for which no t of the table is a mean of u, with positive weight, and of test points. */
    private static List<Point> drawingInNone(List<Point> tests, List<Point> table) {
        List<Point> left = new ArrayList<>(Point.within(ContactSet.LARGEST_DET));
        for (Point t : Point.withNegatives(table)) {
            List<Point> rays = Point.withNegatives(tests).stream().map(t::minus).toList();
            for (int i = 0; i < rays.size(); i++) {
                for (int j = 0; j < i; j++) {
                    for (Point c : rays.subList(0, j)) {
                        Point a = rays.get(i);
                        Point b = rays.get(j);
                        left.removeIf(u -> isBetween(u.minus(t), a, b, c));
                    }
                }
            }
        }
        return left;
    }

    /** Whether a point is a sum of three independent ones with weights that are not negative. */
    private static boolean isBetween(Point p, Point a, Point b, Point c) {
        int sign = Integer.signum(Point.det(a, b, c));
        Point weights = p.in(a, b, c).times(sign);
        return sign != 0 && weights.x() >= 0 && weights.y() >= 0 && weights.z() >= 0;
    }
}
