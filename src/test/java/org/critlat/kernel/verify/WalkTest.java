package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forged cases, cuts, leaves and symmetries in the octahedron's proof. */
class WalkTest {
    private final Forgery proof = Forgery.of("octahedron");

    private List<String> leaves() {
        return proof.all(node -> node.path(0).isInt()).stream()
                .filter(pointer -> pointer.matches(".*/(cases|parts|seventh)/[0-9]+"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /proof/first          | [1]                                | leaf: a basis vector has no facet yet
            /proof/first          | {'cut':[0,0,16],'parts':[[1],[1]]} | cut: no placed basis vector
            /proof/first          | {'faces':[],'seventh':{}}          | faces: a test point has no facet yet
            /proof/first/at       | -1                                 | at: no open position
            /proof/first/at       | 9                                  | at: no open position
            /proof/second/at      | 7                                  | at: no open position
            /proof/first/cases/0/at | 0                                | at: no open position
            /proof/first/cases/0  | ""                                 | the case of facet 0 is missing
            /proof/second/cases/0 | ""                                 | the case of facet 0 is missing
            /proof/first/cases/8  | [1]                                | a case names no facet
            /proof/first/cases/1  | [1]                                | left over: symmetry disposes of a case
            /proof/symmetries     | []                                 | the case of facet 1 is missing
            """)
    void aChangeNearTheRootIsRejected(String pointer, String value, String reason) {
        proof.set(pointer, value).assertRejected("proof.", reason);
    }

    /** No file can say this, but a proof made in memory can; -1 would read as not placed. */
    @Test
    void aNegativeCaseIsRejected() {
        Statement best = Forgery.genuine("octahedron");
        Proof genuine = (Proof) best.proof();
        Proof.Branch root = (Proof.Branch) genuine.first();
        Proof.Branch more = new Proof.Branch(0, new int[] {-1, 0}, new Proof.Node[] {root, root.nodes()[0]});
        Proof forged = new Proof(genuine.symmetries(), more, genuine.second(), false);
        Statement c = Rivals.with(best, Rivals.shortBasis(best), best.claim(), forged);
        Forgery.assertRejects(() -> Checker.check(c, Forgery.JOB), "proof.first:", "a case names no facet");
    }

    /** The second is linear, but flattens the body. */
    @ParameterizedTest
    @ValueSource(strings = {"[1,0,2,3,4,5,6,7]", "[0,0,0,0,6,6,6,6]", "[0,1,2]", "[0,1,2,3,4,5,6,8]"})
    void aFalseSymmetryIsRejected(String permutation) {
        proof.set("/proof/symmetries/0", permutation).assertRejected("proof.symmetries[0]", "no linear symmetry");
    }

    /** The prover keeps only cases that cannot be left out, but for those that miss by a hair. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aDroppedCaseIsMissedAtEveryPosition(int position) {
        String node = proof.all(
                        n -> n.path("at").asInt() == position && !n.get("cases").isEmpty())
                .get(0);
        String facet = Forgery.children(proof.at(node + "/cases")).get(0);
        proof.remove(node + "/cases/" + facet)
                .assertRejected(Forgery.place(node) + ": cases:", "the case of facet " + facet + " is missing");
    }

    @Test
    void theThirdKindCannotBeDropped() {
        String cell = proof.all(node -> !node.path("seventh").isEmpty()).get(0);
        proof.set(cell + "/seventh", "{}").assertRejected(Forgery.place(cell) + ": seventh:", "is missing");
    }

    @Test
    void theThirdKindHasNoFurtherPoint() {
        String cell = proof.all(node -> node.has("faces")).stream()
                .filter(pointer -> pointer.contains("seventh"))
                .findFirst()
                .orElseThrow();
        proof.set(cell + "/seventh/0", "[1]").assertRejected(Forgery.place(cell) + ": seventh:", "left over");
    }

    @Test
    void aTreeTruncatedToTheLeafOfOneHalfIsRejected() {
        String cut = proof.all(node -> node.has("cut") && node.at("/parts/0").isArray())
                .get(0);
        proof.set(cut, proof.at(cut + "/parts/0")).assertRejected(Forgery.place(cut) + ": leaf:", "do not prove");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void bothHalvesOfACutAreChecked(int half) {
        String part = proof.firstWith("cut") + "/parts/" + half;
        proof.set(part, "[1]").assertRejected(Forgery.place(part) + ": leaf:", "wrong number of multipliers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [3,0,16]          | no placed basis vector
            [-1,0,16]         | no placed basis vector
            [0,16,16]         | not two places on the rim
            [0,0,48]          | not two places on the rim
            [0,-1,16]         | not two places on the rim
            [0,0,2147483647]  | not two places on the rim
            """)
    void aCutIsAChordOfABasisVectorsPolygon(String cut, String reason) {
        String node = proof.firstWith("cut");
        proof.set(node + "/cut", cut).assertRejected(Forgery.place(node) + ": cut:", reason);
    }

    /** The first half is a segment, which a leaf of the whole closes; the second is the whole polygon. */
    @Test
    void aCutAlongAnEdgeGainsNothing() {
        String leaf = leaves().get(0);
        String whole = proof.at(leaf).toString();
        proof.set(leaf, "{'cut':[0,3,7],'parts':[" + whole + "," + whole + "]}");
        assertEquals(Real.of(18, 19), proof.verify().upper());
        proof.set(leaf + "/parts/1", whole.replaceAll("-?[0-9]+", "0"))
                .assertRejected(Forgery.place(leaf) + ".parts[1]: leaf:", "do not prove the bound");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChangedSignOfTheMultipliersIsRejected(boolean empty) {
        String leaf = leaves().stream()
                .filter(pointer -> (proof.at(pointer + "/0").asInt() == 0) == empty)
                .findFirst()
                .orElseThrow();
        JsonNode values = proof.at(leaf);
        for (int k = 0; k < values.size(); k++)
            proof.set(leaf + "/" + k, "" + -values.get(k).asInt());
        proof.assertRejected(Forgery.place(leaf) + ": leaf:", "do not prove the bound");
    }

    /** With all zero the expression is 0, which is not positive; the least integer has no negative. */
    @ParameterizedTest
    @ValueSource(ints = {0, Integer.MIN_VALUE, Integer.MAX_VALUE})
    void aWeightAloneDoesNotCloseATightCell(int weight) {
        String cell = proof.all(node -> node.has("faces")).stream()
                .filter(pointer -> pointer.contains("seventh"))
                .findFirst()
                .orElseThrow();
        proof.set(cell, "[" + weight + ",0".repeat(12) + "]")
                .assertRejected(Forgery.place(cell) + ": leaf:", "do not prove the bound");
    }

    @Test
    void aLeafHasNoSpareMultiplier() {
        String leaf = leaves().get(0);
        proof.set(leaf + "/-", "0").assertRejected(Forgery.place(leaf) + ": leaf:", "wrong number of multipliers");
    }

    /** As deep as the reader allows, on a stack half the usual size. */
    @Test
    void theDeepestTreeIsWalkedWithoutOverflow() throws InterruptedException {
        String leaf = leaves().get(0);
        String node = proof.at(leaf).toString();
        proof.set(leaf, ("{'cut':[0,0,16],'parts':[" + node + ",").repeat(285) + node + "]}".repeat(285));
        byte[] bytes = proof.bytes();
        Real[] upper = {Real.ZERO};
        Runnable verify =
                () -> upper[0] = Checker.check(Forgery.read(bytes), Forgery.JOB).upper();
        Thread thread = new Thread(null, verify, "small stack", 512 << 10);
        thread.start();
        thread.join();
        assertEquals(Real.of(18, 19), upper[0]);
    }

    @Test
    void tooManyFacetsAreRefusedBeforeTheirSumsAreListed() {
        Body b = Rivals.body(Forgery.genuine("octahedron"));
        List<Vec> normals = Collections.nCopies(FacetSums.MOST_FACETS + 1, Vec.ZERO);
        Body large = new Body(b.polytope(), normals, b.frame(), b.toFrame(), b.opposite(), b.neighbours());
        Forgery.assertRejects(
                () -> new Walk(
                        large, Real.ONE, (Proof) Forgery.genuine("octahedron").proof(), Forgery.JOB),
                "proof:",
                "the body has over");
    }
}
