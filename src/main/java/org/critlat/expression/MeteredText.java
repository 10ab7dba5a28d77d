package org.critlat.expression;

import org.critlat.kernel.work.Meter;

/** A text that charges the meter as it is read, so that a time limit can stop a regular expression in a long one. */
public final class MeteredText implements CharSequence {
    /** A shorter text is searched in a moment. */
    private static final int BLOCK = 1 << 14;

    private static final int STEPS_PER_CHARACTER = 8;

    private final String text;
    private int read;

    private MeteredText(String text) {
        this.text = text;
    }

    /** The text for one search, on one thread. */
    public static CharSequence of(String text) {
        if (text.length() >= BLOCK) return new MeteredText(text);
        charge(text.length());
        return text;
    }

    /** Charges for one pass over so many characters. */
    public static void charge(int characters) {
        Meter.charge(STEPS_PER_CHARACTER * (characters + 8L));
    }

    @Override
    public char charAt(int index) {
        if (++read % BLOCK == 0) charge(BLOCK);
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
