package org.critlat.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Reads the decimals of one input, and judges from them all whether it was rounded, and how coarsely. */
public final class Numerals {
    /** The exponent may be Fortran's 1D-3 or Mathematica's 1*^-3. */
    static final String UNSIGNED =
            "(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:(?:[eE]|\\*\\^|[dD](?=[-+][0-9]{2}))[-+]?[0-9]++)?+";

    private static final Pattern SIGNED = Pattern.compile("[-+]?" + UNSIGNED);
    /** 0.5774, 12.345 and 1618.03 are long; 1.001 and 0.00001 are not. */
    private static final int LONG_DIGITS = 4;
    /** Multiples of its inverse, such as 0.015625, are long but hardly ever the result of rounding. */
    private static final BigDecimal BINARY_GRID = BigDecimal.valueOf(1024);
    /** Meshes are mostly computed in single precision, however many digits are printed. */
    private static final double SINGLE_PRECISION_NOISE = 1e-6;

    private boolean rounded;
    private boolean shortened;
    private boolean binary;
    private int mostDigits;
    private int mostPlaces;

    public static boolean isDecimal(String text) {
        return isSimple(text) || SIGNED.matcher(text).matches();
    }

    /** Digits with at most a sign and a point. Large files are made of these, and a pattern would be slow on them. */
    private static boolean isSimple(String text) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') points++;
            else if (c >= '0' && c <= '9') digits++;
            else return false;
        }
        return digits > 0 && points <= 1;
    }

    /** The value of a text for which {@link #isDecimal} holds. */
    public static BigDecimal parse(String text) {
        Limit.DIGITS.check(text.length() - 1);
        if (isSimple(text)) return new BigDecimal(text);
        String standard =
                text.replace("*^", "e").replace('E', 'e').replace('d', 'e').replace('D', 'e');
        int e = standard.indexOf('e');
        if (e >= 0)
            Limit.EXPONENT.check(new BigInteger(standard.substring(e + 1)).abs().doubleValue());
        return new BigDecimal(standard);
    }

    /** Takes a number of the input into account. */
    public void observe(BigDecimal number) {
        if (number.scale() <= 0 || number.signum() == 0) return;
        if (rounded && number.scale() <= mostPlaces && number.precision() <= mostDigits) return;
        String digits = number.unscaledValue().abs().toString();
        int significant = digits.length();
        while (digits.charAt(significant - 1) == '0') significant--;
        int places = number.scale() - (digits.length() - significant);
        if (places <= 0
                || (places <= 10
                        && number.multiply(BINARY_GRID)
                                        .remainder(BigDecimal.ONE)
                                        .signum()
                                == 0)) return;
        mostDigits = Math.max(mostDigits, significant);
        mostPlaces = Math.max(mostPlaces, places);
        rounded |= significant >= LONG_DIGITS && significant + places >= 2 * LONG_DIGITS;
        if (places == 2 || places == 3) {
            int fraction = Integer.parseInt(digits.substring(Math.max(0, significant - places), significant));
            int distance = Math.min(fraction, (places == 2 ? 100 : 1000) - fraction);
            shortened |= distance > 10 && fraction % (places == 2 ? 5 : 25) != 0;
        }
    }

    /** A binary float is rounded if it is no integer and has more than 16 significant bits. */
    public void observe(double number) {
        binary = true;
        rounded |= number != Math.rint(number) && Long.numberOfTrailingZeros(Double.doubleToLongBits(number)) < 53 - 16;
    }

    /** For an input that says so itself. Like a binary one, it shows no last digit to judge the error by. */
    public void markRounded() {
        rounded = true;
        binary = true;
    }

    /** Takes the numbers that another has seen into account. */
    public void include(Numerals other) {
        rounded |= other.rounded;
        mostDigits = Math.max(mostDigits, other.mostDigits);
        mostPlaces = Math.max(mostPlaces, other.mostPlaces);
    }

    /** Whether decimals too short to count as rounded still look so: 0.851 and 0.33 do, but not 0.35, 0.125 or 1.01. */
    public boolean looksShortened() {
        return shortened && !rounded;
    }

    public boolean isRounded() {
        return rounded;
    }

    /**
     * How far rounding may have moved a coordinate, given the size of the largest. A file is written with a fixed number
     * of places or of digits, so the larger of the two errors holds. Short decimals such as 0.618 may be rounded too.
     */
    public double error(double size) {
        double byPlaces = Math.pow(10, -mostPlaces);
        if (!rounded) return mostDigits >= 3 && mostPlaces >= 3 ? byPlaces : 0;
        double byDigits = Math.pow(10, Math.floor(Math.log10(size)) + 1 - mostDigits);
        return Math.max(size * SINGLE_PRECISION_NOISE, binary ? 0 : Math.max(byPlaces, byDigits));
    }
}
