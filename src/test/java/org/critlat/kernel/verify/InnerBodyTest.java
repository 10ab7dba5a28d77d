package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Version 2, for polytopes. The cube's vertices are (±1, ±1, ±1) in dictionary order, and its inner body's are twice
 * those. Its first plane is for the lattice vector (0, 0, 1).
 */
class InnerBodyTest {
    private static final String TINY = "0".repeat(30);

    private static Forgery of(String solid) {
        return Forgery.of(Inners.converted(Forgery.genuine(solid)));
    }

    /** The cube in a cubic lattice of some spacing, with its whole difference body, and no claim but the packing. */
    private static Forgery cube(Real spacing) {
        Statement c = Rivals.with(Forgery.genuine("cube"), Mat.IDENTITY.scale(spacing), Statement.Claim.PACKING, null);
        return Forgery.of(Inners.converted(c));
    }

    private static Forgery cube() {
        return cube(Real.of(2));
    }

    /** Multiplies the inner body by n / d. The weights follow, with the rest on the origin. */
    private static Forgery scaled(Forgery f, BigInteger n, BigInteger d) {
        Real factor = Real.of(n, d);
        for (int v = 0; v < f.at("/inner/vertices").size(); v++) {
            for (int k = 0; k < 3; k++) {
                String entry = "/inner/vertices/" + v + "/" + k;
                f.set(entry, "'" + factor.multiply(f.at(entry).asLong()) + "'");
            }
        }
        for (int v = 0; v < f.at("/inner/within").size(); v++) {
            f.set("/inner/within/" + v + "/0/weight", "'" + factor + "'");
            f.set("/inner/within/" + v + "/-", "{'pair':[0,0],'weight':'" + Real.ONE.subtract(factor) + "'}");
        }
        return f;
    }

    private static Forgery justTooLarge() {
        return scaled(cube(Real.of(3)), new BigInteger("1" + TINY + "1"), new BigInteger("10" + TINY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "octahedron", "dodecahedron"})
    void bothVersionsProveTheSame(String solid) {
        Verified first = Forgery.of(solid).verify();
        assertEquals(2, of(solid).at("/version").asInt());
        Verified second = of(solid).verify();
        assertEquals(first.upper().toString(), second.upper().toString());
        assertEquals(first.contacts(), second.contacts());
        assertEquals(first.coverage(), second.coverage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /inner/within/3            | ``            | inner.within      | its length is wrong
            /inner/within/-            | []            | inner.within      | its length is wrong
            /inner/within/0/0/pair     | [0,8]         | inner.within[0]   | no pair
            /inner/within/0/0/pair     | [-1,7]        | inner.within[0]   | no pair
            /inner/within/0/0/pair     | [7,0]         | inner.vertices[0] | not shown to lie in
            /inner/within/0            | []            | inner.within[0]   | do not add up to 1
            /inner/within              | ``            | inner             | the key "within" is missing
            /inner/within/0/0/note     | 1             | inner.within[0][0] | unknown key
            /inner/note                | 1             | inner             | unknown key
            /inner/vertices/1          | ['-2','-2','-2'] | inner.vertices[1] | out of order
            /inner/vertices/0/0        | '-3'          | inner.facets[0]   | not flat
            /inner/facets/5            | ``            | inner             | a facet is missing
            /inner/frame               | [0,3,2]       | inner.frame       | not positive
            /inner/frame               | [0,2]         | inner.frame       | not three facets
            /lattice/planes/12         | ``            | lattice.planes    | one for each lattice vector
            /lattice/planes/0/u        | [0,0,-1]      | lattice.planes    | one for each lattice vector
            /lattice/planes/-          | {'u':[2,0,0],'normal':['1','0','0']} | lattice.planes | one for each lattice vector
            /lattice/planes/0/normal   | ['0','0','0'] | lattice.planes[0] | normal is zero
            /lattice/planes/0/normal   | ['0','0','-1'] | lattice.planes[0] | does not separate
            /lattice/planes/0/normal   | ['1/1000000000000000000000000','0','1'] | lattice.planes[0] | does not separate
            /lattice/planes/0/note     | 1             | lattice.planes[0] | unknown key
            /lattice/planes            | ``            | lattice           | the key "planes" is missing
            /lattice/contacts/0        | ``            | lattice.contacts  | not the lattice's
            /inner                     | ``            | lattice.planes[0] | not in the inner body
            /proof                     | 'minkowski'   | proof             | left over
            /proof                     | 'trust'       | proof             | an object is expected
            """)
    void aChangedCubeIsRejected(String pointer, String value, String place, String reason) {
        cube().set(pointer, value).assertRejected(place + ":", reason);
    }

    @Test
    void aVertexJustOutsideIsRejectedWhateverItsWeights() {
        justTooLarge().assertRejected("inner.within[0]", "a weight is negative");
        justTooLarge().remove("/inner/within/0/1").assertRejected("inner.within[0]", "do not add up to 1");
        justTooLarge()
                .remove("/inner/within/0/1")
                .set("/inner/within/0/0/weight", "'1'")
                .assertRejected("inner.vertices[0]", "not shown to lie in");
    }

    /** The half of the vertices that has weights is true, and the other half reaches far out. */
    @Test
    void anInnerBodyIsSymmetric() {
        Forgery f = cube(Real.of(3));
        for (int v = 4; v < 8; v++) f.set("/inner/vertices/" + v + "/0", "'3'");
        f.assertRejected("inner.vertices[0]", "not symmetric");
    }

    /** The lattice just overlaps, so there is no true plane to give, and leaving the vector out does not help. */
    @Test
    void anOverlapCannotBeHidden() {
        Forgery f = cube().set("/lattice/basis/2/2", "'1" + "9".repeat(30) + "/1" + TINY + "'");
        f.assertRejected("lattice.planes[0]", "does not separate");
        f.remove("/lattice/planes/0").assertRejected("lattice.planes:", "one for each lattice vector");
    }

    @Test
    void aContactLiesInTheInnerBody() {
        scaled(cube(), new BigInteger("9".repeat(30)), new BigInteger("1" + TINY))
                .assertRejected("lattice.planes[0]", "not in the inner body");
    }

    @Test
    void aPackingWithoutContactsNeedsNoInnerBody() {
        Forgery f = cube(Real.of(3)).remove("/inner");
        assertEquals(Real.of(8, 27), f.verify().density());
        f.copy().set("/derivation", Forgery.of("cube").at("/derivation")).assertRejected("inner:", "missing");
        f.set("/claim", "'bounded'").set("/density/upper", "'1/2'").set("/proof", "'minkowski'");
        f.assertRejected("inner:", "missing");
    }

    /** A smaller inner body proves less, by the cube of the factor. */
    @Test
    void aProofBoundsOnlyWhatItsInnerBodyAllows() {
        Statement best = Forgery.genuine("tetrahedron");
        Statement loose =
                Rivals.with(best, Rivals.shortBasis(best).scale(Real.of(2)), Statement.Claim.PACKING, best.proof());
        Forgery f = scaled(Forgery.of(Inners.converted(loose)), BigInteger.valueOf(9), BigInteger.TEN)
                .set("/claim", "'bounded'");
        f.set("/density/upper", "'18/49'").assertRejected("proof.", "");
        f.set("/proof", "'minkowski'");
        assertEquals(
                Real.of(400, 729), f.set("/density/upper", "'400/729'").verify().upper());
        f.set("/density/upper", "'2/5'").assertRejected("proof:", "too small");
    }

    /** P - P is 20 times as large as a tetrahedron, and tiles for a triangular prism. */
    @Test
    void minkowskisFirstTheoremGivesItsBoundAndNoBetter() {
        Forgery f = of("tetrahedron").set("/proof", "'minkowski'");
        f.assertRejected("proof:", "too small");
        Verified v = f.set("/claim", "'bounded'").set("/density/upper", "'2/5'").verify();
        assertNull(v.coverage());
        assertEquals(1, v.lemmas().size());
        assertTrue(v.lemmas().get(0).contains("first theorem"));
        f.set("/density/upper", "'3" + "9".repeat(30) + "/10" + TINY + "'").assertRejected("proof:", "too small");
        assertEquals(
                Real.of(2, 3),
                of("prism:3").set("/proof", "'minkowski'").verify().upper());
        Forgery.of("prism:3").set("/proof", "'minkowski'").assertRejected("proof:", "only version 2");
    }

    @Test
    void aCheckerAnswersOnlyForItsOwnSolid() {
        Statement cube = Forgery.genuine("cube");
        Checker checker = new Checker(cube.shape().solid(), Forgery.JOB);
        assertEquals(
                Real.ONE, checker.verify(Inners.converted(cube), Forgery.JOB).density());
        assertThrows(IllegalArgumentException.class, () -> checker.verify(Forgery.genuine("octahedron"), Forgery.JOB));
    }
}
