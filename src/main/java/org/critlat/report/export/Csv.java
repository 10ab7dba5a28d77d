package org.critlat.report.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** What a sweep's rows end with: the volumes of the body and of the unit cell, the basis, and the reduced cell. */
    public static final List<String> GEOMETRY = Stream.concat(
                    Stream.of("volume.decimal", "determinant.decimal"),
                    Stream.of("basis.decimal.0", "basis.decimal.1", "basis.decimal.2", "cell.lengths", "cell.angles")
                            .flatMap(triple -> Stream.of(triple + ".0", triple + ".1", triple + ".2")))
            .toList();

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

    private static final String BEFORE_FORMULA = "(?=[\\s\\p{Z}\"]*+[-=+@\uFF0D\uFF1D\uFF0B\uFF20])";
    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]++(/[0-9]++|e-[0-9]++)?");

    private static final String CELL = "\\G(?:^|,) *+(?:\"((?:[^\"]++|\"\")*+)\" *+(?=,|$)|([^,]*+))";

    /**
     * The cells of a line, as they were before {@link #row} quoted them and made them inert.
     *
     * @param separator a comma, or the semicolon or tab that a spreadsheet has put in its place
     */
    static List<String> cells(String line, char separator) {
        return Pattern.compile(CELL.replace(',', separator))
                .matcher(" " + line)
                .results()
                .map(cell -> cell.group(1) == null
                        ? cell.group(2).strip()
                        : cell.group(1).replace("\"\"", "\""))
                .map(cell -> cell.replaceAll("(^|;)'" + BEFORE_FORMULA, "$1"))
                .toList();
    }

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
        String inert = text.replaceAll("(^|;)" + BEFORE_FORMULA, "$1'");
        return inert.matches("[^\",;]*+") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
