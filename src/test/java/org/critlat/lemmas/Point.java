package org.critlat.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.kernel.cell.TestSet;

/** A point with small integer coordinates. The checks of the lemmas need no other numbers. */
record Point(int x, int y, int z) {
    static final Point ZERO = new Point(0, 0, 0);

    /** All points whose coordinates are within a bound, but 0. */
    static List<Point> within(int bound) {
        List<Point> points = new ArrayList<>();
        for (int x = -bound; x <= bound; x++) {
            for (int y = -bound; y <= bound; y++) {
                for (int z = -bound; z <= bound; z++) points.add(new Point(x, y, z));
            }
        }
        points.remove(ZERO);
        return points;
    }

    /** The first so many points of the checker's own table. */
    static List<Point> of(TestSet kind, int count) {
        return IntStream.range(0, count)
                .mapToObj(kind::point)
                .map(u -> new Point(u[0], u[1], u[2]))
                .toList();
    }

    static List<Point> withNegatives(List<Point> points) {
        List<Point> all = new ArrayList<>(points);
        points.forEach(p -> all.add(p.times(-1)));
        return all.stream().distinct().toList();
    }

    static int det(Point a, Point b, Point c) {
        return a.dot(b.cross(c));
    }

    Point minus(Point p) {
        return new Point(x - p.x, y - p.y, z - p.z);
    }

    Point times(int factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    int dot(Point p) {
        return x * p.x + y * p.y + z * p.z;
    }

    Point cross(Point p) {
        return new Point(y * p.z - z * p.y, z * p.x - x * p.z, x * p.y - y * p.x);
    }

    /** The sum of three points, weighted by this one's coordinates. */
    Point of(Point a, Point b, Point c) {
        return a.times(x).minus(b.times(-y)).minus(c.times(-z));
    }

    /** This point's coordinates in a basis, times the determinant of that, by Cramer's rule. */
    Point in(Point a, Point b, Point c) {
        return new Point(det(this, b, c), det(a, this, c), det(a, b, this));
    }

    /** Null unless the quotient has integer coordinates. */
    Point over(int divisor) {
        Point quotient = new Point(x / divisor, y / divisor, z / divisor);
        return quotient.times(divisor).equals(this) ? quotient : null;
    }
}
