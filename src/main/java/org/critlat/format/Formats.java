package org.critlat.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.critlat.expression.InputException;

/** Recognises a file's format by its content. */
public final class Formats {
    private Formats() {}

    /**
     * Only a collection stays in memory. Any other file is fetched again when its item is loaded.
     *
     * @param name for an item that has none of its own
     * @param source the file, as messages name it
     */
    public static List<Item> items(String name, String source, byte[] content, Supplier<byte[]> again, boolean hull) {
        List<JsonFormat.Form> shapes = StlFormat.isBinary(content)
                ? List.of()
                : Json.parse(Text.decode(content)).map(JsonFormat::shapes).orElse(List.of());
        if (shapes.size() > 1) {
            return shapes.stream()
                    .map(shape -> entry(name, source, shape, hull))
                    .toList();
        }
        String own = shapes.isEmpty() || shapes.get(0).isNumbered()
                ? name
                : shapes.get(0).name();
        return List.of(new LazyItem(own, source, () -> read(again.get()).finish(own, hull)));
    }

    private static Item entry(String file, String source, JsonFormat.Form shape, boolean hull) {
        String name = shape.isNumbered() ? file + shape.name() : shape.name();
        return new LazyItem(name, source + ", entry " + shape.name(), () -> {
            Draft draft = new Draft();
            JsonFormat.read(shape, draft);
            return draft.finish(name, hull);
        });
    }

    private static Draft read(byte[] content) {
        Draft draft = new Draft();
        if (StlFormat.isBinary(content)) {
            StlFormat.readBinary(content, draft.as("stl"));
            return draft;
        }
        String text = Text.decode(content);
        Optional<Json> json = Json.parse(text);
        if (json.isPresent()) {
            JsonFormat.read(JsonFormat.shapes(json.get()).get(0), draft);
        } else {
            refuseForeign(text, content);
            read(Text.lines(text), draft);
        }
        return draft;
    }

    private static void refuseForeign(String text, byte[] content) {
        String first = text.substring(0, Math.min(text.length(), 80))
                .lines()
                .findFirst()
                .orElse("")
                .strip();
        if (first.equals("ply")) throw new InputException("PLY is not read; save the mesh as OFF, OBJ or STL");
        if (first.matches("\\w*OFF\\s+BINARY.*")) throw new InputException("binary OFF is not read; save it as text");
        if (first.startsWith("<")) throw new InputException("XML and HTML are not read");
        if (text.chars().filter(c -> c == 0).limit(2).count() == 2) throw StlFormat.notBinaryStl(content);
        Text.requireNoZeros(text);
    }

    /** The formats with keywords come first, then those known by their counts. */
    private static void read(List<Line> lines, Draft draft) {
        if (CddFormat.recognises(lines)) {
            CddFormat.read(lines, draft.as("cdd"));
        } else if (NormalizFormat.recognises(lines)) {
            NormalizFormat.read(lines, draft.as("normaliz"));
        } else if (StlFormat.recognises(lines)) {
            StlFormat.read(lines, draft.as("stl"));
        } else if (ObjFormat.recognises(lines)) {
            ObjFormat.read(lines, draft.as("obj"));
        } else if (OffFormat.recognises(lines)) {
            OffFormat.read(lines, draft.as("off"));
        } else if (QhullFormat.recognises(lines)) {
            QhullFormat.read(lines, draft.as("qhull"));
        } else {
            OffFormat.noteLikeness(lines, draft.notes());
            PlainFormat.read(lines, draft);
        }
    }
}
