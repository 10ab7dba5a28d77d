package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.engine.Solver;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forged loose cells, and forged multipliers for open points. */
class VersionThreeTest {
    private static final Statement EXACT = Fixtures.optimal(Fixtures.parse("0 0 0 / 3 0 0 / 0 3 0 / 0 0 3 / 2 2 1"))
            .certificate();

    /** Its long facets leave some points many cases. */
    private static final Statement PYRAMID = Solver.solve(
                    Fixtures.parse(
                            "0 0 5 / 5 0 0 / 4 3 0 / 3 4 0 / 0 5 0 / -3 4 0 / -5 0 0 / -3 -4 0 / 0 -5 0 / 4 -3 0"),
                    Aim.BOUNDED,
                    Forgery.JOB)
            .certificate();

    private static final String ANY_PLANE = "[0,0,0,0,0,0,0,0,0,0]";

    @Test
    void theGenuineOnesHaveLooseCells() {
        for (Statement genuine : List.of(EXACT, PYRAMID)) {
            Forgery file = Forgery.of(genuine);
            assertEquals(3, file.at("/version").asInt());
            assertTrue(file.verify().coverage().looseCells() > 0);
        }
    }

    @Test
    void anOlderVersionHasNoLooseCell() {
        Forgery octahedron = Forgery.of("octahedron");
        String cell = octahedron.all(node -> node.has("cut")).stream()
                .filter(pointer -> pointer.matches("/proof/first(/cases/[0-9]+){6}"))
                .filter(pointer ->
                        isAccepted(octahedron.copy().set("/version", "3").set(pointer, "{'loose':'large'}")))
                .findFirst()
                .orElseThrow();
        octahedron
                .set(cell, "{'loose':'large'}")
                .assertRejected(Forgery.place(cell), "loose: the rule needs version 3");
    }

    @Test
    void anOlderVersionHasNoMultipliersForOpenPoints() {
        Forgery octahedron = Forgery.of("octahedron");
        String leaf = leaves(octahedron, node -> node.size() == 10).stream()
                .filter(pointer -> pointer.matches("/proof/first(/cases/[0-9]+){6}"))
                .findFirst()
                .orElseThrow();
        for (int k = 0; k < 3; k++) octahedron.set(leaf + "/-", "0");
        assertTrue(isAccepted(octahedron.copy().set("/version", "3")));
        octahedron.assertRejected(Forgery.place(leaf), "wrong number of multipliers");
    }

    @Test
    void onlyAProofWithTreesHasVersionThree() {
        Forgery.of("cube").set("/version", "3").assertRejected("version", "left over");
    }

    /** The multipliers are in threes, reach the last placed point, and end at the last position. */
    @ParameterizedTest
    @ValueSource(ints = {6, 10, 21})
    void aLeafHasWholeMultipliersForPositionsThatExist(int count) {
        Forgery proof = Forgery.of(EXACT);
        String cell = proof.firstWith("loose");
        proof.set(cell, "[1" + ",0".repeat(count) + "]").assertRejected(Forgery.place(cell), "wrong number");
    }

    /** The leaf of one case does not close the others. */
    @Test
    void anOpenPointsPatchHasAllItsCases() {
        Forgery proof = Forgery.of(EXACT);
        String branch = proof.all(node -> node.path("at").asInt() == 3 && node.findValue("faces") != null).stream()
                .filter(pointer -> pointer.matches("/proof/[a-z]+(/cases/[0-9]+){5}"))
                .filter(pointer -> firstLeaf(proof.at(pointer + "/cases")) != null)
                .findFirst()
                .orElseThrow();
        proof.set(branch, firstLeaf(proof.at(branch + "/cases")))
                .assertRejected(Forgery.place(branch), "the multipliers do not prove the bound");
    }

    @Test
    void theMultipliersOfAnOpenPointCount() {
        Forgery proof = Forgery.of(PYRAMID);
        String leaf = leaves(proof, node -> node.size() >= 10).stream()
                .filter(pointer -> pointer.matches("/proof/[a-z]+(/cases/[0-9]+){4,5}"))
                .findFirst()
                .orElseThrow();
        for (int k = 1; k < proof.at(leaf).size(); k++)
            proof.set(leaf + "/" + k, "" + -proof.at(leaf + "/" + k).asInt());
        proof.assertRejected(Forgery.place(leaf), "the multipliers do not prove the bound");
    }

    @Test
    void aLooseCellHasAllItsTestPoints() {
        Forgery.of(EXACT).set("/proof/first", "{'loose':'large'}").assertRejected("proof.first", "has no facet yet");
    }

    /** The plane 0 = 0 leaves the whole cell on both sides, and 0 = 1 and 0 = -1 on one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'large'                                                        | large: a coefficient may be too small
            {'inside':5}                                                   | inside: it names no extra point
            {'inside':9}                                                   | inside: it names no extra point
            {'split':[1,0,0,0,0,0,0,0,0,0],'parts':['large','large']}      | large: a coefficient may be too small
            {'split':[-1,0,0,0,0,0,0,0,0,0],'parts':['large','large']}     | large: a coefficient may be too small
            {'split':[0,0,0,0,0,0,0,0,0,0],'parts':['large','large']}      | large: a coefficient may be too small
            {'split':[0,1],'parts':['large','large']}                      | a list of 10 integers
            {'slope':[1,-1]}                                               | unknown key
            """)
    void theCellOfTheOptimumIsNotLoose(String slice, String reason) {
        Forgery proof = Forgery.of(EXACT);
        proof.set(proof.firstWith("faces"), "{'loose':" + slice + "}").assertRejected("proof.", reason);
    }

    /** A cell of the second kind must not hide the third kind's bases, whose seventh point is on the boundary. */
    @Test
    void aPointOnTheBoundaryIsNotInside() {
        Forgery octahedron = Forgery.of("octahedron").set("/version", "3");
        List<String> cells = octahedron.all(node -> node.path("seventh").findValue("witness") != null);
        assertTrue(cells.size() > 0);
        for (String cell : cells) {
            octahedron
                    .copy()
                    .set(cell, "{'loose':{'inside':6}}")
                    .assertRejected(Forgery.place(cell), "may reach the boundary");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void bothPartsOfASplitAreChecked(int part) {
        Forgery proof = Forgery.of(EXACT);
        String cell = proof.all(node -> node.path("loose").isTextual()).get(0);
        proof.set(cell + "/loose", "{'split':" + ANY_PLANE + ",'parts':['large','large']}");
        assertTrue(isAccepted(proof));
        proof.set(cell + "/loose/parts/" + part, "{'inside':0}").assertRejected(Forgery.place(cell), "no extra point");
    }

    private static List<String> leaves(Forgery proof, Predicate<JsonNode> kind) {
        return proof.all(node -> node.path(0).isInt() && kind.test(node));
    }

    private static JsonNode firstLeaf(JsonNode cases) {
        for (JsonNode node : cases) {
            if (node.isArray()) return node;
        }
        return null;
    }

    private static boolean isAccepted(Forgery file) {
        try {
            return file.verify() != null;
        } catch (Rejection e) {
            return false;
        }
    }
}
