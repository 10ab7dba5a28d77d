package org.critlat.report;

import java.math.BigDecimal;

/**
 * How much of each number is shown.
 *
 * @param full significant digits of an exact density, and of everything exact in JSON
 * @param brief those of bounds, and of numbers that a person reads in rows and columns
 */
public record Precision(int full, int brief, Forms forms) {
    public static final Precision DEFAULT = new Precision(40, 12);

    /** The significant digits of a parameter's value, where a row has it as a decimal for plotting. */
    public static final int PARAMETER_DIGITS = 15;

    /** Which closed forms are shown. */
    public enum Forms {
        NONE,
        /** In text, those that fit on a line. Other formats have room for all. */
        FITTING,
        WHOLE
    }

    /** Text writes a power of ten for more zeros than this. */
    private static final int MOST_ZEROS = 12;

    public Precision(int full, int brief) {
        this(full, brief, Forms.FITTING);
    }

    public Precision withWholeForms() {
        return new Precision(full, brief, Forms.WHOLE);
    }

    /** Decimals only. A report then multiplies no two numbers of a lattice's field, so it is quick at any degree. */
    public Precision withoutClosedForms() {
        return new Precision(full, brief, Forms.NONE);
    }

    public Precision withDigits(int digits) {
        return new Precision(digits, digits, forms);
    }

    public boolean hasClosedForms() {
        return forms != Forms.NONE;
    }

    /** Whether text shows closed forms however long they are. */
    public boolean whole() {
        return forms == Forms.WHOLE;
    }

    /** Without trailing zeros, and with an exponent if tiny or huge. */
    public static String compact(String decimal) {
        BigDecimal value = new BigDecimal(decimal).stripTrailingZeros();
        return value.scale() < 0
                ? readable(value.toPlainString())
                : value.toString().replace('E', 'e');
    }

    /** As it is, unless it is so large or so small that an exponent is shorter by far. */
    public static String readable(String decimal) {
        BigDecimal value = new BigDecimal(decimal);
        BigDecimal bare = value.stripTrailingZeros();
        if (value.signum() == 0) return value.scale() > 2 * MOST_ZEROS ? "0" : decimal;
        boolean extreme = value.scale() - value.precision() > MOST_ZEROS || -bare.scale() > MOST_ZEROS;
        return extreme ? bare.toString().replace("E+", "E").replace('E', 'e') : decimal;
    }
}
