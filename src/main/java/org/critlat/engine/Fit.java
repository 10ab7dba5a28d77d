package org.critlat.engine;

import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/**
 * How a lattice fits a body.
 *
 * @param density the body's volume over the determinant
 * @param shortest coordinates in the basis of a lattice vector of least gauge: the witness of an overlap
 * @param gauge that vector's gauge in P - P; 1 - gauge is an overlap's depth
 */
public record Fit(Real density, Vec shortest, Real gauge) {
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

    /** The greatest density at which it packs, if it may shrink by no more than the tolerance. */
    Real reached(Real tolerance) {
        Real least = Real.ONE.subtract(tolerance);
        return scale().compareTo(least) >= 0 ? scaledDensity() : density.divide(least.pow(3));
    }
}
