package org.critlat.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;
import org.critlat.expression.Inequalities;
import org.critlat.expression.Parser;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** The project's own syntax: definitions, and either a table of points or inequalities. CSV is a special case. */
public final class PlainFormat {
    private static final Pattern DEFINITION = Pattern.compile("(" + Parser.NAME + ")\\s*+:?=(?![=<>])([^<>=]*+)");
    private static final Pattern INDEXED = Pattern.compile("[xX][_{\\[]*[123]");
    private static final Pattern NAME = Pattern.compile("[0-9.]++(?:[eE][-+]?[0-9]++)?|(" + Parser.NAME + ")");
    private static final Pattern ASIDE = Pattern.compile("(?i)(//|%|sep=.$).*");

    private PlainFormat() {}

    public static void read(List<Line> lines, Draft draft) {
        List<Line> content = content(lines);
        if (content.stream().anyMatch(PlainFormat::compares)) {
            readInequalities(content, draft.as("inequalities"));
        } else {
            rows(content, draft.scope(), draft.notes()).forEach(draft::addPoint);
        }
    }

    /** The names that are used outside titles and headers, and never defined. */
    static List<String> undefined(List<Line> lines, Set<String> candidates) {
        Scope scope = new Draft().scope();
        candidates.stream().filter(name -> !Parser.isFunction(name)).forEach(name -> scope.define(name, Real.ONE));
        Scope bare = new Draft().scope();
        List<Line> content = content(lines);
        boolean inequalities = content.stream().anyMatch(PlainFormat::compares);
        List<String> used = new ArrayList<>();
        Set<String> defined = new HashSet<>();
        for (Line line : content) {
            String text = line.text();
            Matcher definition = DEFINITION.matcher(text);
            if (definition.matches()) {
                defined.add(definition.group(1));
                text = definition.group(2);
            } else if (!compares(line) && (Table.isProse(text, scope) || text.matches("(?i)\\W*x\\W+y\\W+z\\W*"))) {
                continue;
            }
            boolean hasRoot = text.contains("root");
            for (Matcher name = NAME.matcher(text); name.find(); ) {
                if (name.group(1) != null && (!hasRoot || candidates.contains(name.group(1)))) used.add(name.group(1));
            }
        }
        used.removeIf(name -> defined.contains(name)
                || (inequalities && Inequalities.axis(name) >= 0)
                || Parser.isFunction(name.replaceFirst("[0-9]+$", ""))
                || (!candidates.contains(name) && (bare.isDefined(name) || name.matches("(?i)pi|π|deg|cos|sin|tan"))));
        return used;
    }

    static List<Vec> rows(List<Line> lines, Scope scope, List<String> notes) {
        Table table = new Table(scope, notes);
        for (Line line : Listings.tidy(content(lines))) {
            line.run(() -> {
                Matcher definition = DEFINITION.matcher(line.text());
                if (!definition.matches()) {
                    table.read(line);
                } else if (isList(definition.group(2).strip())) {
                    table.read(new Line(line.number(), definition.group(2).strip()));
                } else {
                    define(definition, scope);
                }
            });
        }
        return table.finish();
    }

    /** Whether the right side of a definition is a point or a list of points, as in A = (1, 0, 0). */
    private static boolean isList(String text) {
        return text.matches("[\\[{]+")
                || (text.matches("[(\\[{].*")
                        && Cells.rows(text).stream()
                                .anyMatch(row -> row.size() == 3
                                        && (text.contains(",") || text.contains(";"))
                                        && !row.contains("+")
                                        && !row.contains("-")));
    }

    private static void define(Matcher definition, Scope scope) {
        scope.define(
                definition.group(1),
                definition.group(2).replaceFirst("(?<![,;\\s])[,;\\s]++$", "").strip());
    }

    /** Translates LaTeX's relations. Drops other languages' comments, and a spreadsheet's quotes around a line. */
    private static List<Line> content(List<Line> lines) {
        return lines.stream()
                .map(line -> line.text().indexOf('\\') < 0
                        ? line
                        : new Line(
                                line.number(),
                                line.text()
                                        .replaceAll("\\\\leq?(?![a-z])", "<=")
                                        .replaceAll("\\\\geq?(?![a-z])", ">=")))
                .filter(line -> !ASIDE.matcher(line.text()).matches())
                .map(line -> line.text().matches("\"[^\"]*+\"[,;]*+")
                        ? new Line(
                                line.number(),
                                line.text()
                                        .substring(1, line.text().lastIndexOf('"'))
                                        .strip())
                        : line)
                .toList();
    }

    private static boolean compares(Line line) {
        return line.text().indexOf('<') >= 0 || line.text().indexOf('>') >= 0;
    }

    private static void readInequalities(List<Line> lines, Draft draft) {
        Inequalities inequalities = new Inequalities(draft.scope());
        boolean indexed = lines.stream()
                .anyMatch(line -> compares(line) && INDEXED.matcher(line.text()).find());
        boolean started = false;
        for (Line line : lines) {
            Matcher definition = DEFINITION.matcher(line.text());
            // Beside x1, x2 and x3, the names x, y and z are free. Otherwise z = 0 is an equation.
            if (definition.matches()
                    && (Inequalities.axis(definition.group(1)) < 0
                            || (indexed && definition.group(1).length() == 1))) {
                line.run(() -> define(definition, draft.scope()));
            } else if (!started && !compares(line) && Table.isProse(line.text(), draft.scope())) {
                Table.skipTitle(line, draft.notes());
            } else {
                started = true;
                line.run(() -> inequalities.read(line.text()).forEach(row -> draft.addHalfspace(line, row)));
            }
        }
        if (lines.stream().anyMatch(line -> line.text().matches(".*(?<!=)[<>](?!=).*"))) {
            draft.notes().add("< and > are read as <= and >=, since a polytope is closed");
        }
    }
}
