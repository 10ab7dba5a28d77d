package org.critlat.cli;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one input leaves to be printed.
 *
 * @param text for standard output
 * @param warnings for standard error
 */
record Outcome(int code, String text, List<String> warnings) {
    static Outcome of(Failure failure, String text) {
        return new Outcome(failure.code(), text, List.of(failure.text()));
    }

    /** Warnings as standard error has them: after the name of their input. */
    static List<String> about(String name, List<String> warnings) {
        return warnings.stream().map(warning -> name + ": " + warning).toList();
    }

    /** Warnings as the input's own row has them. */
    static List<String> without(String name, List<String> warnings) {
        String prefix = name + ": ";
        return warnings.stream()
                .map(warning -> warning.startsWith(prefix) ? warning.substring(prefix.length()) : warning)
                .toList();
    }

    /** Writes a file. A failure becomes part of the outcome, so that a full disk does not cost the result as well. */
    static Outcome ofWriting(Runnable writing) {
        try {
            writing.run();
            return new Outcome(Exit.DONE, "", List.of());
        } catch (Failure failure) {
            return of(failure, "");
        }
    }

    Outcome and(Outcome next) {
        List<String> all =
                Stream.concat(warnings.stream(), next.warnings.stream()).toList();
        return new Outcome(Math.max(code, next.code), text + next.text, all);
    }
}
