package org.critlat.report;

import static java.math.RoundingMode.FLOOR;

import org.critlat.engine.Solution;
import org.critlat.judge.Fit;
import org.critlat.judge.Ruling;
import org.critlat.kernel.number.Digits;
import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * A claimed lattice, scaled until it just packs. Without closed forms the numbers may be rational bounds, on the side to
 * which they are rounded: the factor and the gap above, the density below.
 *
 * @param gap no lattice packing beats the density by more than this; null if nothing is proved of the optimum
 * @param isExact whether the numbers are exactly those of the claim
 */
public record ShownScaling(
        Real factor, Real density, @Nullable Real gap, boolean isExact) {
    private static final int SPARE_DIGITS = 40;

    public static ShownScaling of(Ruling ruling, Precision precision) {
        Fit fit = ruling.fit();
        if (precision.hasClosedForms() || fit.gauge().isRational())
            return new ShownScaling(fit.scale(), fit.scaledDensity(), ruling.gap(), ruling.isExact());
        int digits = precision.full() + SPARE_DIGITS;
        Real gauge = Real.of(Digits.of(fit.gauge(), digits, FLOOR));
        Real density = Real.of(Digits.of(fit.density(), digits, FLOOR)).multiply(gauge.pow(3));
        Solution optimum = ruling.optimum();
        boolean proved = optimum.status() == Solution.Grade.OPTIMAL || optimum.status() == Solution.Grade.BOUNDED;
        return new ShownScaling(
                gauge.inverse(), density, proved ? optimum.ceiling().subtract(density) : null, false);
    }
}
