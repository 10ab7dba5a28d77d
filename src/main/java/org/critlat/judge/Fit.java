package org.critlat.judge;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.critlat.engine.PointwisePackingTest;
import org.critlat.engine.Problem;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * How a lattice fits a body.
 *
 * @param density the body's volume over the determinant
 * @param shortest coordinates in the basis of a lattice vector of least gauge: the witness of an overlap
 * @param gauge that vector's gauge in P - P; 1 - gauge is an overlap's depth
 */
public record Fit(Real density, Vec shortest, Real gauge) {
    /** Scaled so that its shortest row is on the boundary, a reduced basis leaves few points to try. */
    static Fit of(Problem problem, Mat basis) {
        PointwisePackingTest test = problem.packingTest();
        Mat reduction = test.reduction(basis);
        Mat reduced = reduction.multiply(basis);
        Real density = problem.density(basis);
        Real bound =
                reduced.rows().stream().map(test::gauge).min(Real::compareTo).orElseThrow();
        Fit shortest = null;
        // A curved body's gauge is a hair low, so the scale leaves room.
        for (Vec u : LatticePoints.candidates(
                problem.solid(), reduced.scale(Real.of(99, 100).divide(bound)))) {
            Real gauge = test.gauge(reduced.at(u));
            if (shortest == null || gauge.compareTo(shortest.gauge()) <= 0)
                shortest = new Fit(density, reduction.at(u), gauge);
        }
        return Objects.requireNonNull(shortest);
    }

    public boolean packs() {
        return gauge.compareTo(Real.ONE) >= 0;
    }

    /** The factor at which the lattice just packs. */
    public Real scale() {
        return gauge.inverse();
    }

    /** The density at that factor. */
    public Real scaledDensity() {
        return density.multiply(gauge.pow(3));
    }

    /** Whether a factor within 1 ± tolerance makes the lattice pack at a density within the tolerance of a bound. */
    boolean comesWithin(Real tolerance, Real bound) {
        return scale().compareTo(Real.ONE.add(tolerance)) <= 0
                && reached(tolerance).compareTo(bound.subtract(tolerance)) >= 0;
    }

    /** The least factor at which it packs, if it may shrink by no more than the tolerance. */
    Real scale(Real tolerance) {
        return Collections.max(List.of(scale(), Real.ONE.subtract(tolerance)));
    }

    /** The density at that factor. */
    Real reached(Real tolerance) {
        return density.divide(scale(tolerance).pow(3));
    }
}
