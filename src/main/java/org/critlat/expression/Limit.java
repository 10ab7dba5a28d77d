package org.critlat.expression;

import java.util.Locale;

/** What one input may ask for. Each limit is far above real use, and is tested before the memory or time is spent. */
public enum Limit {
    BYTES(96 << 20, "bytes in a file"),
    LINES(3_000_000, "lines in a file"),
    SYMBOLS(500_000, "entries or symbols in a line"),
    JSON_VALUES(2_000_000, "values in a JSON file or a printed list"),
    ENTRIES(100_000, "polytopes in a collection"),
    ROWS(200_000, "vertices or inequalities"),
    FACES(400_000, "faces"),
    DIGITS(50_000, "digits in a number"),
    EXPONENT(10_000, "for an exponent"),
    NESTING(200, "levels of nesting"),
    DEGREE(100, "for the degree of a polynomial or root"),
    ROOT_RANGE(2_000, "for a polynomial's degree times the decimal exponent of its largest or smallest root"),
    /** Multiplications of machine words, roughly: many large numbers cost as much as one that is too large. */
    ARITHMETIC(100_000_000, "steps of arithmetic in a file; its numbers are too large");

    private final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    public void check(double amount) {
        if (amount > most) throw exceeded();
    }

    public InputException exceeded() {
        return new InputException(cause());
    }

    public String cause() {
        return String.format(Locale.ROOT, "past the limit of %,d %s", most, what);
    }
}
