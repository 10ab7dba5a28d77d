package org.critlat.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;

/** A line of a file that is not blank, stripped of its comment, with its number counted from 1. */
public record Line(int number, String text) {
    /** Whoever asks for the text goes through it, so this charges the meter for every loop over lines. */
    @Override
    public String text() {
        MeteredText.charge(text.length());
        return text;
    }

    /** A matcher that a time limit can stop, however long the line. */
    public Matcher matcher(Pattern pattern) {
        return pattern.matcher(MeteredText.of(text));
    }

    public boolean matches(String regex) {
        return matcher(Pattern.compile(regex)).matches();
    }

    public boolean hasLetters() {
        return MeteredText.of(text).codePoints().anyMatch(Character::isLetter);
    }

    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (StringTokenizer rest = new StringTokenizer(text()); rest.hasMoreTokens(); ) {
            words.add(rest.nextToken());
            if (words.size() > Limit.SYMBOLS.most()) run(() -> Limit.SYMBOLS.check(words.size()));
        }
        return words;
    }

    /** The first word, in lower case. */
    public String keyword() {
        StringTokenizer words = new StringTokenizer(text());
        return words.hasMoreTokens() ? words.nextToken().toLowerCase(Locale.ROOT) : "";
    }

    public boolean opensWith(String keyword) {
        int end = keyword.length();
        MeteredText.charge(end);
        return text.regionMatches(true, 0, keyword, 0, end) && (text.length() == end || text.charAt(end) <= ' ');
    }

    public InputException error(String cause) {
        return new InputException("", number, cause);
    }

    /** Runs a step whose failure is this line's fault. */
    public <T> T get(Supplier<T> step) {
        return InputException.within("", number, step);
    }

    public void run(Runnable step) {
        get(() -> {
            step.run();
            return this;
        });
    }

    /** A count or index written on this line. One too large for an int is the largest int, which no file reaches. */
    public int count(String word, String what) {
        if (!isCount(word)) throw error("expected " + what + ", found " + InputException.quote(word));
        return word.length() > 18 ? Integer.MAX_VALUE : (int) Math.min(Long.parseLong(word), Integer.MAX_VALUE);
    }

    /** A count is never trusted, only compared with the rows that were there. */
    public void requireCount(String word, int rows) {
        if (count(word, "the number of rows") != rows) {
            throw error(InputException.quote(word) + " rows are announced here, but " + rows + " follow");
        }
    }

    public static boolean isCount(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') return false;
        }
        return !word.isEmpty();
    }
}
