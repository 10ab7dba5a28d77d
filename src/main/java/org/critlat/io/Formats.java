package org.critlat.io;

import java.util.List;
import java.util.function.Supplier;

/** Recognises a file's format by its content. */
final class Formats {
    private Formats() {}

    static List<Item> items(String name, String source, byte[] content, Supplier<byte[]> again, boolean hull) {
        return List.of(new LazyItem(name, source, () -> read(again.get()).finish(name, hull)));
    }

    private static Draft read(byte[] content) {
        Draft draft = new Draft();
        PlainFormat.read(Text.lines(Text.decode(content)), draft);
        return draft;
    }
}
