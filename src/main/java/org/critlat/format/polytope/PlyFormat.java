package org.critlat.format.polytope;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.table.Polygon;
import org.critlat.format.table.Role;
import org.critlat.format.text.Ledger;
import org.critlat.format.text.Line;
import org.critlat.format.text.Text;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/** PLY, text and binary. The header declares every element, so those that are no vertex or face can be stepped over. */
final class PlyFormat {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern BINARY =
            Pattern.compile("ply\\s(?s:.*?)(?m:^)\\h*+format\\s++binary_(little|big)_endian");
    private static final Pattern END = Pattern.compile("(?m)^end_header *+(?:\\r\\n|\\r|\\n)");
    private static final List<String> AXES = List.of("x", "y", "z");

    private enum Scalar {
        CHAR(1, "int8"),
        UCHAR(1, "uint8"),
        SHORT(2, "int16"),
        USHORT(2, "uint16"),
        INT(4, "int32"),
        UINT(4, "uint32"),
        LONG(8, "int64"),
        ULONG(8, "uint64"),
        FLOAT(4, "float32"),
        DOUBLE(8, "float64");

        private final int bytes;
        private final String alias;

        Scalar(int bytes, String alias) {
            this.bytes = bytes;
            this.alias = alias;
        }

        static Scalar of(Line line, String word) {
            for (Scalar type : values()) {
                if (word.equalsIgnoreCase(type.name()) || word.equalsIgnoreCase(type.alias)) return type;
            }
            throw line.error(InputException.quote(word) + " is no type of PLY");
        }
    }

    /** @param types one, or for a list that of its length and that of its items */
    private record Property(Line line, String name, List<Scalar> types) {}

    private record Element(Line line, String name, int count, List<Property> properties) {
        /** The list that makes each item a face, whatever the element is called. Lines and solid cells are none. */
        Optional<Property> corners() {
            if (name.matches("vertex|edges?|\\w*lines?|cells?|tet\\w*|hex\\w*|voxels?")) return Optional.empty();
            List<Property> lists = properties.stream()
                    .filter(property -> property.types().size() == 2)
                    .toList();
            return lists.stream()
                    .filter(list -> list.name().startsWith("vert"))
                    .findFirst()
                    .or(() -> lists.stream()
                            .filter(list -> list.name().matches("ind\\w*|corners?")
                                    || (namesFaces() && list.types().get(1).compareTo(Scalar.FLOAT) < 0))
                            .findFirst());
        }

        boolean namesFaces() {
            return !name.startsWith("cell") && !name.contains("_") && Role.of(name) == Role.FACES;
        }
    }

    /** The values after the header, in order. */
    private interface Values {
        /** The line of the last value, or 0. */
        int line();

        Real number(Scalar type);

        int whole(Scalar type, String what);

        void skip(Scalar type);
    }

    private PlyFormat() {}

    static boolean recognises(List<Line> lines) {
        return lines.stream().limit(3).anyMatch(line -> line.text().equalsIgnoreCase("ply"))
                && lines.stream().limit(50).anyMatch(line -> line.opensWith("format") || line.opensWith("element"));
    }

    static boolean isBinary(byte[] content) {
        return BINARY.matcher(start(content)).lookingAt();
    }

    private static String start(byte[] content) {
        return new String(content, 0, Math.min(content.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1);
    }

    static void read(List<Line> lines, Draft draft) {
        int end = 0;
        while (end < lines.size() && !lines.get(end).opensWith("end_header")) end++;
        if (end == lines.size()) throw noEnd();
        List<Element> elements = header(lines.subList(0, end), "ascii", draft);
        Words words = new Words(lines.subList(end, lines.size()), Line::words);
        words.expect("end_header");
        Values values = new Values() {
            @Override
            public int line() {
                return words.line().number();
            }

            @Override
            public Real number(Scalar type) {
                String word = words.next("a coordinate");
                return draft.number(words.line(), word);
            }

            @Override
            public int whole(Scalar type, String what) {
                return words.count(what);
            }

            @Override
            public void skip(Scalar type) {
                words.next("a value that the header declares");
            }
        };
        readBody(elements, values, words::requireEndOfLine, draft);
        if (!words.atEnd()) {
            words.next("");
            throw words.line().error("the data go on after all that the header announces");
        }
    }

    static void readBinary(byte[] content, Draft draft) {
        String start = start(content);
        Matcher end = END.matcher(start);
        if (!end.find()) throw noEnd();
        String text = start.substring(0, end.start());
        // After lines that end in a bare return, a line feed is data.
        int offset = end.group().endsWith("\r\n") && !text.contains("\n") ? end.end() - 1 : end.end();
        Matcher format = BINARY.matcher(start);
        boolean big = format.lookingAt() && format.group(1).equals("big");
        List<Element> elements = header(Text.lines(text), big ? "binary_big_endian" : "binary_little_endian", draft);
        ByteBuffer bytes = ByteBuffer.wrap(content).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.position(offset);
        Values values = new Values() {
            @Override
            public int line() {
                return 0;
            }

            @Override
            public Real number(Scalar type) {
                double x = next(bytes, type);
                if (!Double.isFinite(x))
                    throw new InputException("a vertex has a coordinate that is not a finite number");
                if ((type == Scalar.LONG || type == Scalar.ULONG) && Math.abs(x) >= 0x1p53)
                    throw new InputException("a coordinate of 64 bits must be less than 2^53");
                draft.scope().decimals().observe(x);
                return Real.exactly(x);
            }

            @Override
            public int whole(Scalar type, String what) {
                double x = next(bytes, type);
                if (x < 0 || x != Math.rint(x)) throw new InputException("expected " + what + ", found " + x);
                return (int) x;
            }

            @Override
            public void skip(Scalar type) {
                next(bytes, type);
            }
        };
        readBody(elements, values, () -> {}, draft);
        int rest = bytes.remaining();
        if (rest > 2 || !new String(content, bytes.position(), rest, StandardCharsets.ISO_8859_1).isBlank())
            throw new InputException("the data go on after all that the header announces");
    }

    private static double next(ByteBuffer bytes, Scalar type) {
        Meter.charge(20);
        if (bytes.remaining() < type.bytes)
            throw new InputException("the data end before all that the header announces; the file may be cut short");
        return switch (type) {
            case CHAR -> bytes.get();
            case UCHAR -> Byte.toUnsignedInt(bytes.get());
            case SHORT -> bytes.getShort();
            case USHORT -> Short.toUnsignedInt(bytes.getShort());
            case INT -> bytes.getInt();
            case UINT -> (double) Integer.toUnsignedLong(bytes.getInt());
            case LONG -> (double) bytes.getLong();
            case ULONG -> Double.parseDouble(Long.toUnsignedString(bytes.getLong()));
            case FLOAT -> bytes.getFloat();
            case DOUBLE -> bytes.getDouble();
        };
    }

    private static InputException noEnd() {
        return new InputException("the line 'end_header' of PLY is missing; the file may be cut short");
    }

    private static List<Element> header(List<Line> lines, String format, Draft draft) {
        List<Element> elements = new ArrayList<>();
        boolean started = false;
        for (Line line : lines) {
            List<String> words = new Line(line.number(), line.text().toLowerCase(Locale.ROOT)).words();
            int size = words.size();
            if (!started) {
                started = line.opensWith("ply");
                if (!started) draft.notes().skipTitle(line);
            } else if (line.opensWith("element") && size == 3) {
                elements.add(new Element(line, words.get(1), line.count(words.get(2), "a count"), new ArrayList<>()));
            } else if (line.opensWith("property")
                    && !elements.isEmpty()
                    && (size == 3 || (size == 5 && words.get(1).equals("list")))) {
                List<Scalar> types = words.subList(size == 3 ? 1 : 2, size - 1).stream()
                        .map(word -> Scalar.of(line, word))
                        .toList();
                elements.get(elements.size() - 1).properties().add(new Property(line, words.get(size - 1), types));
            } else if (line.opensWith("format") && size > 1) {
                if (!words.get(1).equals(format))
                    throw line.error("expected the format " + format + ", as the file is saved");
            } else if (!line.opensWith("comment") && !line.opensWith("obj_info")) {
                throw line.error(InputException.quote(line.text()) + " is no line of a PLY header");
            }
        }
        if (elements.stream().filter(element -> element.name().equals("vertex")).count() != 1)
            throw new InputException("the PLY header must declare one element 'vertex'");
        elements.forEach(PlyFormat::check);
        elements.forEach(element -> enterUnused(element, draft.ledger()));
        return elements;
    }

    private static void check(Element element) {
        List<String> scalars = element.properties().stream()
                .filter(property -> property.types().size() == 1)
                .map(Property::name)
                .toList();
        element.line().run(() -> {
            if (element.name().equals("vertex")) {
                Limit.ROWS.check(element.count());
                if (!scalars.containsAll(AXES) || scalars.contains("w"))
                    throw new InputException("wrong dimension: a vertex must have the coordinates x, y and z");
            }
            if (element.count() == 0) return;
            if (element.properties().isEmpty()) throw new InputException("this element has no properties");
            if (element.name().matches("tri\\w*strips?"))
                throw new InputException("triangle strips are not read; save the mesh with faces");
            if (element.corners().isPresent()) Limit.FACES.check(element.count());
            else if (element.namesFaces()) throw new InputException("a face must have the list vertex_indices");
        });
    }

    private static void enterUnused(Element element, Ledger ledger) {
        boolean isVertex = element.name().equals("vertex");
        Optional<Property> corners = element.corners();
        if (!isVertex && corners.isEmpty()) {
            if (!element.namesFaces()) ledger.enter(spelling(element.line(), 1), element.line());
            return;
        }
        for (Property property : element.properties()) {
            boolean isUsed =
                    isVertex ? AXES.contains(property.name()) : corners.get().equals(property);
            if (!isUsed) ledger.enter(spelling(property.line(), property.types().size() == 1 ? 2 : 4), property.line());
        }
    }

    /** A name as the file has it, not in lower case. */
    private static String spelling(Line line, int word) {
        return line.words().get(word);
    }

    private static void readBody(List<Element> elements, Values values, Runnable afterEach, Draft draft) {
        List<Polygon> faces = new ArrayList<>();
        for (Element element : elements) {
            boolean isVertex = element.name().equals("vertex");
            Property outline = element.corners().orElse(null);
            for (int i = 0; i < element.count(); i++) {
                Real[] point = new Real[3];
                for (Property property : element.properties()) {
                    Scalar type = property.types().get(0);
                    if (property.types().size() == 2) {
                        int length = values.whole(type, "the length of a list");
                        Limit.SYMBOLS.check(length);
                        Scalar item = property.types().get(1);
                        int[] corners = new int[property.equals(outline) ? length : 0];
                        for (int k = 0; k < corners.length; k++)
                            corners[k] = values.whole(item, "the number of a vertex");
                        for (int k = corners.length; k < length; k++) values.skip(item);
                        if (corners.length > 0) faces.add(new Polygon(values.line(), corners));
                        Limit.FACES.check(faces.size());
                    } else if (isVertex && AXES.contains(property.name())) {
                        point[AXES.indexOf(property.name())] = values.number(type);
                    } else {
                        values.skip(type);
                    }
                }
                afterEach.run();
                if (isVertex) draft.addPoint(Vec.of(List.of(point)));
            }
        }
        faces.forEach(face -> draft.addFace(face.line(), face.corners()));
    }
}
