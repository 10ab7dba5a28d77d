package org.critlat.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** The values of {@code --format}. */
public enum Format {
    TEXT,
    TABLE,
    JSON,
    CSV,
    LATEX,
    OFF,
    OBJ,
    GP,
    POSCAR;

    public static Format of(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + name + "' is not one of " + List.of(values())));
    }

    /** Settles between {@code --format}, {@code --json} and the command's default. */
    public static Format choose(@Nullable Format given, boolean json, Format otherwise) {
        if (json && given != null && given != JSON) throw new Failure("--json cannot go with --format " + given);
        return json ? JSON : given == null ? otherwise : given;
    }

    /** Whether a file in this format holds one polytope only. */
    public boolean isSingle() {
        return this == OFF || this == OBJ || this == GP || this == POSCAR;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
