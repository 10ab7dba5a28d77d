package org.critlat.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

/** A key, tag, element, column or card that no reader knows is named in one warning, and changes nothing. */
class UnknownPartsTest {
    private static final String POINTS = "[[0, 0, 0], [2, 0, 0], [0, 3, 0], [0, 0, 1]]";
    private static final String ROWS = "[[2, 0, 0], [0, 3, 0], [0, 1, 1]]";

    /** Each ~ is a place for a member. */
    private static final List<String> JSON_BODIES = List.of(
            "{~\"vertices\": " + POINTS + "}",
            "{~\"corner\": {~\"type\": \"ConvexPolyhedron\", ~\"vertices\": " + POINTS + "}}",
            "{~\"V\": " + POINTS + ", \"F\": [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]}",
            "{~\"x\": [0, 2, 0, 0], ~\"y\": [0, 0, 3, 0], \"z\": [0, 0, 0, 1]}",
            "{~\"A\": [[-1, 0, 0], [0, -1, 0], [0, 0, -1], [3, 2, 6]], ~\"b\": [0, 0, 0, 6]}",
            "{\"CONE_AMBIENT_DIM\": 4, ~\"VERTICES\": [[1, 0, 0, 0], [1, 2, 0, 0], [1, 0, 3, 0], [1, 0, 0, 1]]}",
            "shape = {~'vertices': array(" + POINTS + ")}");

    private static final List<String> JSON_LATTICES = List.of(
            "{~\"lattice\": " + ROWS + "}",
            "{~\"status\": \"optimal\", \"basis\": {~\"exact\": " + ROWS + "}, ~\"version\": \"1\"}",
            "{~\"lattice\": {~\"matrix\": " + ROWS + "}, \"sites\": [{}]}");

    private static final List<String> VALUES = List.of("1", "0.25", "\"text\"", "null", "[]", "[1, 2]", "{\"a\": 1}");

    /** Each file with the text that goes in the place of one ~. */
    private static final Map<String, String> OTHER_LATTICES = new TreeMap<>(Map.of(
            "1\n~Lattice=\"2 0 0 0 3 0 0 1 1\" ~pbc=\"T T T\" ~\nNi 0 0 0",
            "KEY=\"a b\" ",
            "1\nLattice=\"2 0 0 0 3 0 0 1 1\" Properties=species:S:1~:pos:R:3~\nNi 0 0 0",
            ":KEY:R:1",
            "data_a\n~_cell_length_a 2 ~_cell_length_b 3 _cell_length_c 1\n_cell_angle_alpha 90 _cell_angle_beta 90\n~_cell_angle_gamma 90\n~",
            "_KEY 'a b'\n",
            "&control\n~/\n&system ~ibrav = 0, ~\nnat = 1 /\nCELL_PARAMETERS angstrom\n2 0 0\n0 3 0\n0 1 1",
            "KEY = 1, ",
            "&system nat = 1 /\n~K_POINTS gamma\n~CELL_PARAMETERS angstrom\n2 0 0\n0 3 0\n0 1 1\n~",
            "KEY option\n1 2\n"));

    @Provide
    Arbitrary<String> keys() {
        // No English word has this start, so the name is none that a reader knows.
        return Arbitraries.strings()
                .alpha()
                .numeric()
                .withChars('_')
                .ofMinLength(2)
                .ofMaxLength(12)
                .map(rest -> "qx" + rest);
    }

    @Property(tries = 40)
    void inABody(@ForAll("keys") String key, @ForAll Random random) {
        for (String file : JSON_BODIES)
            assertBody(key, file.replace("~", ""), insert(file, member(key, random), random));
        String xyz = "4\n~Properties=species:S:1:pos:R:3 ~\nC 0 0 0\nC 2 0 0\nC 0 3 0\nC 0 0 1";
        assertBody(key, xyz.replace("~", ""), insert(xyz, key + "=1 ", random));
        String table = "x,y,z\n0,0,0\n2,0,0\n0,3,0\n0,0,1\n";
        assertBody(key, table, table.replace("\n", ",5\n").replace("z,5", "z," + key));
        assertBody(key, ply(-1), ply(random.nextInt(3)).replace("KEY", key));
    }

    @Property(tries = 40)
    void inALattice(@ForAll("keys") String key, @ForAll Random random) {
        for (String file : JSON_LATTICES) assertLattice(key, file, member(key, random), random);
        OTHER_LATTICES.forEach((file, part) -> assertLattice(
                key, file, part.replace("KEY", part.contains("option") ? key.toUpperCase(Locale.ROOT) : key), random));
    }

    private static String member(String key, Random random) {
        return "\"" + key + "\": " + VALUES.get(random.nextInt(VALUES.size())) + ", ";
    }

    private static String insert(String file, String part, Random random) {
        List<String> pieces = new ArrayList<>(List.of(file.split("~", -1)));
        pieces.add(1 + random.nextInt(pieces.size() - 1), part);
        return String.join("", pieces);
    }

    /** A closed tetrahedron with a property more on its vertices (0) or faces (1), or with an element more (2). */
    private static String ply(int extra) {
        return "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                + (extra == 0 ? "property float KEY\n" : "")
                + "element face 4\nproperty list uchar int vertex_indices\n"
                + (extra == 1 ? "property int KEY\n" : extra == 2 ? "element KEY 1\nproperty float length\n" : "")
                + "end_header\n"
                + "0 0 0\n2 0 0\n0 3 0\n0 0 1\n".replace("\n", extra == 0 ? " 7\n" : "\n")
                + "3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n".replace("\n", extra == 1 ? " 7\n" : "\n")
                + (extra == 2 ? "7\n" : "");
    }

    private static void assertBody(String key, String good, String changed) {
        PolytopeInput clean = Reading.read(good);
        PolytopeInput input = Reading.read(changed);
        assertEquals(List.of(), clean.notes(), good);
        assertEquals(Real.ONE, input.polytope().volume(), changed);
        assertNamed(key, input.notes(), changed);
    }

    private static void assertLattice(String key, String file, String part, Random random) {
        LatticeInput clean = Reading.lattice(file.replace("~", ""));
        String changed = insert(file, part, random);
        LatticeInput input = Reading.lattice(changed);
        assertEquals(List.of(), clean.notes(), file);
        assertEquals(clean.basis(), input.basis(), changed);
        assertNamed(key, input.notes(), changed);
    }

    private static void assertNamed(String key, List<String> notes, String file) {
        assertEquals(1, notes.size(), file + notes);
        assertTrue(notes.get(0).matches("(?i)'_?" + key + "' \\(line [0-9]+\\) is not used.*"), file + notes);
    }

    @Test
    void severalShareOneWarning() {
        assertEquals(
                List.of("'one' (line 1), 'two' (line 2) are not used, and the body is taken without them"),
                Reading.read("{\"one\": 1, \"vertices\": " + POINTS + ",\n\"two\": 2}")
                        .notes());
    }
}
