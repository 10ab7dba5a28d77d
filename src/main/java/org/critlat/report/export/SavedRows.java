package org.critlat.report.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.critlat.expression.InputException;
import org.critlat.format.text.Text;
import org.critlat.kernel.work.Meter;
import org.critlat.report.JsonObject;
import org.jspecify.annotations.Nullable;

/** Reads back the rows that a command has printed as JSON or CSV. Files may have been joined, headers and all. */
public final class SavedRows {
    /** A row, with the place that an error about it names. */
    public record Saved(String source, int line, JsonObject row) {}

    private final String source;
    private final Consumer<String> warnings;
    private final List<Saved> rows = new ArrayList<>();

    private SavedRows(String source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    /**
     * A last row that a killed run has left torn is dropped, with a warning.
     *
     * @throws InputException if the text is anything but such rows
     */
    public static List<Saved> read(String source, byte[] content, Consumer<String> warnings) {
        SavedRows reader = new SavedRows(source, warnings);
        return InputException.within(source, 0, () -> reader.read(Text.decode(content)));
    }

    private List<Saved> read(String padded) {
        // After a power cut, a file may end in zeros where its last lines should be.
        int end = padded.length();
        while (end > 0 && padded.charAt(end - 1) == 0) end--;
        String text = padded.substring(0, end);
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")) {
            json(text);
        } else {
            csv(text);
        }
        return rows;
    }

    private void json(String text) {
        int line = 1;
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                line = parser.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) continue;
                if (!(value(parser) instanceof JsonObject row))
                    throw new InputException(source, line, "expected a row in braces");
                rows.add(new Saved(source, line, row));
            }
        } catch (IOException e) {
            int fault = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getLineNr()
                    : line;
            boolean isTorn = !endsWithLine(text)
                    && fault == line
                    && line == text.lines().count()
                    && rows.stream().noneMatch(row -> row.line == fault);
            if (!isTorn)
                throw new InputException(
                        source,
                        fault,
                        "the row is broken JSON; if a run was killed, finish it before joining its file to others");
            torn(line);
        }
    }

    /** Numbers become texts, as they are in CSV. */
    private static @Nullable Object value(JsonParser parser) throws IOException {
        Meter.charge(200);
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            JsonObject object = new JsonObject();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                object.with(key, value(parser));
            }
            return object;
        }
        if (parser.currentToken() != JsonToken.START_ARRAY)
            return parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText();
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) items.add(Objects.requireNonNullElse(value(parser), ""));
        return items;
    }

    private void csv(String text) {
        List<String> lines = Text.rawLines(text).toList();
        List<String> header = List.of();
        char separator = (char)
                text.chars().filter(c -> ",;\t".indexOf(c) >= 0).findFirst().orElse(',');
        for (int line = 1; line <= lines.size(); line++) {
            List<String> cells = Csv.cells(lines.get(line - 1), separator);
            if (cells.stream().allMatch(String::isEmpty)) continue;
            if (cells.containsAll(List.of("name", "status"))) {
                header = cells;
            } else if (header.isEmpty()) {
                throw new InputException(
                        source,
                        line,
                        lines.get(line - 1).contains("(sweep s")
                                ? "a table holds too little to plot; give its sweep command again with --html, or write rows to a .jsonl or .csv file"
                                : "expected the rows of a sweep or a formula, as JSON or as CSV under its header");
            } else if (line == lines.size() && !endsWithLine(text) && cells.size() != header.size()) {
                torn(line);
            } else if (cells.size() != header.size()) {
                throw new InputException(
                        source, line, "the row has " + cells.size() + " cells, and its header " + header.size());
            } else {
                JsonObject row = new JsonObject();
                for (int k = 0; k < cells.size(); k++) row.put(header.get(k), cells.get(k));
                rows.add(new Saved(source, line, row));
            }
        }
    }

    private static boolean endsWithLine(String text) {
        return text.endsWith("\n") || text.endsWith("\r");
    }

    private void torn(int line) {
        warnings.accept(source + ", line " + line + ": the last row is cut short, and is left out");
    }
}
