package org.critlat.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.critlat.algebra.Fractions;
import org.critlat.exact.Derivation;
import org.critlat.exact.Optimum;
import org.critlat.hull.Reduction;
import org.critlat.kernel.certificate.Statement.Placement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/** A lattice that has been shown exactly to pack, in the input's coordinates. */
record PackedLattice(
        Placement placement, Real density, @Nullable Derivation derivation) {
    /** Empty if the lattice does not pack. */
    static Optional<PackedLattice> of(Problem problem, PackingTest test, Mat basis) {
        return test.place(basis, Reduction.of(basis.multiply(test.toFrame())))
                .map(placement -> new PackedLattice(placement, problem.density(basis), null));
    }

    /** Empty if the optimum of an inner body does not pack. */
    static Optional<PackedLattice> of(Problem problem, ProofBody body, Optimum optimum) {
        Derivation derivation = optimum.derivation(body.body());
        Mat change = toReduced(derivation.basis());
        Mat basis = change.multiply(derivation.basis());
        return body.packingTest()
                .place(basis, change.inverse())
                .map(placement -> new PackedLattice(placement, problem.density(basis), derivation));
    }

    /** A lattice with short decimals for entries, just wide enough of a floating-point basis in the frame to pack. */
    static PackedLattice near(Problem problem, PackingTest test, double[] estimate) {
        return near(problem, test, estimate, 2e-13);
    }

    /** The same with a little more room, so that rounding cannot make it denser than the answer's lattice. */
    static PackedLattice forNow(Problem problem, PackingTest test, double[] estimate) {
        return near(problem, test, estimate, 2e-12);
    }

    private static PackedLattice near(Problem problem, PackingTest test, double[] estimate, double leastRoom) {
        Mat toFrame = test.toFrame();
        Mat back = toFrame.inverse();
        double[] tight = test.norm().tighten(estimate);
        for (double room = leastRoom; room < 1; room *= 100) {
            double[] wide = Floats.times(1 + 10 * room, tight);
            Mat exact = Mat.ofEntries(
                            Arrays.stream(wide).mapToObj(PackedLattice::dyadic).toList())
                    .multiply(back);
            Mat change = toReduced(exact);
            Mat reduced = change.multiply(exact);
            Mat reduction = change.inverse();
            for (int digits = 13; ; digits += 1 + digits / 16) {
                Mat basis = rounded(reduced, digits);
                Mat inFrame = reduction.multiply(basis).multiply(toFrame);
                if (!(Floats.norm(Floats.plus(Floats.of(inFrame), -1, wide)) < 3 * room)) continue;
                Optional<Placement> placement = test.place(basis, reduction);
                if (placement.isEmpty()) break;
                return new PackedLattice(placement.get(), problem.density(basis), null);
            }
        }
        throw new IllegalStateException("no multiple of the floating-point lattice packs");
    }

    boolean tiles() {
        return density.equals(Real.ONE);
    }

    /** The basis that is short in the frame. */
    Mat reduced() {
        return placement.reduction().multiply(placement.basis());
    }

    /** The contacts, in the coordinates of the basis. */
    List<Vec> touching() {
        return placement.touching();
    }

    /** The translates that come within a relative 1e-6 of touching, in the coordinates of the basis. */
    List<Vec> nearlyTouching(PackingTest test) {
        return test.pointsWithin(placement.basis(), placement.reduction(), PackingTest.NEARLY_TOUCHING).stream()
                .sorted()
                .toList();
    }

    /** Another basis of the same lattice, as one would write it. */
    static Mat reduced(Mat basis) {
        return toReduced(basis).multiply(basis);
    }

    /** The change to a reduced basis as one would write it: rows that start positive, short ones first. */
    private static Mat toReduced(Mat basis) {
        Comparator<Vec> byLength = PackedLattice::compareLengths;
        Comparator<Vec> order = byLength.thenComparing(Comparator.reverseOrder());
        return Mat.of(Reduction.of(basis).rows().stream()
                .map(u -> basis.at(u).compareTo(Vec.ZERO) < 0 ? u.negate() : u)
                .sorted(Comparator.comparing(basis::at, order))
                .toList());
    }

    /** Intervals mostly decide, which spares products of long numbers. */
    private static int compareLengths(Vec u, Vec v) {
        int sign = u.box().dot(u.box()).subtract(v.box().dot(v.box())).knownSign();
        return sign != 0 ? sign : u.dot(u).compareTo(v.dot(v));
    }

    private static Real dyadic(double entry) {
        return Real.of(Math.round(Math.scalb(entry, 52)), 1L << 52);
    }

    /** Keeps about so many digits of each row's largest entry, and as many decimal places of the row's others. */
    private static Mat rounded(Mat basis, int digits) {
        List<Vec> rows = new ArrayList<>();
        for (Vec row : basis.rows()) {
            Real largest =
                    row.entries().stream().map(Real::abs).max(Real::compareTo).orElseThrow();
            BigInteger whole = largest.floor();
            int size = whole.signum() > 0
                    ? length(whole)
                    : 1 - length(largest.inverse().floor());
            Real unit = Real.of(BigDecimal.ONE.scaleByPowerOfTen(size - digits));
            rows.add(row.map(
                    entry -> Real.of(Fractions.round(entry.divide(unit))).multiply(unit)));
        }
        return Mat.of(rows);
    }

    private static int length(BigInteger positive) {
        return new BigDecimal(positive).precision();
    }
}
