package org.critlat.format.polytope;

import java.util.function.Supplier;
import org.critlat.expression.InputException;

/** An item whose failures name its source: the file, and in a collection the entry too. */
public record LazyItem(String name, String source, Supplier<PolytopeInput> loader) implements Item {
    public LazyItem {
        name = InputException.printable(name);
    }

    public static Item failed(String name, String source, InputException failure) {
        return new LazyItem(name, source, () -> {
            throw failure;
        });
    }

    @Override
    public PolytopeInput load() {
        return InputException.within(source, 0, loader);
    }
}
