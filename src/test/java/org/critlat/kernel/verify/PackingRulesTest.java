package org.critlat.kernel.verify;

import java.util.List;
import java.util.Objects;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackingRulesTest {
    private static Forgery cube(Mat basis) {
        return Forgery.of(Rivals.with(Forgery.genuine("cube"), basis, Claim.OPTIMAL, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /lattice/basis/0/0     | '199999999999999999999999/100000000000000000000000' | lattice.basis | does not pack
            /lattice/basis/0/0     | '200000000000000000000001/100000000000000000000000' | lattice.contacts | not the lattice's
            /lattice/basis/0/0     | '0'      | lattice.basis     | singular
            /lattice/basis/0/0     | '1/1000000000000' | lattice.basis | too short or too skewed
            /lattice/reduction/0/1 | '100000' | lattice.basis     | too short or too skewed
            /lattice/reduction/0/1 | '1/2'    | lattice.reduction | not a unimodular
            /lattice/reduction/0/0 | '2'      | lattice.reduction | not a unimodular
            /lattice/contacts/3    | ""       | lattice.contacts  | not the lattice's
            /lattice/contacts/-    | [2,0,0]  | lattice.contacts  | not the lattice's
            """)
    void aChangedLatticeIsRejected(String pointer, String value, String place, String reason) {
        cube(Mat.IDENTITY.scale(Real.of(2))).set(pointer, value).assertRejected(place + ":", reason);
    }

    /** The reduction sends the one point that is inside far from the origin's neighbours. */
    @Test
    void anOverlapIsFoundInASkewedBasis() {
        cube(Mat.IDENTITY.scale(Real.of(2)))
                .set("/lattice/basis", "[['1','0','0'],['0','4','0'],['0','0','4']]")
                .set("/lattice/reduction", "[['1','9','0'],['0','1','0'],['0','0','1']]")
                .assertRejected("lattice.basis", "the point [-1, 9, 0] is inside");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /density/exact      | '19/20'            | density.exact      | not the volume over the determinant
            /density/decimal    | '0.9474'           | density.decimal    | not the density, cut off
            /density/decimal    | '0.9472'           | density.decimal    | not the density, cut off
            /density/polynomial | ['-17','19']       | density.polynomial | not its root
            /density/polynomial | ['0','0']          | density.polynomial | its degree
            /density/polynomial | ['0','-18','19']   | density.polynomial | its degree
            /derivation/selection/0  | ""            | derivation.selection | not one facet for each
            /derivation/selection/0  | 8             | derivation.selection | not one facet for each
            /derivation/origin/0     | ['0','0','0'] | derivation         | leaves the plane of test point 0
            /derivation/directions/0/0 | ['100','10','1'] | derivation    | leaves the plane of test point 0
            /derivation/parameters/- | '0'           | derivation         | wrong number of parameters
            /derivation/parameters/0 | '7'           | derivation.parameters | do not give the short basis
            """)
    void aChangedOctahedronIsRejected(String pointer, String value, String place, String reason) {
        Forgery.of("octahedron").set(pointer, value).assertRejected(place + ":", reason);
    }

    @Test
    void aDerivationHasAtMostThreeParameters() {
        Forgery f = Forgery.of("octahedron");
        while (f.at("/derivation/parameters").size() < 4) {
            f.set("/derivation/parameters/-", "'0'").set("/derivation/directions/-", f.at("/derivation/directions/0"));
        }
        f.assertRejected("derivation:", "wrong number of parameters");
    }

    @Test
    void aTestPointMustBeOnItsFacetAndNotJustOnItsPlane() {
        cube(new Mat(Vec.of(2, 0, 0), Vec.of(2, 2, 0), Vec.of(0, 0, 2)))
                .set("/derivation", """
                        {'kind': 2, 'selection': [5,4,3,4,3,4], 'directions': [], 'parameters': [],
                         'origin': [['2','0','0'],['2','2','0'],['0','0','2']]}""")
                .assertRejected("derivation:", "test point 5 is no contact");
    }

    @Test
    void aDerivationMustEndAtAMinimum() {
        Statement best = Forgery.genuine("octahedron");
        Statement.Steps steps = Objects.requireNonNull(best.derivation());
        List<Real> moved =
                steps.parameters().stream().map(Real.of(1, 1000)::add).toList();
        Mat basis = new AffineSpace(steps.origin(), steps.directions(), List.of()).at(moved);
        Forgery f = Forgery.of(Rivals.with(best, basis, Claim.PACKING, null))
                .set("/derivation", Forgery.of(best).at("/derivation"));
        for (int k = 0; k < moved.size(); k++) f.set("/derivation/parameters/" + k, "'" + moved.get(k) + "'");
        f.assertRejected("derivation.directions", "not least along them");
    }

    /** The dodecahedron's generator is the positive root of 5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /fields/0/interval   | ['3','4']           | fields[0] | does not change sign
            /fields/0/interval   | ['3','2']           | fields[0] | not two increasing rationals
            /fields/0/interval   | ['-1','3']          | fields[0] | too wide
            /fields/0/interval   | ['-3','-2']         | polytope  | facets[0]
            /fields/0/polynomial | ['-501/100','0','1'] | polytope | facets[0]
            /fields/0/polynomial | ['35','-5','-7','1'] | polytope | cannot be decided
            """)
    void aChangedRootIsRejected(String pointer, String value, String place, String reason) {
        Forgery.of("dodecahedron").set(pointer, value).assertRejected(place, reason);
    }

    /** With a = 2 as a root of x^2 - 4, the number a - 2 is zero without reducing to it. */
    @Test
    void aHiddenZeroIsNeverGivenASign() {
        cube(Mat.IDENTITY.scale(Real.of(2)))
                .set("/fields/-", "{'generator':'a','over':'Q','polynomial':['-4','0','1'],'interval':['1','3']}")
                .set("/lattice/basis/0/0", "'a'")
                .assertRejected("lattice.basis", "cannot be decided");
    }

    @Test
    void numbersOfUnrelatedFieldsDoNotMeet() {
        cube(Mat.IDENTITY.scale(Real.of(2)))
                .set("/fields/-", "{'generator':'a','over':'Q','polynomial':['-5','0','1'],'interval':['2','3']}")
                .set("/fields/-", "{'generator':'b','over':'Q','polynomial':['-6','0','1'],'interval':['2','3']}")
                .set("/lattice/basis/0/0", "'a'")
                .set("/lattice/basis/1/1", "'b'")
                .assertRejected("lattice.basis", "unrelated fields");
    }
}
