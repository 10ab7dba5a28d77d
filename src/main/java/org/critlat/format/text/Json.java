package org.critlat.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;
import org.critlat.expression.Scope;
import org.critlat.expression.Symbols;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * A JSON value, or a printed list, that keeps its line, and its numbers as they were written.
 *
 * @param key its name in the object that holds it, or empty
 * @param text empty for an array or object
 */
public record Json(String key, int line, JsonToken token, String text, List<Json> children) {
    private static final int PARSED_AT_ONCE = 1 << 15;
    private static final Pattern START = Pattern.compile("(?:\\s|(?:#|//)[^\\r\\n]*+)*+[\\[{]");
    private static final Pattern LABEL = Pattern.compile("(?i)\\p{L}|\\p{L}*+[ _]?[0-9]++|a (?:vertex|ray|line) .*");
    private static final Pattern MEMBER = Pattern.compile("[\"'”’]\\s*+:");

    /** Every walk through a tree asks each value for its kind, so this charges the meter for it. */
    @Override
    public JsonToken token() {
        Meter.charge(50);
        return token;
    }

    /**
     * Several values, as in JSON Lines, are one array. Empty if the text is not meant as JSON: a list in brackets that
     * has no keys may be a table of expressions.
     */
    public static Optional<Json> parse(String text) {
        if (!START.matcher(MeteredText.of(text)).lookingAt()) return Optional.empty();
        String plain = Symbols.plain(text);
        try {
            checkLimits(plain);
            try (JsonParser parser = parser(plain)) {
                List<Json> roots = children(parser);
                return Optional.of(roots.size() == 1 ? roots.get(0) : list(1, roots));
            }
        } catch (JsonProcessingException e) {
            if (!MEMBER.matcher(MeteredText.of(text)).find()) return Optional.empty();
            Optional<Json> dictionary = printed(text);
            if (dictionary.isPresent()) return dictionary;
            JsonLocation where = e.getLocation();
            String cause = e.getOriginalMessage()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceFirst("\\s*\\((start marker|for \\w+ starting).*|: enable `.*", "");
            throw new InputException("", where == null ? 0 : Math.max(0, where.getLineNr()), "broken JSON: " + cause);
        } catch (IOException e) {
            throw Sources.unreadable(e);
        }
    }

    /** The text read as Python's dictionaries, which hold tuples, arrays and False, and so are no JSON. */
    private static Optional<Json> printed(String text) {
        List<Line> lines = Text.lines(text);
        if (lines.isEmpty() || Transcript.statementEnd(lines, 0) < 0) return Optional.empty();
        List<Json> roots = new Printout(lines, new Vocabulary(new Scope(new Tower()))::isValue).items();
        if (roots.isEmpty() || roots.stream().anyMatch(Json::isScalar)) return Optional.empty();
        return Optional.of(roots.size() == 1 ? roots.get(0) : list(1, roots));
    }

    public static Json list(int line, List<Json> items) {
        return new Json("", line, JsonToken.START_ARRAY, "", items);
    }

    public static Json object(int line, List<Json> members) {
        return new Json("", line, JsonToken.START_OBJECT, "", members);
    }

    public static Json scalar(String key, Line value) {
        return new Json(key, value.number(), JsonToken.VALUE_STRING, value.text(), List.of());
    }

    /** A list of texts under a key, such as a column or a row. */
    public static Json of(String key, int line, List<String> texts) {
        return list(
                        line,
                        texts.stream()
                                .map(text -> scalar("", new Line(line, text)))
                                .toList())
                .named(key);
    }

    public Json named(String name) {
        return new Json(name, line, token, text, children);
    }

    public boolean isRow() {
        return isArray()
                && !children.isEmpty()
                && children.stream().allMatch(child -> child.isScalar() && child.key.isEmpty());
    }

    /** A list of rows, or rows under labels such as A or v1. */
    public boolean isMatrix() {
        return !children.isEmpty()
                && children.stream().allMatch(Json::isRow)
                && (isArray()
                        || children.stream()
                                .allMatch(row -> row.children.size() == 3
                                        && LABEL.matcher(row.key).matches()));
    }

    /** The entries of a row, or of a matrix row by row. */
    public List<Json> entries() {
        return isMatrix()
                ? children.stream().flatMap(row -> row.children.stream()).toList()
                : children;
    }

    /** The transposed matrix. A single row stays as it is. */
    public Json transposed() {
        if (isRow()) return this;
        int width = isMatrix() ? children.get(0).children.size() : 0;
        if (width == 0 || children.stream().anyMatch(row -> row.children.size() != width))
            throw place().error("only rows of one length can be transposed");
        return list(
                line,
                IntStream.range(0, width)
                        .mapToObj(j -> list(
                                line,
                                children.stream()
                                        .map(row -> row.children.get(j))
                                        .toList()))
                        .toList());
    }

    /** The matrix with this row on its diagonal, which is how ASE means a cell of three numbers. */
    public Json diagonal() {
        List<Json> rows = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            List<String> row = new ArrayList<>(Collections.nCopies(children.size(), "0"));
            row.set(i, children.get(i).text());
            rows.add(of("", line, row));
        }
        return list(line, rows);
    }

    /** Whether a member with this key stands here, at any depth. */
    public boolean holds(String name) {
        return children.stream().anyMatch(child -> child.key.equals(name) || (!child.isScalar() && child.holds(name)));
    }

    /** A lenient parser, since such files are often typed, or printed by Python. */
    private static JsonParser parser(String text) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Limit.BYTES.most())
                        .build())
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_SINGLE_QUOTES,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                        JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
                .build();
        if (text.length() <= PARSED_AT_ONCE) return factory.createParser(text);
        return factory.createParser(new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                MeteredText.charge(length);
                return super.read(buffer, offset, length);
            }
        });
    }

    /** Checks the limits in a pass that keeps nothing, so that a refusal costs no memory. */
    private static void checkLimits(String text) throws IOException {
        try (JsonParser parser = parser(text)) {
            int values = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() || token.isStructStart()) Limit.JSON_VALUES.check(++values);
                Limit.NESTING.check(parser.getParsingContext().getNestingDepth());
            }
        }
    }

    private static List<Json> children(JsonParser parser) throws IOException {
        List<Json> children = new ArrayList<>();
        String key = "";
        for (JsonToken token = parser.nextToken(); token != null && !token.isStructEnd(); token = parser.nextToken()) {
            int line = parser.currentTokenLocation().getLineNr();
            if (token == JsonToken.FIELD_NAME) {
                key = parser.getText().strip();
            } else if (token.isStructStart()) {
                children.add(new Json(key, line, token, "", children(parser)));
            } else {
                children.add(new Json(key, line, token, parser.getText().strip(), List.of()));
            }
        }
        return List.copyOf(children);
    }

    public boolean isArray() {
        return token() == JsonToken.START_ARRAY;
    }

    public boolean isObject() {
        return token() == JsonToken.START_OBJECT;
    }

    public boolean isScalar() {
        return token().isScalarValue();
    }

    /** The members with any of these keys, in either case, in the order of the keys. A null is no member. */
    public List<Json> all(String... keys) {
        List<Json> found = new ArrayList<>();
        for (int k = 0; k < keys.length && isObject(); k++) {
            for (Json child : children) {
                if (child.key.equalsIgnoreCase(keys[k]) && child.token != JsonToken.VALUE_NULL) found.add(child);
            }
        }
        return found;
    }

    /** The first of {@link #all}. */
    public Optional<Json> get(String... keys) {
        return all(keys).stream().findFirst();
    }

    /** The first array under one of the keys. */
    public Optional<Json> array(String... keys) {
        List<Json> found = all(keys).stream().filter(Json::isArray).toList();
        if (found.size() > 1 && found.get(0).key().equalsIgnoreCase(found.get(1).key())) {
            throw found.get(1)
                    .place()
                    .error("the key " + InputException.quote(found.get(1).key()) + " appears twice");
        }
        return found.stream().findFirst();
    }

    /** The text of what must be a number. A string may hold any expression. */
    public String entry() {
        if (!isScalar()) throw place().error("expected a number, found a list or an object");
        return text;
    }

    public Real number(Scope scope) {
        return place().get(() -> Entries.value(entry(), scope));
    }

    /** The text of the first such member, or an empty one. */
    public String textOf(String... keys) {
        return get(keys).map(Json::text).orElse("");
    }

    /** The line that a refusal of this value names. */
    public Line place() {
        return new Line(line, text);
    }
}
