package org.critlat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.critlat.algebra.AlgebraException;
import org.critlat.algebra.Tower;
import org.critlat.expression.Expressions;
import org.critlat.expression.InputException;
import org.critlat.hull.ShapeException;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** Turns a caller's arguments into internal values, and their faults into IllegalArgumentException. */
final class Arguments {
    private static final int MOST_BYTES = 32 << 20;

    private Arguments() {}

    /** @param place for the message, or empty if the reader names the place itself */
    static <T> T read(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException | ShapeException | AlgebraException e) {
            throw new IllegalArgumentException((place.isEmpty() ? "" : place + ": ") + e.getMessage(), e);
        }
    }

    static byte[] content(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MOST_BYTES);
            if (in.read() >= 0) throw new IllegalArgumentException(file + ": past the limit of 32 MiB in a file");
            return content;
        }
    }

    static List<Vec> vectors(long[][] rows) {
        return vectors(rows, row -> Arrays.stream(row).mapToObj(Real::of).toList());
    }

    static List<Vec> vectors(double[][] rows) {
        return vectors(
                rows, row -> Arrays.stream(row).mapToObj(Arguments::decimal).toList());
    }

    static List<Vec> vectors(String[][] rows) {
        Tower tower = new Tower();
        return vectors(rows, row -> Arrays.stream(row)
                .map(entry -> Expressions.evaluate(entry, tower))
                .toList());
    }

    private static Real decimal(double x) {
        if (!Double.isFinite(x)) throw new IllegalArgumentException(x + " is not a finite number");
        return Real.of(BigDecimal.valueOf(x));
    }

    private static <R> List<Vec> vectors(R[] rows, Function<R, List<Real>> reader) {
        List<Vec> vectors = new ArrayList<>();
        for (R row : rows) {
            try {
                List<Real> entries = reader.apply(row);
                if (entries.size() != 3)
                    throw new IllegalArgumentException("expected 3 entries, not " + entries.size());
                vectors.add(Vec.of(entries));
            } catch (InputException | IllegalArgumentException e) {
                throw new IllegalArgumentException("row " + (vectors.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        return vectors;
    }
}
