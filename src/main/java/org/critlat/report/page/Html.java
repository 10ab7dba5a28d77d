package org.critlat.report.page;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.report.Printable;
import org.critlat.report.Resources;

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
        return SLOT.matcher(Resources.text("page/" + template))
                .replaceAll(slot ->
                        Matcher.quoteReplacement(Objects.requireNonNull(markup.get(slot.group(1)), slot.group())));
    }

    /** A whole page, with its styles and scripts inside it. Each script may use those before it. */
    static String page(String title, String body, List<String> styles, List<String> scripts) {
        return fill(
                "page.html",
                Map.of("title", escape(title), "style", joined(styles), "body", body, "script", joined(scripts)));
    }

    private static String joined(List<String> files) {
        return files.stream().map(file -> Resources.text("page/" + file)).collect(Collectors.joining("\n"));
    }
}
