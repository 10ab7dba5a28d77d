package org.critlat.format.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.format.text.Keys;

/** The names by which columns and lists say that they hold half-spaces: a normal and a right side for each. */
public final class PlaneColumns {
    /** Spelt as {@link Keys#plain} does. */
    public static final String NORMALS = "[acfghmn]|a(?:ub|in|ineq|mat)|lhs|(?:face|facet|plane)?normals?";

    /** Right sides by whose name a half-space is known to be n·x ≤ b. */
    public static final String BOUNDS = "b(?:ub|in|ineq|vec)?|h|rhs";

    public static final String RIGHT_SIDES =
            BOUNDS + "|[dgk]|(?:face|facet|plane)?(?:offset|dist(?:ance)?|height|bound|const(?:ant)?|support)s?";

    /** What to do with planes that are written in some other way. */
    public static final String ADVICE = "give half-spaces as lists A and b, or as rows under the header nx,ny,nz,d";

    private static final Pattern FIRST = Pattern.compile("(n|norm(?:al)?|a)(x|1|0)");
    private static final Map<String, String> SUFFIXES = Map.of("x", "xyz", "1", "123", "0", "012");

    private PlaneColumns() {}

    /**
     * The three columns of the normal and that of the right side, or none if the header names no planes. Normals with
     * neither a right side nor a point are refused.
     */
    public static List<Integer> of(List<String> header) {
        List<String> names = header.stream().map(Keys::plain).toList();
        List<String> normal = normal(names);
        List<String> others =
                names.stream().filter(name -> !normal.contains(name)).toList();
        if (normal.isEmpty()
                || header.stream().anyMatch(cell -> !normal.contains(Keys.plain(cell)) && Coordinates.axis(cell) == 0))
            return List.of();
        List<String> sides =
                others.stream().filter(name -> name.matches(RIGHT_SIDES)).toList();
        boolean areIndices = normal.get(0).equals("h");
        if (sides.size() == 1 && !areIndices)
            return Stream.concat(normal.stream(), sides.stream())
                    .map(names::indexOf)
                    .toList();
        if (normal.get(0).startsWith("a")) return List.of();
        throw new InputException(
                "the header names " + (areIndices ? "Miller indices" : "normals") + ", not points; " + ADVICE);
    }

    private static List<String> normal(List<String> names) {
        for (String name :
                names.stream().filter(FIRST.asMatchPredicate()).distinct().toList()) {
            String stem = name.substring(0, name.length() - 1);
            List<String> three = SUFFIXES.getOrDefault(name.substring(stem.length()), "")
                    .chars()
                    .mapToObj(suffix -> stem + (char) suffix)
                    .toList();
            if (names.containsAll(three)) return three;
        }
        return Stream.of(List.of("a", "b", "c"), List.of("h", "k", "l"))
                .filter(names::containsAll)
                .findFirst()
                .orElse(List.of());
    }
}
