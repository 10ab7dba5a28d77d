package org.critlat.report.page;

/** An input that gave no result. Both parts hold the user's text. */
public record FailedInput(String name, String reason) {
    /** An item of a list. A reason usually starts with the name already. */
    String html() {
        String rest = reason.startsWith(name) ? reason.substring(name.length()) : ": " + reason;
        return "<li><bdi>" + Html.escape(name) + "</bdi>" + Html.escape(rest) + "</li>";
    }
}
