package org.critlat.kernel.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value of a {@link JsonTree} that knows its place, and rejects being read as what it is not. */
record Part(Object value, @Nullable Part parent, Object step) {
    private static final int LONGEST_QUOTE = 40;

    Rejection rejection(String reason) {
        return new Rejection(place(), reason);
    }

    private String place() {
        if (parent == null) return step.toString();
        if (step instanceof Integer) return parent.place() + "[" + step + "]";
        return parent.parent == null ? step.toString() : parent.place() + "." + step;
    }

    private Map<?, ?> members() {
        if (value instanceof Map<?, ?> members) return members;
        throw rejection("an object is expected");
    }

    List<String> keys() {
        return members().keySet().stream().map(Object::toString).toList();
    }

    /** Rejects any other key. */
    Part only(String... allowed) {
        for (String key : keys()) {
            if (!List.of(allowed).contains(key)) throw rejection("unknown key " + quote(key));
        }
        return this;
    }

    boolean has(String key) {
        return members().containsKey(key);
    }

    Part get(String key) {
        Object member = members().get(key);
        if (member == null) throw rejection("the key " + quote(key) + " is missing");
        return new Part(member, this, key);
    }

    <T> List<T> list(Function<Part, T> item) {
        if (!(value instanceof List<?> items)) throw rejection("a list of strings, lists or objects is expected");
        List<T> read = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) read.add(item.apply(new Part(items.get(i), this, i)));
        return read;
    }

    <T> List<T> list(int size, Function<Part, T> item) {
        List<T> read = list(item);
        if (read.size() != size) throw rejection("a list of " + size + " is expected");
        return read;
    }

    int[] integers() {
        if (value instanceof int[] integers) return integers;
        if (value.equals(List.of())) return new int[0];
        throw rejection("a list of integers is expected");
    }

    int[] integers(int size) {
        if (integers().length != size) throw rejection("a list of " + size + " integers is expected");
        return integers();
    }

    List<Integer> boxed(Budget budget) {
        budget.spend(20.0 * integers().length, "file");
        return Arrays.stream(integers()).boxed().toList();
    }

    int integer() {
        if (value instanceof Integer integer) return integer;
        throw rejection("an integer is expected");
    }

    String text() {
        if (value instanceof String text) return text;
        throw rejection("a string is expected");
    }

    /** Text from the file, made short and harmless for a message. */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "\"" + harmless(start) + "\"";
    }

    static String harmless(String text) {
        return text.replaceAll("[^ -~]", "?");
    }
}
