package org.critlat.kernel.shape;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Interval;

/**
 * The nonzero points of a lattice in the difference body, by their integer coordinates. This is step R3, done without
 * Lemma 2.3: the inverse basis bounds the coordinates of any such point, and all within the bounds are tried.
 */
public record LatticePoints(List<Vec> inside, List<Vec> onBoundary) {
    private static final int MOST_POINTS = 200_000;

    /**
     * Lists them for a basis in frame coordinates.
     *
     * @throws ArithmeticException if the basis is singular, or so short or skewed that there are too many points to try
     */
    public static LatticePoints of(Body body, Mat basis) {
        double[] reach = new double[3];
        for (int i = 0; i < 3; i++) {
            Box row = dual(basis, i);
            for (Vec v : body.polytope().vertices())
                reach[i] = Math.max(reach[i], row.dot(v.box()).hi());
        }
        List<Vec> inside = new ArrayList<>();
        List<Vec> onBoundary = new ArrayList<>();
        for (Vec u : upTo(reach)) {
            int place = body.locate(basis.at(u));
            if (place <= 0) (place < 0 ? inside : onBoundary).addAll(List.of(u, u.negate()));
        }
        return new LatticePoints(
                inside.stream().sorted().toList(), onBoundary.stream().sorted().toList());
    }

    /**
     * The coordinates u that a version 2 certificate must answer for, given the short basis in the solid's coordinates:
     * no |u_i| is above the width along column i of its inverse. It throws as {@link #of} does.
     */
    public static List<Vec> candidates(Solid solid, Mat basis) {
        return upTo(basis.inverse().transpose().rows().stream()
                .mapToDouble(column -> solid.width(column).floor().doubleValue())
                .toArray());
    }

    /** Column i of the inverse, up to sign. Intervals give it unless the basis is nearly singular. */
    private static Box dual(Mat basis, int i) {
        Box normal = basis.row((i + 1) % 3).box().cross(basis.row((i + 2) % 3).box());
        Interval det = normal.dot(basis.row(i).box());
        Interval size = det.isNegative() ? det.negate() : det;
        if (!(size.isPositive() && size.hi() < size.lo() * (1 + 1e-9))) {
            return basis.inverse().transpose().row(i).box();
        }
        return new Box(
                normal.x().divide(size), normal.y().divide(size), normal.z().divide(size));
    }

    /** The integer points within the bounds whose first nonzero coordinate is positive, in lexicographic order. */
    private static List<Vec> upTo(double[] reach) {
        if (!((2 * reach[0] + 1) * (2 * reach[1] + 1) * (2 * reach[2] + 1) <= MOST_POINTS)) {
            throw new ArithmeticException("the basis is too short or too skewed for its points to be listed");
        }
        List<Vec> points = new ArrayList<>();
        for (int x = 0; x <= (int) reach[0]; x++) {
            for (int y = x == 0 ? 0 : -(int) reach[1]; y <= (int) reach[1]; y++) {
                for (int z = x == 0 && y == 0 ? 1 : -(int) reach[2]; z <= (int) reach[2]; z++)
                    points.add(Vec.of(x, y, z));
            }
        }
        return points;
    }

    public boolean isAdmissible() {
        return inside.isEmpty();
    }
}
