package org.critlat.judge;

import java.util.List;

/** A way in which a claimed lattice resembles a critical one. It is never a verdict. */
public record Hint(Likeness kind, String text) {
    /** What may have gone wrong between the critical lattice and the file. */
    public enum Likeness {
        COLUMNS,
        TURNED,
        SCALED,
        ROUNDED
    }

    /** The texts, without those that another one holds: the hints of one reading share a sentence. */
    public static List<String> sentences(List<Hint> hints) {
        List<String> texts = hints.stream().map(Hint::text).distinct().toList();
        return texts.stream()
                .filter(text ->
                        texts.stream().filter(other -> other.endsWith(text)).count() == 1)
                .toList();
    }
}
