package org.critlat.kernel.verify;

import static org.critlat.kernel.verify.Forgery.JOB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.LatticeSet;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Census.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdicts on all critical lattices, and forgeries of each. The cube has edge 2, so its layers slide. */
class CensusTest {
    private static final Mat SHEAR = new Mat(Vec.of(1, 2, 0), Vec.of(0, 1, -3), Vec.of(0, 0, -1));

    private static Forgery withSegment(Statement c, String from, String to) {
        return Forgery.of(c)
                .set("/version", "3")
                .set("/segment", "{'kind':2,'ends':[" + matrix(from) + "," + matrix(to) + "]}");
    }

    private static String matrix(String rows) {
        return "[['" + rows.replace("; ", "'],['").replace(" ", "','") + "']]";
    }

    private static Forgery slidingCube() {
        return withSegment(Forgery.genuine("cube"), "2 0 0; 0 2 0; 0 0 2", "2 0 0; 0 2 0; -1 0 2");
    }

    @Test
    void aSegmentShowsInfinitelyManyAndUsesOneLemma() {
        Verified verified = slidingCube().verify();
        assertInstanceOf(Census.Infinite.class, verified.census());
        assertEquals(1, verified.lemmas().size());
        assertTrue(verified.lemmas().get(0).contains("Lemma 2.3"));
    }

    /** In the third row both ends are critical, but the first basis vector goes from one facet to another. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 0 0; 0 2 0; 0 0 2     | 2 0 0; 0 2 0; 0 0 4/2    | its ends are equal
            2 0 0; 0 2 0; 0 0 2     | 2 0 0; 0 2 0; 1 0 2      | a test point leaves the body
            2 1 0; 0 1 -2; -2 1 0   | 0 1 2; 0 1 -2; -2 1 0    | no one plane keeps out point 0
            1 2 -2; 0 -2 0; -2 0 0  | 0 2 -1; 0 -2 -1; -2 0 -1 | is not the least all along it
            -2 1 -2; 2 0 0; 0 -2 0  | -2 1 -1; 2 1 -1; 0 -2 -1 | is not the least all along it
            """)
    void aFalseSegmentIsRejected(String from, String to, String reason) {
        withSegment(Forgery.genuine("cube"), from, to).assertRejected("segment", reason);
    }

    /** Each pair has the value 8 of the trilinear form at three of its four places. */
    @ParameterizedTest
    @CsvSource({"9, 8, 8, 8", "8, 9, 8, 8", "8, 8, 9, 8", "8, 8, 8, 9", "8, 8, 8, 8"})
    void allFourValuesCount(int first, int second, int third, int fourth) {
        // From the unit matrix, times the first value, to one with a given characteristic polynomial.
        Mat from = new Mat(Vec.of(first, 0, 0), Vec.of(0, 1, 0), Vec.of(0, 0, 1));
        Mat to = new Mat(Vec.of(3L * second, -3L * third, fourth), Vec.of(1, 0, 0), Vec.of(0, 1, 0));
        assertEquals(first + second + third + fourth == 32, new Bernstein(List.of(from, to)).isLevel(0, 1, Real.of(8)));
    }

    @Test
    void aSegmentAlongWhichAnExtraPointEntersIsRejected() {
        Statement c = Forgery.genuine("whitworth:1/2");
        String from = "-2 1 1; 0 0 1; 1 1 -2";
        assertInstanceOf(
                Census.Infinite.class,
                withSegment(c, from, "-2 1 0; 0 0 1; 1 1 -2").verify().census());
        withSegment(c, from, "-2 0 1; 1/2 -1/2 1; 0 2 -2").assertRejected("segment", "no one plane keeps out point 6");
    }

    @Test
    void aSegmentBelongsToAnOptimumOfVersionThree() {
        slidingCube().set("/version", "1").assertRejected("", "segment");
        slidingCube().set("/claim", "'packing'").assertRejected("segment", "it belongs to optimal claims");
        slidingCube().set("/segment/kind", "4").assertRejected("segment.kind", "it is not 1, 2 or 3");
        Forgery.of(Inners.converted(Fixtures.listed("prism:3").certificate()))
                .set("/proof", "'minkowski'")
                .assertRejected("proof", "only version 2");
    }

    @Test
    void onlyAnOptimumOfVersionThreeMayHaveTreesForATiling() {
        Statement listed = Fixtures.listed("truncated-octahedron").certificate();
        assertEquals(1, count(Forgery.of(listed).verify()));
        Forgery.of(listed).set("/version", "1").assertRejected("proof", "left over");
        Forgery.of(listed).set("/claim", "'packing'").assertRejected("proof", "left over");
        Forgery.of(listed).set("/proof/first/cases", "{}").assertRejected("proof.first", "is missing");
        assertUndecided(Forgery.of("truncated-octahedron").verify().census(), "no trees");
    }

    @Test
    void aBoundHasNoList() {
        assertNull(
                Checker.check(Forgery.genuine("octahedron", Aim.BOUNDED), JOB).census());
    }

    @Test
    void aSlidingOptimumIsNotCalledFiniteWhateverRuleHidesTheSlide() {
        assertUndecided(
                Forgery.of(Fixtures.listed("prism:3").certificate())
                        .remove("/segment")
                        .verify()
                        .census(),
                "may slide");
        Statement c = Forgery.genuine("cube");
        Place edge = levelEdge(c);
        for (Proof.Piece rule :
                List.of(new Proof.Large(), new Proof.Witness(edge.bases().get(0))))
            assertUndecided(census(c, tiesOf(c, edge, rule)), "may slide");
    }

    /** The witness is one end of the edge, so on a wall, but it is written so that this cannot be seen. */
    @Test
    void anOpenSignIsNotPassedOver() {
        Statement c = Forgery.genuine("cube");
        Place edge = levelEdge(c);
        Mat end = edge.bases().get(0);
        Mat disguised = end.add(edge.bases().get(1).subtract(end).scale(disguisedZero()));
        assertUndecided(census(c, tiesOf(c, edge, new Proof.Witness(disguised))), "a sign stays open");
    }

    @Test
    void aLatticeIsCountedOnceUnderAnyBasis() {
        Statement c = Forgery.genuine("octahedron");
        Ties ties = tiesOf(c);
        Place first = ties.critical().get(0);
        Mat other = SHEAR.multiply(first.bases().get(0));
        ties.critical().add(new Place(first.cell(), first.face(), List.of(other)));
        assertEquals(8, assertInstanceOf(Census.Finite.class, census(c, ties)).count());

        Mat disguised = other.add(Mat.IDENTITY.scale(disguisedZero()));
        ties.critical().add(new Place(first.cell(), first.face(), List.of(disguised)));
        assertUndecided(census(c, ties), "cannot be compared");

        Forgery twice = Forgery.of(c);
        assertEquals(
                8,
                count(twice.set("/proof/symmetries/-", twice.at("/proof/symmetries/0"))
                        .verify()));
    }

    @Test
    void latticesAreToldApartExactlyAndAcrossFields() {
        Mat near = new Mat(new Vec(Real.ONE, Real.of(10).pow(-40), Real.ZERO), Vec.of(0, 1, 0), Vec.of(0, 0, 1));
        assertFalse(LatticeSet.isSame(near, SHEAR));
        assertTrue(LatticeSet.isSame(SHEAR.multiply(near), near));
        assertFalse(LatticeSet.isSame(shearedByRootOf(2), shearedByRootOf(3)));
        assertThrows(ArithmeticException.class, () -> LatticeSet.isSame(shearedByRootOf(2), shearedByRootOf(2)));
    }

    @Test
    void anInnerBodyThatIsAllOfTheDifferenceBodyHasTheSameList() {
        assertEquals(8, count(Checker.check(Inners.converted(Forgery.genuine("octahedron")), JOB)));
    }

    /** A lattice touches 12 of the 20 facets, so 24 of the 60 leave room for a bump on one of them. */
    @Test
    void aLatticeOfTheInnerBodyThatDoesNotPackIsNotCounted() {
        Statement c = Inners.converted(Forgery.genuine("icosahedron"));
        Polyhedron p = (Polyhedron) c.shape().solid();
        Statement bumped = IntStream.range(0, p.facets().size())
                .mapToObj(f -> Inners.enlarged(c, Fixtures.withBump(p, f)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        Census census = Checker.check(bumped, JOB).census();
        assertEquals(36, assertUndecided(census, "not shown to pack").unshown().size());
    }

    private static int count(Verified verified) {
        return assertInstanceOf(Census.Finite.class, verified.census()).count();
    }

    private static Census.Undecided assertUndecided(Census census, String reason) {
        Census.Undecided open = assertInstanceOf(Census.Undecided.class, census);
        assertTrue(open.reason().contains(reason), open.reason());
        return open;
    }

    private static Real least(Statement c) {
        return c.lattice().basis().multiply(Rivals.body(c).toFrame()).det().abs();
    }

    private static Ties tiesOf(Statement c) {
        Walk walk = new Walk(Rivals.body(c), least(c), (Proof) c.proof(), JOB);
        walk.cover();
        return walk.ties();
    }

    private static Ties tiesOf(Statement c, Place place, Proof.Piece rule) {
        TightCell cell = new TightCell(Rivals.body(c), least(c), place.cell().selection(), JOB);
        cell.closeFace(place.face(), rule);
        return cell.ties();
    }

    private static Census census(Statement c, Ties ties) {
        List<int[]> symmetries = c.proof() instanceof Proof trees ? trees.symmetries() : List.of();
        return new CensusRules(c.shape().solid(), Rivals.body(c), c.lattice().basis()).of(ties, symmetries, true);
    }

    /** An edge of a cell of the cube along which the determinant is the least, with its ends. */
    private static Place levelEdge(Statement cube) {
        Cell cell = Cell.of(Rivals.body(cube), cube.derivation().selection(), JOB);
        return cell.faces().stream()
                .filter(face -> face.dimension() == 1)
                .map(face -> new Place(cell, face, cell.corners(face)))
                .filter(edge -> new Bernstein(edge.bases()).isLevel(0, 1, least(cube)))
                .findFirst()
                .orElseThrow();
    }

    /** The root 0 of t^2 - t. */
    private static Real disguisedZero() {
        return Field.Q
                .extend(Polynomial.of(Real.ZERO, Real.of(-1), Real.ONE), Real.of(-1, 4), Real.of(1, 4))
                .generator();
    }

    /** Each call makes a field of its own. */
    private static Mat shearedByRootOf(int square) {
        Real root = Field.Q
                .extend(Polynomial.of(Real.of(-square), Real.ZERO, Real.ONE), Real.ONE, Real.of(2))
                .generator();
        return new Mat(new Vec(Real.ONE, root, Real.ZERO), Vec.of(0, 1, 0), Vec.of(0, 0, 1));
    }
}
