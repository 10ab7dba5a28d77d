package org.critlat.kernel.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the part of JSON that certificates use into maps, lists, strings and integers. A list of integers becomes an
 * int[], and most of a proof a {@link PackedTree}, since it has millions of nodes.
 */
final class JsonTree {
    static final int DEEPEST = 600;

    /** The depth of a proof's nodes that have two points placed. */
    private static final int PACKED_DEPTH = 6;

    /** Roughly the bytes that a value takes, or a key with its entry, besides its characters or integers. */
    private static final int OVERHEAD = 56;

    private final JsonParser parser;
    private final Budget budget;
    private final Part root;
    private int[] integers = new int[32];
    private long bytes;

    private JsonTree(JsonParser parser, Budget budget) throws IOException {
        this.parser = parser;
        this.budget = budget;
        root = new Part(value(parser.nextToken(), 0), null, "certificate");
    }

    Part root() {
        return root;
    }

    /** The length of the text, unpacked. */
    long bytes() {
        return bytes;
    }

    static JsonTree read(InputStream in, Budget budget) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build();
        try (Unpacked text = Unpacked.of(in);
                JsonParser parser = factory.createParser(text)) {
            JsonTree tree = new JsonTree(parser, budget);
            if (parser.nextToken() != null) throw tree.rejection("left over: there is more after the certificate");
            tree.bytes = text.count();
            return tree;
        } catch (JsonProcessingException e) {
            String reason =
                    e.getOriginalMessage().lines().findFirst().orElse("").replaceAll(" \\((start marker|for ).*", "");
            throw new Rejection(place(e.getLocation()), "not valid JSON: " + Part.harmless(reason));
        } catch (ZipException | EOFException e) {
            throw new Rejection("file", "the gzip data is damaged or cut short");
        } catch (CharConversionException e) {
            throw new Rejection("file", "it is not text");
        }
    }

    private Object value(@Nullable JsonToken token, int depth) throws IOException {
        if (depth > DEEPEST) throw rejection("it is nested deeper than the limit of " + DEEPEST);
        spend(OVERHEAD + (token == JsonToken.VALUE_STRING ? 2.0 * parser.getTextLength() : 0));
        if (token == JsonToken.START_OBJECT) return object(depth);
        if (token == JsonToken.START_ARRAY) return array(depth);
        if (token == JsonToken.VALUE_STRING) return parser.getText();
        if (token == JsonToken.VALUE_NUMBER_INT) return parser.getIntValue();
        throw rejection(token == null ? "the file is empty" : "a certificate has no nulls, booleans or fractions");
    }

    private Object object(int depth) throws IOException {
        long before = budget.left();
        Map<String, Object> members = new TreeMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            spend(OVERHEAD + 2.0 * key.length());
            if (members.put(key, value(parser.nextToken(), depth + 1)) != null) throw rejection("a key is repeated");
        }
        boolean subtree = depth == PACKED_DEPTH && members.containsKey("at");
        return subtree ? ProofReader.packed(members, before - budget.left(), budget) : members;
    }

    private Object array(int depth) throws IOException {
        JsonToken token = parser.nextToken();
        if (token == JsonToken.VALUE_NUMBER_INT) {
            int count = 0;
            for (; token == JsonToken.VALUE_NUMBER_INT; token = parser.nextToken()) {
                spend(2 * Integer.BYTES);
                if (count == integers.length) integers = Arrays.copyOf(integers, 2 * count);
                integers[count++] = parser.getIntValue();
            }
            if (token != JsonToken.END_ARRAY) throw rejection("a list of integers holds something else");
            return Arrays.copyOf(integers, count);
        }
        List<Object> items = new ArrayList<>();
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) items.add(value(token, depth + 1));
        return List.copyOf(items);
    }

    private void spend(double memory) {
        budget.spend(memory, "file");
    }

    private Rejection rejection(String reason) {
        return new Rejection(place(parser.currentLocation()), reason);
    }

    private static String place(@Nullable JsonLocation at) {
        return at == null ? "file" : "line " + at.getLineNr() + ", column " + at.getColumnNr();
    }
}
