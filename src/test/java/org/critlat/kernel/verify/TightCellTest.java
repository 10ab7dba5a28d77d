package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.critlat.engine.Aim;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forged faces and pieces in the octahedron's proof, whose optimum lies inside a face. */
class TightCellTest {
    private final Forgery proof = Forgery.of("octahedron");

    @Test
    void eachFaceIsListedOnce() {
        String cell = proof.firstWith("witness").replaceAll("/faces/.*", "");
        String place = Forgery.place(cell);
        proof.copy().remove(cell + "/faces/0").assertRejected(place + ": face [", "proof: missing");
        proof.copy().set(cell + "/faces/-", proof.at(cell + "/faces/0")).assertRejected(place, "listed twice");
        proof.set(cell + "/faces/-", "{'walls':[999],'proof':'large'}").assertRejected(place, "faces: left over");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'large'                                      | large: a coefficient is too small
            {'simplices':[]}                             | simplices: the face has
            {'slope':[0]}                                | slope: the weights are no direction
            {'concave':[0]}                              | concave: the weights are no direction
            {'anchor':[1]}                               | anchor: the weights are no mean
            {'inside':5}                                 | inside: it names no extra point
            {'inside':9}                                 | inside: it names no extra point
            {'halve':[1,1],'parts':['large','large']}    | halve: not two of the piece's points
            {'halve':[0,99],'parts':['large','large']}   | halve: not two of the piece's points
            {'halve':[0,1],'parts':[{'simplices':[]},'large']}      | for a whole face only
            {'witness':[['1','0','0'],['0','1','0'],['0','0','1']]} | not in the face's affine hull
            """)
    void theOptimumsFaceIsNotClosedByAnotherPiece(String piece, String reason) {
        proof.set(proof.firstWith("witness"), piece).assertRejected("proof.", reason);
    }

    /** In the third kind the point at position 6 is on the boundary, and would close everything. */
    @Test
    void aTestPointIsNoExtraPoint() {
        String face = proof.all(node -> node.has("witness")).stream()
                .filter(pointer -> pointer.contains("seventh"))
                .findFirst()
                .orElseThrow();
        proof.set(face, "{'inside':6}").assertRejected("proof.", "it names no extra point");
    }

    @Test
    void anExtraPointMustStayInside() {
        Forgery dodecahedron = Forgery.of("dodecahedron");
        dodecahedron.set(dodecahedron.firstWith("witness"), "{'inside':6}").assertRejected("proof.", "leaves the body");
    }

    @ParameterizedTest
    @CsvSource({"slope, the derivative may vanish", "concave, may not be concave"})
    void aDirectionIsNotZeroAndItsWeightsAddUpToZero(String rule, String reason) {
        String weights = proof.firstWith(rule) + "/" + rule;
        int count = proof.at(weights).size();
        proof.set(weights, "[0" + ",0".repeat(count - 1) + "]").assertRejected("proof.", reason);
        proof.set(weights + "/0", "1").assertRejected("proof.", "no direction");
        // As 32-bit integers these do add up to zero.
        proof.set(weights + "/0", "-2147483648").set(weights + "/1", "-2147483648");
        proof.assertRejected("proof.", "no direction");
    }

    @Test
    void anAnchorsWeightsHaveAPositiveSum() {
        Forgery bounded = Forgery.of(Forgery.genuine("octahedron", Aim.BOUNDED));
        String weights = bounded.firstWith("anchor") + "/anchor";
        bounded.set(weights, "[0" + ",0".repeat(bounded.at(weights).size() - 1) + "]")
                .assertRejected("proof.", "the weights are no mean");
    }

    @ParameterizedTest
    @CsvSource({"halve, parts/0", "halve, parts/1", "simplices, simplices/0"})
    void everyPartIsChecked(String rule, String part) {
        proof.set(proof.firstWith(rule) + "/" + part, "{'inside':0}").assertRejected("proof.", "no extra point");
    }

    @Test
    void aWitnessOfUnrelatedFieldsIsRejectedAtItsPlace() {
        String witness = proof.firstWith("witness") + "/witness";
        proof.set("/fields/-", "{'generator':'a','over':'Q','polynomial':['-5','0','1'],'interval':['2','3']}")
                .set("/fields/-", "{'generator':'b','over':'Q','polynomial':['-6','0','1'],'interval':['2','3']}")
                .set(witness, "[['b','b','b'],['a','a','a'],['a','a','a']]")
                .assertRejected(Forgery.place(witness.replaceAll("/faces/.*", "")), "unrelated fields");
    }

    /** Along an edge on which det is a parabola, its lowest point may lie past the end and be far too low. */
    @Test
    void aWitnessMayLieBeyondAWall() {
        Statement best = Forgery.genuine("icosahedron");
        Body body = Rivals.body(best);
        Selection selection = Objects.requireNonNull(best.derivation()).selection();
        Cell cell = Cell.of(body, selection, Forgery.JOB);
        TightCell greedy = new TightCell(body, Real.of(100), selection, Forgery.JOB);
        Set<Boolean> seen = new HashSet<>();
        for (var face : cell.faces()) {
            if (face.dimension() != 1) continue;
            Mat start = cell.corners(face).get(0);
            Mat along = cell.corners(face).get(1).subtract(start);
            Real bend = start.hessian(along, along);
            if (!along.det().isZero() || bend.signum() != start.det().signum()) continue;
            Real t = start.cofactors().dot(along).divide(bend).negate();
            Proof.Witness witness = new Proof.Witness(start.add(along.scale(t)));
            boolean beyond = t.signum() < 0 || t.compareTo(Real.ONE) > 0;
            if (beyond) {
                greedy.closeFace(face, witness);
            } else {
                Forgery.assertRejects(() -> greedy.closeFace(face, witness), "witness", "too small");
            }
            seen.add(beyond);
        }
        assertEquals(Set.of(true, false), seen);
    }

    /** A corner of the face is in its hull and large enough, but the determinant falls from there. */
    @Test
    void aWitnessMustBeStationary() {
        Statement best = Forgery.genuine("octahedron");
        Body body = Rivals.body(best);
        Selection selection = Objects.requireNonNull(best.derivation()).selection();
        Cell cell = Cell.of(body, selection, Forgery.JOB);
        List<Proof.FaceProof> faces = new ArrayList<>();
        for (var face : cell.faces()) {
            Mat corner = cell.corners(face).get(0);
            Proof.Piece piece = face.dimension() == 1 ? new Proof.Large() : new Proof.Witness(corner);
            if (face.dimension() > 0)
                faces.add(new Proof.FaceProof(face.walls().stream().boxed().toList(), piece));
        }
        assertTrue(faces.stream().anyMatch(face -> face.proof() instanceof Proof.Witness));
        TightCell tight = new TightCell(body, Real.of(1, 1000), selection, Forgery.JOB);
        Forgery.assertRejects(() -> tight.close(faces), "face [", "no stationary point");
        TightCell greedy = new TightCell(body, Real.of(100), selection, Forgery.JOB);
        Forgery.assertRejects(() -> greedy.close(faces), "face [", "vertex: it is a denser packing");
    }
}
