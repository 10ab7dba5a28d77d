package org.critlat.cli.output;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one input leaves to be printed.
 *
 * @param text for standard output
 * @param warnings for standard error
 */
public record Reply(int code, String text, List<String> warnings) {
    public static final Reply NONE = new Reply(Exit.DONE, "", List.of());

    public static Reply of(String text) {
        return new Reply(Exit.DONE, text, List.of());
    }

    public static Reply of(Failure failure, String text) {
        return new Reply(failure.code(), text, List.of(failure.text()));
    }

    /** Warnings about an input, each after its name. */
    public static Reply about(String name, int code, List<String> warnings) {
        return new Reply(
                code,
                "",
                warnings.stream().map(warning -> name + ": " + warning).toList());
    }

    /** The warnings as an input's own row has them: without its name. */
    public List<String> warningsOf(String name) {
        String prefix = name + ": ";
        return warnings.stream()
                .map(warning -> warning.startsWith(prefix) ? warning.substring(prefix.length()) : warning)
                .toList();
    }

    public Reply and(Reply next) {
        List<String> all =
                Stream.concat(warnings.stream(), next.warnings.stream()).toList();
        return new Reply(Math.max(code, next.code), text + next.text, all);
    }
}
