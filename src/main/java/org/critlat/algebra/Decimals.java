package org.critlat.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.critlat.kernel.number.Enclosure;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * Plain decimals with a given number of significant digits, trailing zeros included. Rounding is monotonic, so a digit
 * string on which both ends of an enclosure agree is correct.
 */
public final class Decimals {
    public static final int MAX_DIGITS = 10_000;

    private static final int MAX_BITS = 1 << 22;

    private Decimals() {}

    /** The nearest decimal; halves go away from zero. */
    public static String round(Real x, int significantDigits) {
        return decimal(x, significantDigits, RoundingMode.HALF_UP).toPlainString();
    }

    /** The greatest decimal not above the number. */
    public static String down(Real x, int significantDigits) {
        return decimal(x, significantDigits, RoundingMode.FLOOR).toPlainString();
    }

    /** The least decimal not below the number. */
    public static String up(Real x, int significantDigits) {
        return decimal(x, significantDigits, RoundingMode.CEILING).toPlainString();
    }

    /** The decimal as a number, rounded in any mode. */
    public static BigDecimal decimal(Real x, int digits, RoundingMode mode) {
        if (digits < 1 || digits > MAX_DIGITS) {
            throw new AlgebraException("the number of digits must be from 1 to " + MAX_DIGITS);
        }
        if (x.isZero()) return BigDecimal.ZERO;
        if (x.isRational()) return fraction(x.numerator(0), x.denominator(), digits, mode);
        int needed = digits * 10 / 3 + 8;
        for (int bits = Math.max(128, 2 * Integer.highestOneBit(needed)); bits <= MAX_BITS; bits *= 2) {
            Enclosure enclosure = x.enclose(bits);
            int known = enclosure.lo().bitLength()
                    - enclosure.hi().subtract(enclosure.lo()).bitLength();
            if (known < needed) continue;
            BigInteger unit = BigInteger.ONE.shiftLeft(bits);
            BigDecimal low = fraction(enclosure.lo(), unit, digits, mode);
            if (low.compareTo(fraction(enclosure.hi(), unit, digits, mode)) == 0) return low;
        }
        throw new ArithmeticException("a number cannot be rounded; is a field's polynomial reducible?");
    }

    /** Divides to spare digits, and appends one more that is nonzero exactly when the division left a remainder. */
    private static BigDecimal fraction(BigInteger numerator, BigInteger denominator, int digits, RoundingMode mode) {
        // Apfloat cannot be stopped, so it gets the short quotient and never the integers, which may be very long.
        int shift = digits + 3 + (int) ((denominator.bitLength() - numerator.bitLength()) * Math.log10(2));
        BigInteger power = BigInteger.TEN.pow(Math.abs(shift));
        Meter.charge(1, Math.max(numerator.bitLength(), denominator.bitLength()), 4 * digits + power.bitLength());
        BigInteger[] division = shift >= 0
                ? numerator.multiply(power).divideAndRemainder(denominator)
                : numerator.divideAndRemainder(denominator.multiply(power));
        BigInteger marked = division[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(division[1].signum()));
        // From a BigInteger, Apfloat would read through a stream and allocate a large block for it.
        Apfloat signed = ApfloatMath.scale(new Apint(marked.toString(), 10), -shift - 1L);
        BigDecimal rounded = new BigDecimal(
                ApfloatMath.roundToPrecision(signed, digits, mode).toString());
        return rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }
}
