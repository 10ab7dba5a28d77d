package org.critlat.format.table;

import java.util.List;
import java.util.stream.Stream;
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

    private static final List<List<String>> NORMAL_COLUMNS = Stream.of(
                    "nx ny nz",
                    "n0 n1 n2",
                    "n1 n2 n3",
                    "normx normy normz",
                    "normalx normaly normalz",
                    "normal0 normal1 normal2",
                    "normal1 normal2 normal3",
                    "ax ay az",
                    "a0 a1 a2",
                    "a1 a2 a3",
                    "a b c",
                    "h k l")
            .map(names -> List.of(names.split(" ")))
            .toList();

    private PlaneColumns() {}

    /** The three columns of the normal and that of the right side, or none. A column k only counts rows. */
    static List<Integer> of(List<String> header) {
        List<String> names = header.stream().map(Keys::plain).toList();
        List<String> normal = normal(header);
        List<String> sides = names.stream()
                .filter(name -> !normal.contains(name) && name.matches(RIGHT_SIDES) && !name.equals("k"))
                .toList();
        if (normal.isEmpty() || normal.contains("h") || sides.size() != 1) return List.of();
        return Stream.concat(normal.stream(), sides.stream())
                .map(names::indexOf)
                .toList();
    }

    /** Whether the header names planes, or normals or Miller indices without a right side. */
    static boolean namesDirections(List<String> header) {
        return !of(header).isEmpty() || normal(header).stream().anyMatch(name -> name.matches("h|nx|norm.*"));
    }

    /** The names of a normal's columns. None if there are points too, since the normals are then theirs. */
    private static List<String> normal(List<String> header) {
        List<String> names = header.stream().map(Keys::plain).toList();
        List<String> normal =
                NORMAL_COLUMNS.stream().filter(names::containsAll).findFirst().orElse(List.of());
        boolean hasPoints =
                header.stream().anyMatch(cell -> Coordinates.axis(cell) == 0 && !normal.contains(Keys.plain(cell)));
        return hasPoints ? List.of() : normal;
    }
}
