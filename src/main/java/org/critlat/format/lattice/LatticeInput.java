package org.critlat.format.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * A claimed lattice.
 *
 * @param basis regular, and exactly as written if it is oriented
 * @param oriented false for cell parameters. The basis is then one way to set the cell down, and its determinant is
 *     right to within a relative {@link #CELL_ERROR}
 * @param rounded whether its numbers are plainly rounded
 * @param noise a unit in the last place of its decimals, relative to their size; 0 if it has none that look rounded
 * @param notes what the reader skipped or assumed
 */
public record LatticeInput(Mat basis, boolean oriented, boolean rounded, double noise, List<String> notes) {
    public static final Real CELL_ERROR = Real.of(1, 10).pow(30);

    /** Shorter decimals, such as 2.1, are taken as meant. */
    private static final Real COARSEST = Real.of(1, 50);

    /** A basis that comes from no file. */
    public static LatticeInput of(Mat basis) {
        return new LatticeInput(basis, true, false, noise(basis), List.of());
    }

    public LatticeInput withBasis(Mat other) {
        return new LatticeInput(other, oriented, rounded, noise, notes);
    }

    /** The noise of some numbers as they were written, relative to the smallest row. */
    static double noise(Mat written) {
        int places =
                written.entries().stream().mapToInt(LatticeInput::places).max().orElseThrow();
        List<Real> sizes =
                written.rows().stream().map(LatticeInput::size).sorted().toList();
        Real unit = Real.of(BigDecimal.ONE.scaleByPowerOfTen(-places));
        if (places == 0 || sizes.get(0).isZero() || unit.compareTo(sizes.get(2).multiply(COARSEST)) > 0) return 0;
        return Math.max(Double.MIN_NORMAL, Math.min(1, unit.divide(sizes.get(0)).doubleValue()));
    }

    private static Real size(Vec row) {
        return row.entries().stream().map(Real::abs).max(Real::compareTo).orElseThrow();
    }

    /** The places of a terminating decimal; 0 for any other number, and for halves, quarters and so on. */
    private static int places(Real x) {
        if (!x.isRational()) return 0;
        int twos = x.denominator().getLowestSetBit();
        BigInteger odd = x.denominator().shiftRight(twos);
        int fives = (int) (odd.bitLength() * Math.log(2) / Math.log(5));
        return fives > 0 && BigInteger.valueOf(5).pow(fives).equals(odd) ? Math.max(twos, fives) : 0;
    }
}
