package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.expression.Brackets;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Entries;
import org.critlat.format.text.Line;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** polymake's text: homogeneous rows, dense or sparse, under the name of a property or the command that printed it. */
final class PolymakeText {
    private static final Pattern PROPERTY = Pattern.compile("(?:.*->\\s*+)?([A-Z][A-Z_]++)[;:]?");
    private static final Pattern DENSE = Pattern.compile("<?[-0-9][-+./0-9eEr]*+(?:\\s++[-0-9][-+./0-9eEr]*+){3}");
    private static final Pattern SPARSE = Pattern.compile("<?\\([0-9]++\\)(?:\\s*+\\([0-9]++ [^()]++\\))*+");

    private PolymakeText() {}

    /** Under VERTICES a first column that counts the rows is no weight. */
    static boolean recognises(List<Line> lines) {
        int points = find(lines, "VERTICES", "POINTS");
        List<Line> rows = section(lines, points >= 0 ? points : find(lines, "FACETS", "INEQUALITIES"));
        return !rows.isEmpty()
                && rows.stream()
                        .map(Line::text)
                        .allMatch(text -> SPARSE.matcher(text).matches()
                                || (DENSE.matcher(text).matches() && (points < 0 || text.matches("<?[01]\\s.*"))))
                && (points >= 0 || lines.get(0).text().matches("[^-0-9(\\[{].*"));
    }

    private static Optional<String> property(Line line) {
        char last = line.text().charAt(line.text().length() - 1);
        if (last <= '9' || line.text().length() > 200) return Optional.empty();
        Matcher property = line.matcher(PROPERTY);
        return property.matches() ? Optional.of(property.group(1)) : Optional.empty();
    }

    private static int find(List<Line> lines, String... names) {
        return IntStream.range(0, lines.size())
                .filter(i ->
                        property(lines.get(i)).filter(List.of(names)::contains).isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** The rows under a name, up to the next. */
    private static List<Line> section(List<Line> lines, int name) {
        if (name < 0) return List.of();
        return lines.subList(name + 1, lines.size()).stream()
                .takeWhile(line -> property(line).isEmpty() && !line.text().startsWith("polytope >"))
                .filter(line -> !line.text().equals(">"))
                .toList();
    }

    static void read(List<Line> lines, Draft draft) {
        int points = find(lines, "VERTICES", "POINTS");
        int main = points >= 0 ? points : find(lines, "FACETS", "INEQUALITIES");
        int linear = points >= 0
                ? find(lines, "LINEALITY_SPACE", "INPUT_LINEALITY")
                : find(lines, "AFFINE_HULL", "EQUATIONS");
        for (int name : new int[] {main, linear}) {
            for (Line line : section(lines, name)) {
                line.run(() -> {
                    List<Real> row = entries(line, draft);
                    Vec rest = Vec.of(row.subList(1, 4));
                    if (points < 0) draft.addConstraint(line, row.get(0), rest, name == linear);
                    else if (name == linear) throw Refusals.unbounded(0, "line");
                    else draft.addHomogeneous(row.get(0), rest);
                });
            }
        }
        long used = 1L
                + section(lines, main).size()
                + (linear < 0 ? 0 : 1 + section(lines, linear).size());
        String name = property(lines.get(main)).orElseThrow();
        if (points < 0) draft.notes().add("a row b a1 a2 a3 of " + name + " is read as polymake does: b + a.x >= 0");
        if (used < lines.size())
            draft.notes()
                    .add("only the rows under " + name + ", at line "
                            + lines.get(main).number() + ", are read");
    }

    private static List<Real> entries(Line line, Draft draft) {
        String text = line.text().replaceFirst("^<", "");
        List<String> words = new ArrayList<>(Brackets.split(text, " \t"));
        words.removeIf(String::isEmpty);
        if (!SPARSE.matcher(text).matches()) {
            Refusals.requireDimension(words.size() - 1L);
            return words.stream()
                    .map(word -> Entries.value(word, draft.scope()))
                    .toList();
        }
        Words pairs = new Words(List.of(new Line(line.number(), text.replaceAll("[()]", " "))), Line::words);
        Refusals.requireDimension(pairs.count("the length") - 1L);
        List<Real> entries = new ArrayList<>(Collections.nCopies(4, Real.ZERO));
        while (!pairs.atEnd()) {
            int column = pairs.count("the number of a column");
            if (column > 3) Refusals.requireDimension(column);
            entries.set(column, Entries.value(pairs.next("an entry"), draft.scope()));
        }
        return entries;
    }
}
