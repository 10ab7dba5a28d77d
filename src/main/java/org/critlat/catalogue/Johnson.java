package org.critlat.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.polytope.Draft;
import org.critlat.format.polytope.PlainFormat;
import org.critlat.format.text.Line;
import org.critlat.format.text.Sources;
import org.critlat.format.text.Text;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.search.Floats;

/** The table of the Johnson solids, polytopes/johnson/solids.txt, whose head explains it. They are numbered from 1. */
final class Johnson {
    private static final String PREFIX = "johnson:";
    private static final Pattern NUMBERED = Pattern.compile("(?i)j(?:ohnson)?[-_: ]*+([0-9]{1,9})");
    private static final Johnson TABLE = new Johnson();

    private final List<String> names = new ArrayList<>();
    private final List<List<String>> steps = new ArrayList<>();
    private final Map<String, List<String>> directions = new HashMap<>();
    /** One copy of each, so that numbers taken from two loads share their field. */
    private final Map<Integer, Polyhedron> solids = new ConcurrentHashMap<>();

    private Johnson() {
        for (Line line : Text.lines(Sources.resource("johnson/solids.txt"))) {
            List<String> words = List.of(line.text().split(" +", 3));
            List<String> rest =
                    words.size() < 3 ? List.of() : List.of(words.get(2).split(", "));
            if (words.get(1).equals("=")) {
                directions.put(words.get(0), rest);
            } else {
                names.add(words.get(1));
                steps.add(rest);
            }
        }
    }

    static List<String> names() {
        return List.copyOf(TABLE.names);
    }

    /** For johnson:N or a name in the table. */
    static Polyhedron solid(String listed) {
        int number = listed.startsWith(PREFIX)
                ? Integer.parseInt(listed.substring(PREFIX.length()))
                : TABLE.names.indexOf(listed) + 1;
        if (number < 1 || number > TABLE.names.size()) {
            throw new InputException("the Johnson solids are numbered from 1 to " + TABLE.names.size());
        }
        return TABLE.solids.computeIfAbsent(number, TABLE::build);
    }

    /** Turns J47, johnson-47 and the like into johnson:47. */
    static Optional<String> resolve(String typed) {
        Matcher numbered = NUMBERED.matcher(typed.strip());
        return numbered.matches() ? Optional.of(PREFIX + Integer.parseInt(numbered.group(1))) : Optional.empty();
    }

    private Polyhedron build(int number) {
        if (!steps.get(number - 1).isEmpty()) return construction(number).solid();
        String name = names.get(number - 1);
        Draft draft = new Draft();
        PlainFormat.read(Text.lines(Sources.resource("johnson/" + name + ".txt")), draft);
        return draft.finish(name, false).polytope();
    }

    private Construction construction(int number) {
        List<String> row = steps.get(number - 1);
        Construction solid = start(row.get(0));
        for (String step : row.subList(1, row.size())) {
            String[] words = step.split(" ", 2);
            solid.apply(words[0], direction(words[1]));
        }
        return solid;
    }

    private Construction start(String text) {
        if (text.startsWith("J")) return construction(Integer.parseInt(text.substring(1)));
        return text.startsWith("polygon ")
                ? Construction.polygon(Integer.parseInt(text.substring("polygon ".length())))
                : Construction.of(BuiltIns.load(text).polytope());
    }

    private double[] direction(String word) {
        if (Line.isCount(word)) {
            double angle = Math.toRadians(Integer.parseInt(word));
            return new double[] {StrictMath.cos(angle), StrictMath.sin(angle), 0};
        }
        return Floats.of(new Scope(new Tower()).vector(Objects.requireNonNull(directions.get(word)), 0));
    }
}
