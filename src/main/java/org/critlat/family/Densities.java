package org.critlat.family;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.SturmChain;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/** The density of each member that has been solved, to about ten digits. Members may be added on any thread. */
final class Densities {
    /** How far the floating-point search may be from a relation's root, relatively. */
    private static final Real TOLERANCE = Real.of(1, 1_000_000_000);

    private static final int DIGITS = 12;

    private final NavigableMap<Real, Real> values = new ConcurrentSkipListMap<>();

    void add(Real at, Real density) {
        values.put(at, Real.of(Decimals.decimal(density, DIGITS, RoundingMode.HALF_UP)));
    }

    /** Whether a relation has a root next to a density. */
    static boolean agrees(Bivariate relation, Real at, Real density) {
        Polynomial p = relation.at(at);
        Real error = density.multiply(TOLERANCE);
        return p.evaluate(density.subtract(error)).signum()
                != p.evaluate(density.add(error)).signum();
    }

    /** Those from one value to another that agree with a relation, or all of them if there is none. */
    SortedMap<Real, Real> between(Real lo, Real hi, @Nullable Bivariate relation) {
        SortedMap<Real, Real> samples = new TreeMap<>();
        if (lo.compareTo(hi) > 0) return samples;
        values.subMap(lo, true, hi, true).forEach((at, density) -> {
            if (relation == null || agrees(relation, at, density)) samples.put(at, density);
        });
        return samples;
    }

    /**
     * The place of the density among the relation's real roots, if all samples have the same: 0 is the least root, 1 the
     * next, -1 the greatest and -2 the next. Roots appear and vanish along a piece, so either count may fail.
     */
    static @Nullable Integer rootIndex(Bivariate relation, Map<Real, Real> samples) {
        Set<Integer> fromBelow = new HashSet<>();
        Set<Integer> fromAbove = new HashSet<>();
        samples.forEach((at, density) -> {
            SturmChain roots = new SturmChain(relation.at(at));
            Real error = density.multiply(TOLERANCE);
            fromBelow.add(roots.upTo(density.subtract(error)));
            fromAbove.add(-1 - roots.above(density.add(error)));
        });
        return Stream.of(fromAbove, fromBelow)
                .filter(places -> places.size() == 1)
                .flatMap(Set::stream)
                .min(Comparator.comparingInt(index -> index < 0 ? -1 - index : index))
                .orElse(null);
    }
}
