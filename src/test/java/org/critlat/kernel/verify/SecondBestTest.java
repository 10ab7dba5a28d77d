package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.critlat.algebra.Fields;
import org.critlat.engine.Aim;
import org.critlat.engine.Solver;
import org.critlat.exact.Minima;
import org.critlat.hull.Hull;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.prove.ProofResult;
import org.critlat.prove.Prover;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lattices that pack, with everything about them true, except that they are densest. */
class SecondBestTest {
    private static final Field ROOT_TEN =
            Field.Q.extend(Polynomial.of(Real.of(-10), Real.ZERO, Real.ONE), Real.of(3), Real.of(4));

    private static Real surd(int whole, int roots, int denominator) {
        return ROOT_TEN.generator().multiply(roots).add(Real.of(whole)).divide(Real.of(denominator));
    }

    /** A local optimum of the tetrahedron, 2% worse than the best. */
    private static Mat localOptimum() {
        return new Mat(
                new Vec(surd(-6, 2, 1), Real.of(-2), surd(-8, 2, 3)),
                new Vec(surd(-20, 8, 3), surd(-8, 2, 3), surd(-8, 2, 1)),
                new Vec(surd(-26, 8, 3), Real.ZERO, Real.of(-2)));
    }

    /** The certificate of the hull of all signed permutations of (0, 1, far). */
    private static Forgery truncatedOctahedron(int far) {
        List<Vec> points = new ArrayList<>();
        for (int k = 0; k < 24; k++) {
            int[] p = new int[3];
            p[k % 3] = k < 12 ? far : -far;
            p[(k % 3 + 1 + k / 3 % 2) % 3] = k / 6 % 2 == 0 ? 1 : -1;
            points.add(Vec.of(p[0], p[1], p[2]));
        }
        return Forgery.of(Objects.requireNonNull(
                Solver.solve(Hull.of(points), Aim.EXACT, Forgery.JOB).certificate()));
    }

    /** The prover's proof for a basis, in which each cell that holds a denser lattice is passed off as empty. */
    private static Forgery provedFor(Statement best, Mat basis) {
        Body body = Rivals.body(best);
        List<int[]> symmetries = ((Proof) best.proof()).symmetries();
        Mat inFrame = basis.multiply(body.toFrame());
        Minima minima = new Minima(body, Symmetries.group(symmetries, body.opposite()), inFrame, Fields.of(basis));
        Map<Selection, Cell> failing = new HashMap<>();
        while (true) {
            ProofResult result = new Prover(body, symmetries, false, Forgery.JOB)
                    .prove(inFrame.det().abs(), minima, failing, Forgery.JOB);
            if (result instanceof ProofResult.Found found) {
                assertFalse(failing.isEmpty());
                return Forgery.of(Rivals.with(best, basis, Claim.OPTIMAL, found.proof()));
            }
            Selection cell = assertInstanceOf(ProofResult.Denser.class, result)
                    .candidate()
                    .selection();
            assertFalse(failing.containsKey(cell));
            failing.put(cell, new Cell(cell, List.of(), List.of(), List.of(), List.of()));
        }
    }

    private static void assertRejectedWithAndWithoutItsFailingCells(Forgery forgery) {
        forgery.assertRejected("proof.", ": face [");
        List<String> cells =
                forgery.all(node -> node.has("faces") && node.get("faces").isEmpty());
        for (int i = cells.size() - 1; i >= 0; i--) forgery.remove(cells.get(i));
        forgery.assertRejected("proof.", "is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"octahedron", "dodecahedron", "prism:3"})
    void theBestProofFailsForALatticeLargerByLessThanDoublesCanTell(String solid) {
        Statement rival = Rivals.enlarged(Forgery.genuine(solid), 40);
        Forgery.of(rival).assertRejected("proof.", "witness: its determinant is too small");
        Verified packing =
                Forgery.of(rival).remove("/proof").set("/claim", "'packing'").verify();
        assertEquals(0, packing.contacts());
    }

    @Test
    void theBestProofFailsForALocalOptimum() {
        Statement best = Forgery.genuine("tetrahedron");
        Verified packing = Forgery.of(Rivals.with(best, localOptimum(), Claim.PACKING, null))
                .verify();
        assertEquals(14, packing.contacts());
        assertEquals(surd(139, 40, 738).doubleValue(), packing.density().doubleValue(), 1e-15);
        Forgery.of(Rivals.with(best, localOptimum(), Claim.OPTIMAL, best.proof()))
                .assertRejected("proof.", "the multipliers do not prove the bound");
    }

    @Test
    void aProofBuiltForALocalOptimumCannotLeaveOutTheCellsThatFail() {
        assertRejectedWithAndWithoutItsFailingCells(provedFor(Forgery.genuine("tetrahedron"), localOptimum()));
    }

    @Test
    void aProofBuiltForAnEnlargedLatticeCannotLeaveOutTheCellsThatFail() {
        Statement best = Forgery.genuine("dodecahedron");
        assertRejectedWithAndWithoutItsFailingCells(
                provedFor(best, Rivals.enlarged(best, 4).lattice().basis()));
    }

    @Test
    void aTrueProofFailsForAnotherPolytope() {
        Forgery.of("prism:3")
                .set("/proof", Forgery.of("octahedron").at("/proof"))
                .assertRejected("proof.symmetries[", "no linear symmetry");
    }

    /** The two have the same face lattice and symmetries, so only the numbers can tell. */
    @Test
    void aTrueProofFailsForASimilarPolytope() {
        truncatedOctahedron(3)
                .set("/proof", truncatedOctahedron(4).at("/proof"))
                .assertRejected("proof.first.cases[", "is missing");
    }

    /** The new solid has the same face lattice, and its own volume. */
    @Test
    void aTrueCertificateFailsWithAnotherPolytopePutIn() {
        Forgery.of("octahedron")
                .set("/polytope/vertices/5/0", "'2'")
                .set("/polytope/volume", "'2'")
                .assertRejected("difference.facets[", "reaches past it");
    }
}
