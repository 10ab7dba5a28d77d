package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.Inequalities;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.table.Outline;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Line;
import org.critlat.format.text.Notes;
import org.critlat.format.text.Printout;
import org.critlat.format.text.Transcript;
import org.critlat.format.text.Vocabulary;

/** The project's own syntax: definitions, and either points or inequalities. CSV and printed lists are special cases. */
public final class PlainFormat {
    private static final Pattern INDEXED = Pattern.compile("[xX][_{\\[]*[123]");
    private static final Pattern VARIABLE = Pattern.compile("(?i)(?<![a-z])[xyzw](?![a-z])");
    /** Assignments and rules of R, Mathematica and Julia. */
    private static final Pattern ARROW = Pattern.compile("->|<-\\s*+(?!sqrt|cbrt)[a-z.]++\\(|=>\\s*+[(\\[]");

    private static final Pattern SAGE = Pattern.compile("(?i)An\\s(?:inequality|equation)\\s\\(([^()]*+)\\)\\sx");
    private static final Pattern RULE_IN_WORDS = Pattern.compile("(?i)permut|cyclic|\\b(?:minus|plus|negative) sign");

    private PlainFormat() {}

    /** Reads a text that holds one polytope, and may use the names that the draft has. */
    public static void read(List<Line> lines, Draft draft) {
        List<Recipe> recipes = recipes(lines, draft.scope());
        if (recipes.size() > 1) throw new InputException("expected one polytope, not " + recipes.size());
        recipes.get(0).reader().accept(draft);
    }

    static List<Recipe> recipes(List<Line> lines, Scope given) {
        if (holdsInequalities(lines))
            return List.of(Recipe.of("inequalities", draft -> readInequalities(lines, draft)));
        if (lines.stream().anyMatch(line -> line.text().indexOf('±') >= 0)) {
            for (Line line : lines) {
                if (line.matcher(RULE_IN_WORDS).find() && !Transcript.isComment(line))
                    throw line.error("permutations and rules on signs are not carried out; write each row");
            }
        }
        return recipes(new Outline(given).read(lines), lines);
    }

    /** The polytopes in an outline of the given lines. */
    static List<Recipe> recipes(Outline outline, List<Line> lines) {
        List<Recipe> recipes = new ArrayList<>();
        for (Outline.Tree tree : outline.trees())
            recipes.addAll(InputException.within("", tree.line(), () -> JsonFormat.shapes(tree.value())));
        if (!outline.tables().isEmpty()) {
            if (!recipes.isEmpty())
                throw outline.tables()
                        .get(0)
                        .heading()
                        .error("these rows stand beside a list of polytopes; keep one or the other");
            recipes = PlaneList.of(outline)
                    .map(planes -> List.of(Recipe.of("inequalities", planes::readInto)))
                    .orElseGet(() -> TableRoles.of(outline));
        }
        if (recipes.isEmpty()) {
            // A faulty definition is the likelier cause.
            outline.words().scope();
            if (lines.isEmpty()) throw new InputException("the file is empty, or holds only comments");
            throw lines.get(0)
                    .error(
                            "no vertices or inequalities were found, and the format is none that critlat knows; it starts with "
                                    + InputException.quote(lines.get(0).text()));
        }
        Vocabulary words = outline.words();
        Notes notes = outline.notes();
        return recipes.stream()
                .map(recipe -> recipe.after(draft -> {
                    words.defineIn(draft.scope());
                    draft.notes().addAll(notes);
                }))
                .toList();
    }

    static boolean holdsInequalities(List<Line> lines) {
        return lines.stream().anyMatch(line -> compares(line.text()) && !Transcript.isComment(line));
    }

    private static boolean compares(String line) {
        if (line.indexOf('<') < 0 && line.indexOf('>') < 0 && !line.contains("\\le") && !line.contains("\\ge"))
            return false;
        String text = ARROW.matcher(relations(Transcript.withoutPrompt(line))).replaceAll(" ");
        return text.contains("<=")
                || text.contains(">=")
                || (text.matches("[^<>]*+[<>].*") && VARIABLE.matcher(text).find());
    }

    private static String relations(String latex) {
        return latex.replaceAll("\\\\leq?(?![a-z])", "<=").replaceAll("\\\\geq?(?![a-z])", ">=");
    }

    private static void readInequalities(List<Line> all, Draft draft) {
        Scope scope = draft.scope();
        Vocabulary words = new Vocabulary(scope);
        List<Line> lines = new ArrayList<>();
        for (List<Line> statement : new Transcript(all).statements(words, draft.notes())) {
            Line line = new Printout(statement, words::isValue).line();
            lines.add(new Line(line.number(), line.get(() -> constraints(line.text()))));
        }
        Inequalities inequalities = new Inequalities(scope);
        boolean indexed = lines.stream()
                .anyMatch(line -> compares(line.text()) && line.matcher(INDEXED).find());

        boolean started = false;
        for (Line line : lines) {
            Matcher definition = line.matcher(Vocabulary.DEFINITION);
            // Beside x1, x2 and x3, the names x, y and z are free. Otherwise z = 0 is an equation.
            if (definition.matches()
                    && (Inequalities.axis(definition.group(1)) < 0
                            || (indexed && definition.group(1).length() == 1))) {
                Vocabulary.define(line, scope);
                words.add(definition.group(1), line);
            } else if (!started && !compares(line.text()) && words.isProse(line.text())) {
                draft.notes().skipTitle(line);
            } else {
                started = true;
                line.run(() -> inequalities.read(line.text()).forEach(row -> draft.addHalfspace(line, row)));
            }
        }
        words.enterUnused(lines, draft.ledger());
        if (lines.stream().anyMatch(line -> line.matches(".*(?<!=)[<>](?!=).*"))) {
            draft.notes().add("< and > are read as <= and >=, since a polytope is closed");
        }
    }

    /** A list of inequalities as Mathematica, SymPy or Sage prints it, in critlat's syntax. */
    private static String constraints(String line) {
        String text = relations(line).replace("&&", ", ").strip();
        boolean enclosed = Brackets.isEnclosed(text);
        return SAGE.matcher(enclosed ? text.substring(1, text.length() - 1) : text)
                .replaceAll(row -> {
                    List<String> a = Brackets.split(row.group(1), ",");
                    Refusals.requireDimension(a.size());
                    return Matcher.quoteReplacement(
                            "(" + a.get(0) + ")*x + (" + a.get(1) + ")*y + (" + a.get(2) + ")*z");
                });
    }
}
