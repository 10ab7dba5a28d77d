package org.critlat.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.critlat.expression.InputException;
import org.critlat.expression.Numerals;
import org.jspecify.annotations.Nullable;

/** One result under the keys of docs/commands.md: a JSON object, and the source of the cells of a table's row. */
public final class JsonObject {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** An input that gave no result, with the status "error" or "rejected". */
    public static JsonObject failure(String name, String status, String message) {
        return new JsonObject().with("name", name).with("status", status).with("message", message);
    }

    /** Adds a string, a number, a boolean, an int array, a further object or a list of any of these. Null adds nothing. */
    public JsonObject with(String key, @Nullable Object value) {
        if (value != null) values.put(key, value);
        return this;
    }

    /** Adds all the keys of another object. */
    public JsonObject with(JsonObject more) {
        values.putAll(more.values);
        return this;
    }

    /** Adds a value at a path such as density.decimal, with the objects that lead to it. */
    public void put(String path, String value) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            values.put(path, value);
        } else if (values.computeIfAbsent(path.substring(0, dot), key -> new JsonObject())
                instanceof JsonObject inner) {
            inner.put(path.substring(dot + 1), value);
        }
    }

    /** The value at a path such as density.decimal or cell.angles.0, or nothing. A list's items are separated by blanks. */
    public String cell(String path) {
        Object value = find(path);
        if (value instanceof List<?> list)
            return list.stream().map(String::valueOf).collect(Collectors.joining(" "));
        return value == null || value instanceof JsonObject ? "" : Printable.of(value.toString());
    }

    /** The keys of the object at a path, or the indices of the list there. */
    public List<String> keys(String path) {
        Object value = find(path);
        if (value instanceof JsonObject object) return List.copyOf(object.values.keySet());
        return IntStream.range(0, value instanceof List<?> list ? list.size() : 0)
                .mapToObj(Integer::toString)
                .toList();
    }

    /**
     * The decimal at a path.
     *
     * @throws InputException if there is none, as in a saved row that has been edited
     */
    public BigDecimal decimal(String path) {
        String text = cell(path);
        if (Numerals.isDecimal(text)) return Numerals.parse(text);
        throw new InputException(InputException.quote(path)
                + (text.isEmpty() ? " is missing" : " must be a decimal, not " + InputException.quote(text)));
    }

    private @Nullable Object find(String path) {
        Object value = this;
        for (String step : path.split("\\.", -1)) {
            if (value instanceof List<?> list && step.matches("[0-9]{1,9}") && Integer.parseInt(step) < list.size()) {
                value = list.get(Integer.parseInt(step));
            } else {
                value = value instanceof JsonObject object ? object.values.get(step) : null;
            }
        }
        return value;
    }

    /** The line that a command prints. Every row has the keys "warnings", a list that is empty unless set, and "version". */
    public String row() {
        JsonObject row = new JsonObject().with(this);
        Object warnings = row.values.remove("warnings");
        return row.with("warnings", warnings == null ? List.of() : warnings)
                .with("version", Version.CURRENT)
                .json();
    }

    /** One line of JSON, with no key added. */
    public String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof JsonObject facts) {
            out.writeStartObject();
            for (Map.Entry<String, Object> member : facts.values.entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) write(item, out);
            out.writeEndArray();
        } else if (value instanceof int[] indices) {
            out.writeArray(indices, 0, indices.length);
        } else if (value instanceof Double number) {
            out.writeNumber(number);
        } else if (value instanceof Integer || value instanceof BigInteger) {
            out.writeNumber(value.toString());
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else {
            out.writeString(Printable.of((String) value));
        }
    }
}
