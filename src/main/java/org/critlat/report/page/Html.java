package org.critlat.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.report.Printable;

/** Escaping, and the templates of the pages. */
final class Html {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Html() {}

    /** Safe between tags and in a quoted attribute. */
    static String escape(String text) {
        return Printable.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Fills the slots in one pass, so that a value which looks like a slot stays as it is. */
    static String fill(String template, Map<String, String> markup) {
        return SLOT.matcher(resource(template))
                .replaceAll(slot ->
                        Matcher.quoteReplacement(Objects.requireNonNull(markup.get(slot.group(1)), slot.group())));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
