package org.critlat.report.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.report.JsonObject;

/** Results as comma-separated values (RFC 4180). Each column is headed by the path of its JSON key. */
public record Csv(List<String> paths) {
    public static final List<String> SOLVE = List.of(
            "name",
            "status",
            "density.decimal",
            "density.exact",
            "density.lower",
            "density.upper",
            "contacts",
            "message");

    public static final List<String> PAPER = List.of(
            "name",
            "status",
            "density.decimal",
            "density.exact",
            "contacts",
            "printed.form",
            "printed.formAgrees",
            "printed.decimal",
            "printed.decimalAgrees",
            "printed.misprints",
            "message");

    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]++(/[0-9]++|e-[0-9]++)?");

    public String header() {
        return String.join(",", paths) + "\n";
    }

    public String row(JsonObject facts) {
        return paths.stream().map(path -> cell(path, facts.cell(path))).collect(Collectors.joining(",", "", "\n"));
    }

    /**
     * An apostrophe goes before whatever a spreadsheet would take for a formula. One that splits at semicolons ignores
     * quotes in the middle of a line, so a formula could start there too. A parameter's negative value stays a number.
     */
    private static String cell(String path, String text) {
        if (!path.equals("name") && NEGATIVE.matcher(text).matches()) return text;
        String inert = text.replaceAll("(^|;)(?=[\\s\\p{Z}\"]*+[-=+@\uFF0D\uFF1D\uFF0B\uFF20])", "$1'");
        return inert.matches("[^\",;]*+") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
