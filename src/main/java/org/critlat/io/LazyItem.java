package org.critlat.io;

import java.util.function.Supplier;

/** An item whose failures name its source: the file, and in a collection the entry too. */
record LazyItem(String name, String source, Supplier<PolytopeInput> loader) implements Item {
    LazyItem {
        name = InputException.printable(name);
    }

    static Item failed(String name, String source, InputException failure) {
        return new LazyItem(name, source, () -> {
            throw failure;
        });
    }

    @Override
    public PolytopeInput load() {
        return InputException.within(source, 0, loader);
    }
}
