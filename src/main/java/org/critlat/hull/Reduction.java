package org.critlat.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.critlat.algebra.Fractions;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * Minkowski reduction in the Euclidean norm. A rounded copy of the basis takes the long steps, in integers; the last
 * few are decided on the basis itself.
 */
public final class Reduction {
    /** A lattice vector with its coordinates in the given basis. */
    private record Tracked(Vec vector, Vec coordinates) {
        Tracked minus(Tracked other, Real times) {
            return new Tracked(
                    vector.subtract(other.vector.scale(times)), coordinates.subtract(other.coordinates.scale(times)));
        }
    }

    private static final Comparator<Tracked> BY_LENGTH =
            (p, q) -> p.vector.subtract(q.vector).side(p.vector.add(q.vector), Real.ZERO);

    private Reduction() {}

    /**
     * A unimodular U for which the rows of U times the basis are reduced, shortest first.
     *
     * @throws IllegalArgumentException if the basis is singular
     */
    public static Mat of(Mat basis) {
        List<Tracked> rough = rows(rounded(basis), Mat.IDENTITY);
        do {
            rough.sort(BY_LENGTH);
        } while (roundOff(rough));
        List<Tracked> rows = rows(basis, transform(rough));
        do {
            rows.sort(BY_LENGTH);
        } while (shorten(rows, 1) || shorten(rows, 2));
        return transform(rows);
    }

    /** An integer multiple of the basis, nearly, with so many digits that cancellation leaves enough of them. */
    private static Mat rounded(Mat basis) {
        for (int bits = 128; ; bits *= 2) {
            Mat whole = basis.scale(Real.of(BigInteger.ONE.shiftLeft(bits))).map(x -> Real.of(x.floor()));
            int length =
                    whole.entries().stream().mapToInt(Real::bitLength).max().orElseThrow();
            int lost = 3 * length - whole.det().bitLength();
            if (length >= 4 * lost + 64) return whole;
            if (bits == 1024 && basis.det().isZero()) throw new IllegalArgumentException("the basis is singular");
        }
    }

    /** Babai's nearest plane, for the second row and then the third; whether the rows are out of order after it. */
    private static boolean roundOff(List<Tracked> rows) {
        Tracked a = rows.get(0);
        Tracked b = nearestPlane(rows.get(1), a, a.vector);
        rows.set(1, b);
        if (BY_LENGTH.compare(b, a) < 0) return true;
        Tracked c = nearestPlane(rows.get(2), b, a.vector.cross(b.vector).cross(a.vector));
        rows.set(2, nearestPlane(c, a, a.vector));
        return BY_LENGTH.compare(rows.get(2), b) < 0;
    }

    private static Tracked nearestPlane(Tracked row, Tracked step, Vec normal) {
        return row.minus(step, Real.of(Fractions.round(row.vector.dot(normal).divide(step.vector.dot(normal)))));
    }

    /** In three dimensions Minkowski's conditions need no multiples of the earlier rows but 0, 1 and -1. */
    private static boolean shorten(List<Tracked> rows, int index) {
        Tracked row = rows.get(index);
        int reach = index - 1;
        for (int i = -1; i <= 1; i++) {
            for (int j = -reach; j <= reach; j++) {
                Tracked other = row.minus(rows.get(0), Real.of(i)).minus(rows.get(1), Real.of(j));
                if (BY_LENGTH.compare(other, row) < 0) {
                    rows.set(index, other);
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Tracked> rows(Mat basis, Mat transform) {
        return new ArrayList<>(
                transform.rows().stream().map(u -> new Tracked(basis.at(u), u)).toList());
    }

    private static Mat transform(List<Tracked> rows) {
        return Mat.of(rows.stream().map(Tracked::coordinates).toList());
    }
}
