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
