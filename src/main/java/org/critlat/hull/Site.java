package org.critlat.hull;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A point as a {@link Mesh} uses it: in a box, which settles most tests, and exactly when that is asked for. The exact
 * form is never reduced, because gcds would take most of the time. Not thread-safe.
 */
final class Site {
    /** The point top / weight, with a positive integer weight. */
    private record Homogeneous(Vec top, Real weight) {
        static Homogeneous of(Vec point, BigInteger denominator) {
            Real weight = Real.of(denominator);
            return new Homogeneous(point.scale(weight), weight);
        }

        Homogeneous subtract(Homogeneous other) {
            if (weight.equals(other.weight)) return new Homogeneous(top.subtract(other.top), weight);
            return new Homogeneous(
                    top.scale(other.weight).subtract(other.top.scale(weight)), weight.multiply(other.weight));
        }
    }

    private static final int MOST_SHARED_BITS = 200;

    private final Box box;
    private final Supplier<Homogeneous> source;
    private @Nullable Homogeneous exact;

    private Site(Box box, Supplier<Homogeneous> source) {
        Meter.charge(200);
        this.box = box;
        this.source = source;
    }

    /** The sites share their weight if a short one exists, and then their differences need no products. */
    static List<Site> of(List<Vec> points) {
        BigInteger shared = Real.commonDenominator(
                points.stream().flatMap(p -> p.entries().stream()).toList(), MOST_SHARED_BITS);
        boolean isShort = shared.bitLength() <= MOST_SHARED_BITS;
        return points.stream()
                .map(p -> new Site(p.box(), () -> Homogeneous.of(p, isShort ? shared : denominator(p))))
                .toList();
    }

    private static BigInteger denominator(Vec p) {
        return Real.commonDenominator(p.entries(), Integer.MAX_VALUE);
    }

    Box box() {
        return box;
    }

    Site subtract(Site other) {
        return new Site(box.subtract(other.box), () -> exact().subtract(other.exact()));
    }

    /** A positive multiple of the vector from the other site to this one. */
    Vec directionFrom(Site other) {
        // Arithmetic on small rationals does not charge for itself.
        Meter.charge(500);
        return exact().subtract(other.exact()).top();
    }

    /** The lexicographic order. */
    int compare(Site other) {
        Meter.charge(50);
        int sign = box.x().subtract(other.box.x()).knownSign();
        return sign != 0 ? sign : directionFrom(other).compareTo(Vec.ZERO);
    }

    private Homogeneous exact() {
        if (exact == null) exact = source.get();
        return exact;
    }
}
