package org.critlat.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.format.polytope.Formats;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.LazyItem;
import org.critlat.format.text.Sources;

/** Finds the polytopes that an argument names. Nothing here throws: a failure is an item that cannot be loaded. */
public final class Inputs {
    private Inputs() {}

    /**
     * The items of a file, of a folder's files in sorted order, of standard input ("-") or of a built-in name. A file
     * wins over a built-in name, and that over a folder.
     *
     * @param hull whether a non-convex mesh stands for its convex hull
     */
    public static List<Item> open(String argument, InputStream stdin, boolean hull) {
        if (argument.equals("-")) {
            return orFailure(
                    Sources.STANDARD_INPUT,
                    Sources.STANDARD_INPUT,
                    () -> parse(Sources.STANDARD_INPUT, Sources.read(stdin), hull));
        }
        Optional<Path> path = Sources.existing(argument);
        if (path.isPresent() && !Files.isDirectory(path.get())) return file(path.get(), hull);
        Optional<String> builtIn = Names.resolve(argument);
        if (path.isPresent() && builtIn.isEmpty()) return orFailure(argument, argument, () -> folder(path.get(), hull));
        if (builtIn.isEmpty()) {
            InputException unknown = new InputException("no such file or built-in polytope" + Names.advice(argument));
            return List.of(LazyItem.failed(argument, argument, unknown));
        }
        return List.of(new LazyItem(builtIn.get(), argument, () -> BuiltIns.load(argument)));
    }

    /** The items in a file's content: one, or the entries of a collection. */
    public static List<Item> parse(String name, byte[] content, boolean hull) {
        return orFailure(name, name, () -> Formats.items(name, name, content, () -> content, hull));
    }

    private static List<Item> file(Path file, boolean hull) {
        String name = String.valueOf(file.getFileName());
        return orFailure(name, file.toString(), () -> {
            byte[] content = Sources.read(file);
            // A folder's files would not fit in memory together, but a pipe can be read only once.
            Supplier<byte[]> again =
                    Files.isRegularFile(file) && !file.startsWith("/dev") ? () -> Sources.read(file) : () -> content;
            return Formats.items(name, file.toString(), content, again, hull);
        });
    }

    private static List<Item> folder(Path folder, boolean hull) {
        List<Item> items = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .filter(entry -> Files.isRegularFile(entry) || !Files.exists(entry))
                    .sorted()
                    .forEachOrdered(entry -> items.addAll(file(entry, hull)));
        } catch (IOException e) {
            throw Sources.unreadable(e);
        } catch (UncheckedIOException e) {
            throw Sources.unreadable(new IOException(e.getMessage(), e));
        }
        if (items.isEmpty()) throw new InputException("the folder holds no files");
        return items;
    }

    private static List<Item> orFailure(String name, String source, Supplier<List<Item>> step) {
        try {
            return List.copyOf(step.get());
        } catch (InputException e) {
            return List.of(LazyItem.failed(name, source, e));
        }
    }
}
