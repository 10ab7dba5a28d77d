package org.critlat.lemmas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.critlat.kernel.cell.TestSet;

/**
 * The lattice points, but 0, of a symmetric lattice polytope that has no other point inside.
 *
 * @param facets the points on each facet
 */
record ContactSet(Set<Point> points, Set<Set<Point>> facets) {
    /** By Minkowski's first theorem, no three contacts have a larger determinant. */
    static final int LARGEST_DET = 6;

    private static final List<Point> WEIGHTS = Point.within(LARGEST_DET);

    private record Triple(Point a, Point b, Point c) {
        int det() {
            return Point.det(a, b, c);
        }
    }

    /** That of the hull of some points that span space and of their negatives; empty if it has a point inside. */
    static Optional<ContactSet> spannedBy(List<Point> some) {
        List<Point> corners = Point.withNegatives(some);
        Map<Point, Integer> planes = new HashMap<>();
        for (Triple t : triples(corners)) {
            Point normal = t.b.minus(t.a).cross(t.c.minus(t.a));
            int level = t.det();
            if (level > 0 && corners.stream().allMatch(p -> normal.dot(p) <= level)) planes.put(normal, level);
        }
        int reach = corners.stream()
                .mapToInt(p -> Math.max(p.x(), Math.max(p.y(), p.z())))
                .max()
                .orElseThrow();
        Set<Point> points = Point.within(reach).stream()
                .filter(p -> planes.entrySet().stream()
                        .allMatch(plane -> plane.getKey().dot(p) <= plane.getValue()))
                .collect(Collectors.toSet());
        Set<Set<Point>> facets = new HashSet<>();
        planes.forEach((normal, level) -> facets.add(part(points, p -> normal.dot(p) == level)));
        boolean noneInside = points.stream().allMatch(p -> facets.stream().anyMatch(facet -> facet.contains(p)));
        return noneInside ? Optional.of(new ContactSet(points, facets)) : Optional.empty();
    }

    /** All that the hull gives with one more pair of points. */
    List<ContactSet> enlargements() {
        List<Triple> triples = triples(List.copyOf(points));
        Triple base = someBase();
        List<ContactSet> larger = new ArrayList<>();
        for (Point weights : WEIGHTS.subList(0, WEIGHTS.size() / 2)) {
            Point next = weights.of(base.a, base.b, base.c).over(base.det());
            if (next == null || points.contains(next)) continue;
            if (triples.stream().anyMatch(t -> Point.det(next, t.a, t.b) > LARGEST_DET)) continue;
            List<Point> more = new ArrayList<>(points);
            more.add(next);
            spannedBy(more).ifPresent(larger::add);
        }
        return larger;
    }

    /** Whether an integer matrix of determinant 1 or -1 carries this set to the other. */
    boolean isLike(ContactSet other) {
        if (points.size() != other.points.size() || facets.size() != other.facets.size()) return false;
        Triple base = someBase();
        // The unit vectors must have integer images too. Equal determinants then make the map unimodular.
        List<Point> units = Point.of(TestSet.FIRST, 3);
        return triples(List.copyOf(other.points)).stream()
                .filter(image -> Math.abs(image.det()) == base.det())
                .anyMatch(image -> units.stream().allMatch(u -> moved(u, base, image) != null)
                        && points.stream().allMatch(p -> other.points.contains(moved(p, base, image))));
    }

    boolean holdsTestSet() {
        return triples(List.copyOf(points)).stream()
                .filter(t -> t.det() == 1)
                .anyMatch(t -> List.of(TestSet.FIRST, TestSet.SECOND).stream()
                        .anyMatch(kind -> Point.of(kind, kind.size()).stream()
                                .allMatch(u -> points.contains(u.of(t.a, t.b, t.c)))));
    }

    /** So many linear conditions keep every contact on a plane that supports the body. */
    int conditions() {
        return conditions(points);
    }

    /** A vertex takes one condition. A point inside an edge takes two, and inside a facet three, which serve all that face. */
    private int conditions(Set<Point> left) {
        int fewest = left.size() / 2;
        for (Point p : left) {
            List<Set<Point>> around =
                    facets.stream().filter(facet -> facet.contains(p)).toList();
            if (around.size() > 2) continue;
            Predicate<Point> onFace = q -> around.stream().allMatch(facet -> facet.contains(q));
            Set<Point> rest = part(left, q -> !onFace.test(q) && !onFace.test(q.times(-1)));
            fewest = Math.min(fewest, 4 - around.size() + conditions(rest));
        }
        return fewest;
    }

    private Triple someBase() {
        return triples(List.copyOf(points)).stream()
                .filter(t -> t.det() > 0)
                .findFirst()
                .orElseThrow();
    }

    private static Point moved(Point p, Triple from, Triple to) {
        return p.in(from.a, from.b, from.c).of(to.a, to.b, to.c).over(from.det());
    }

    private static Set<Point> part(Set<Point> all, Predicate<Point> test) {
        return all.stream().filter(test).collect(Collectors.toSet());
    }

    private static List<Triple> triples(List<Point> points) {
        List<Triple> triples = new ArrayList<>();
        for (Point a : points) {
            for (Point b : points) points.forEach(c -> triples.add(new Triple(a, b, c)));
        }
        return triples;
    }
}
