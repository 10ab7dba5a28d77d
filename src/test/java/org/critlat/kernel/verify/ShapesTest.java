package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.critlat.engine.Fixtures;
import org.critlat.hull.Hull;
import org.critlat.hull.ShapeException;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cube's vertices are (±1, ±1, ±1) in dictionary order, and its first facet is [0, 1, 3, 2], at x = -1. */
class ShapesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /polytope/volume       | '9'            | polytope.volume     | not the polytope's volume
            /polytope/vertices/2/0 | '-1/2'         | polytope.facets[0]  | not flat
            /polytope/vertices/2/0 | '-3/2'         | polytope.facets[0]  | not flat
            /polytope/vertices/2   | ['-1','0','1/2'] | polytope.facets[0] | not a convex polygon
            /polytope/vertices/-   | ['0','0','0']  | polytope            | vertex 8 is on no facet
            /polytope/facets/5     | ""             | polytope            | a facet is missing
            /polytope/facets/-     | [0,1,3,2]      | polytope            | facet 6 repeats an edge
            /polytope/facets/-     | [0,7]          | polytope.facets[6]  | no cycle
            /polytope/facets/0/0   | 8              | polytope.facets[0]  | no cycle
            /polytope/facets/0/0   | -1             | polytope.facets[0]  | no cycle
            /difference/facets/5   | ""             | difference          | a facet is missing
            /difference/pairs/0    | [0]            | difference.pairs    | no pair
            /difference/pairs/0    | [0,8]          | difference.pairs    | no pair
            /difference/pairs/1    | [0,7]          | difference.pairs[1] | out of order
            /difference/frame      | [0,2]          | difference.frame    | not three facets
            /difference/frame      | [0,2,6]        | difference.frame    | not three facets
            /difference/frame      | [0,3,2]        | difference.frame    | not positive
            /difference/frame      | [0,5,2]        | difference.frame    | not positive
            """)
    void aChangedCubeIsRejected(String pointer, String value, String place, String reason) {
        Forgery.of("cube").set(pointer, value).assertRejected(place + ":", reason);
    }

    @Test
    void aVertexMovedByLessThanDoublesCanTellIsSeen() {
        Forgery.of("cube")
                .set("/polytope/vertices/2/0", "'-1" + "0".repeat(399) + "1/1" + "0".repeat(400) + "'")
                .assertRejected("polytope.facets[0]", "not flat");
    }

    @Test
    void aMovedVertexOfASimplicialSolidChangesItsVolume() {
        Forgery.of("octahedron").set("/polytope/vertices/5/0", "'2'").assertRejected("polytope.volume", "it is not");
    }

    @Test
    void aDentedSolidIsRejected() {
        Forgery.of("octahedron")
                .set("/polytope/vertices/5/0", "'-1/2'")
                .assertRejected("polytope.facets[", "faces outward");
    }

    /** Its facets would add up to twice the volume. */
    @Test
    void aSurfaceThatCoversTheCubeTwiceIsRejected() {
        Forgery cube = Forgery.of("cube");
        Forgery twice = cube.copy().set("/polytope/volume", "'16'");
        for (JsonNode vertex : cube.at("/polytope/vertices")) twice.set("/polytope/vertices/-", vertex);
        for (JsonNode facet : cube.at("/polytope/facets")) {
            List<Integer> shifted = new ArrayList<>();
            facet.forEach(v -> shifted.add(v.asInt() + 8));
            twice.set("/polytope/facets/-", shifted.toString());
        }
        twice.assertRejected("polytope.facets[6]", "wraps round more than once");
    }

    /** A pyramid over a pentagon whose corners are taken two steps at a time, so that every turn is to the left. */
    @Test
    void aStarIsNoFacet() {
        Forgery.of("cube")
                .set(
                        "/polytope/vertices",
                        "[['2','0','0'],['-2','1','0'],['1','-2','0'],['1','2','0'],['-2','-1','0'],['0','0','-9']]")
                .set("/polytope/facets", "[[0,1,2,3,4],[1,0,5],[2,1,5],[3,2,5],[4,3,5],[0,4,5]]")
                .assertRejected("polytope.facets[0]", "crosses itself");
    }

    /** Local tests stand for the rule that a cycle is a facet of the hull. Vertices are moved about, and the hull judges. */
    @Test
    void aSurfaceIsAcceptedExactlyWhenItIsThatOfTheHull() {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 1500; round++) {
            Polyhedron p = Fixtures.random(random, 5 + random.nextInt(8), 3, false);
            List<Vec> moved = new ArrayList<>(p.vertices());
            int[] step = random.ints(3, -1 - round % 3, 2 + round % 3).toArray();
            int v = random.nextInt(moved.size());
            moved.set(v, moved.get(v).add(Vec.of(step[0], step[1], step[2])));
            Polyhedron given = new Polyhedron(moved, p.facets());
            if (isHull(given)) {
                Surface.confirm(given, "polytope", Forgery.JOB);
                accepted++;
            } else {
                Forgery.assertRejects(() -> Surface.confirm(given, "polytope", Forgery.JOB), "polytope.facets[", "");
            }
        }
        assertTrue(accepted > 100 && accepted < 1400, accepted + " accepted");
    }

    private static boolean isHull(Polyhedron p) {
        try {
            Polyhedron hull = Hull.of(p.vertices());
            return hull.vertices().size() == p.vertices().size()
                    && corners(hull).equals(corners(p));
        } catch (ShapeException flat) {
            return false;
        }
    }

    private static Set<List<Vec>> corners(Polyhedron p) {
        Set<List<Vec>> corners = new HashSet<>();
        for (int f = 0; f < p.facets().size(); f++) {
            for (int k = 0; k < p.facets().get(f).length; k++)
                corners.add(List.of(p.corner(f, k), p.corner(f, k + 1), p.corner(f, k + 2)));
        }
        return corners;
    }

    @Test
    void aFacetInTwoPiecesIsRejected() {
        Forgery.of("cube")
                .set("/polytope/facets/0", "[0,1,3]")
                .set("/polytope/facets/-", "[0,3,2]")
                .assertRejected("polytope.facets[0]", "not strictly convex");
    }

    @Test
    void aVertexInsideAnEdgeIsRejected() {
        Forgery.of("cube")
                .set("/polytope/vertices/-", "['-1','-1','0']")
                .set("/polytope/facets/0", "[1,3,2,0,8]")
                .set("/polytope/facets/2", "[0,4,5,1,8]")
                .assertRejected("polytope.facets[0]", "not a convex polygon");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [['0','0','1'],['1','0','1'],['0','1','1']] | [[0,1,2],[0,2,1]]
            []                                          | []
            """)
    void aFlatOrEmptyPolytopeIsRejected(String vertices, String facets) {
        Forgery.of("cube")
                .set("/polytope/vertices", vertices)
                .set("/polytope/facets", facets)
                .set("/polytope/volume", "'0'")
                .assertRejected("polytope:", "no volume");
    }

    /** P - v and v - P are convex and made of differences. In each, one vertex of every pair is rightly chosen. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0,0],[1,0],[2,0],[3,0],[4,0],[5,0],[6,0],[7,0]]
            [[0,7],[0,6],[0,5],[0,4],[0,3],[0,2],[0,1],[0,0]]
            """)
    void aPartOfTheDifferenceBodyIsNotAllOfIt(String pairs) {
        Forgery.of("cube").set("/difference/pairs", pairs).assertRejected("difference.facets[", "reaches past it");
    }

    @ParameterizedTest
    @CsvSource({"400, 0", "0, 400", "160, 0", "0, 160"})
    void overflowAndUnderflowOfDoublesChangeNoVerdict(int above, int below) {
        Real scale = Real.of(10).pow(above - below);
        Forgery cube = Forgery.of("cube")
                .remove("/derivation")
                .set("/polytope/volume", "'" + scale.pow(3).multiply(8) + "'");
        for (int k = 0; k < 33; k++) {
            String entry = (k < 9 ? "/lattice/basis/" + k / 3 : "/polytope/vertices/" + (k / 3 - 3)) + "/" + k % 3;
            cube.set(entry, "'" + scale.multiply(cube.at(entry).asLong()) + "'");
        }
        assertEquals(Real.ONE, cube.verify().density());
        cube.set("/polytope/vertices/2/0", "'" + scale.multiply(-2) + "'")
                .assertRejected("polytope.facets[0]", "not flat");
    }
}
