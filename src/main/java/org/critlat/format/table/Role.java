package org.critlat.format.table;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a list says that it holds. The first that fits wins: "vertex normals" are no points. */
public enum Role {
    UNBOUNDED("rays?|lineality"),
    ASIDE("normals?|colou?rs?|rgba?|textures?|uvs?|neighbou?rs|equations|inequalities|(?:half|hyper)?planes"
            + "|half[ _-]?spaces|areas|weights|miller[ _]ind\\w+|miller_list|hkls?"),
    EDGES("edges?"),
    FACES("faces?|facets?|triangles?|tris|simplices|polygons?|cells|ind(?:ex|ices)|connectivity|quads?"),
    POINTS("vertices|verts|vertex|points|pts|coord(?:inate)?s|nodes|xyz|positions|^v$"),
    UNKNOWN("");

    /** A longer name is a sentence, such as "a cube has six faces". */
    private static final int MOST_WORDS = 3;

    private final Pattern words;

    Role(String words) {
        this.words = Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z])");
    }

    public static Role of(String name) {
        if (name.isEmpty()) return UNKNOWN;
        String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        if (spaced.matches("a (?:ray|line) in the direction")) return UNBOUNDED;
        if (spaced.split("[\\s_]++", MOST_WORDS + 1).length > MOST_WORDS) return UNKNOWN;
        for (Role role : values()) {
            if (role != UNKNOWN && role.words.matcher(spaced).find()) return role;
        }
        return UNKNOWN;
    }

    public boolean mayBePoints() {
        return this == POINTS || this == UNKNOWN;
    }
}
