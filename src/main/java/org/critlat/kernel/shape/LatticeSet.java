package org.critlat.kernel.shape;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * Different lattices, each by one basis, whose determinants are all equal up to sign. Its methods throw {@link
 * ArithmeticException} if two lattices can be shown neither equal nor different.
 */
public final class LatticeSet {
    private final List<Mat> bases = new ArrayList<>();

    /** Adds a lattice with its images under all products of the maps, and returns them; none if it is there already. */
    public List<Mat> addOrbit(Mat basis, List<Mat> maps) {
        int start = bases.size();
        add(basis);
        for (int i = start; i < bases.size(); i++) {
            for (Mat map : maps) add(bases.get(i).multiply(map));
        }
        return List.copyOf(bases.subList(start, bases.size()));
    }

    private void add(Mat basis) {
        if (bases.stream().noneMatch(known -> isSame(basis, known))) bases.add(basis);
    }

    /** Whether the first basis is an integer matrix times the second. Intervals leave at most one to try exactly. */
    public static boolean isSame(Mat basis, Mat other) {
        Meter.charge(500);
        Box[] rows = other.boxes();
        Interval det = rows[0].dot(rows[1].cross(rows[2]));
        if (det.knownSign() == 0) throw new ArithmeticException("a basis is too nearly singular");
        List<Real> integers = new ArrayList<>();
        for (int k = 0; k < 9; k++) {
            Interval minor = basis.row(k / 3).box().dot(rows[(k + 1) % 3].cross(rows[(k + 2) % 3]));
            Interval entry =
                    det.isPositive() ? minor.divide(det) : minor.negate().divide(det.negate());
            if (Math.ceil(entry.lo()) > entry.hi()) return false;
            if (Math.ceil(entry.lo()) == Math.floor(entry.hi())) integers.add(Real.exactly(Math.floor(entry.hi())));
        }
        if (integers.size() < 9) throw new ArithmeticException("a basis is too nearly singular");
        return Mat.ofEntries(integers).multiply(other).hasValueOf(basis);
    }
}
