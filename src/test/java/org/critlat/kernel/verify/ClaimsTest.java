package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.critlat.Jobs;
import org.critlat.engine.Aim;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is accepted, and that each claim needs its own evidence. */
class ClaimsTest {
    private static final Real MINKOWSKI = Real.of(18, 19);

    private static Forgery bounded() {
        return Forgery.of(Forgery.genuine("octahedron", Aim.BOUNDED));
    }

    @Test
    void anOptimumRestsOnTwoLemmas() {
        Verified verified = Forgery.of("octahedron").verify();
        assertEquals(Claim.OPTIMAL, verified.claim());
        assertEquals(MINKOWSKI, verified.density());
        assertEquals(MINKOWSKI, verified.upper());
        assertEquals(14, verified.contacts());
        assertEquals(48, Objects.requireNonNull(verified.coverage()).symmetries());
        assertEquals(2, verified.lemmas().size());
    }

    @Test
    void aTilingNeedsNoProof() {
        Verified verified = Forgery.of("cube").verify();
        assertEquals(Claim.OPTIMAL, verified.claim());
        assertEquals(Real.ONE, verified.density());
        assertEquals(List.of(), verified.lemmas());
    }

    @Test
    void aBoundedClaimEnclosesTheOptimum() {
        Verified verified = bounded().verify();
        assertEquals(Claim.BOUNDED, verified.claim());
        assertTrue(verified.density().compareTo(MINKOWSKI) < 0);
        assertTrue(verified.upper().compareTo(MINKOWSKI) > 0);
    }

    @Test
    void aPackingClaimBoundsNothing() {
        Verified verified = Forgery.of("octahedron")
                .remove("/proof")
                .set("/claim", "'packing'")
                .verify();
        assertEquals(Claim.PACKING, verified.claim());
        assertEquals(Real.ONE, verified.upper());
        assertNull(verified.coverage());
    }

    @Test
    void theVerdictDoesNotDependOnTheThreads() {
        Statement best = Forgery.genuine("octahedron");
        assertEquals(
                Checker.check(best, Forgery.JOB).coverage(),
                Checker.check(best, Jobs.threaded(4)).coverage());
    }

    @Test
    void everyRuleOccursInAnAcceptedCertificate() {
        Set<String> missing = new TreeSet<>(List.of(
                "at",
                "cut",
                "faces",
                "slope",
                "concave",
                "inside",
                "halve",
                "simplices",
                "witness",
                "anchor",
                "large",
                "extra point",
                "seventh point",
                "empty leaf",
                "bound leaf"));
        for (Forgery f :
                List.of(Forgery.of("octahedron"), Forgery.of("dodecahedron"), Forgery.of("prism:3"), bounded())) {
            Coverage coverage = Objects.requireNonNull(f.verify().coverage());
            for (String rule : new ArrayList<>(missing)) {
                if (!f.all(node -> node.has(rule) || node.asText().equals(rule)).isEmpty()) missing.remove(rule);
            }
            if (!f.all(node -> node.path("at").asInt() >= 6).isEmpty()) missing.remove("extra point");
            if (!f.all(node -> !node.path("seventh").isEmpty()).isEmpty()) missing.remove("seventh point");
            if (coverage.emptyLeaves() > 0) missing.remove("empty leaf");
            if (coverage.boundLeaves() > 0) missing.remove("bound leaf");
        }
        assertEquals(Set.of(), missing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /proof         | ""        | proof:         | missing
            /claim         | 'packing' | proof:         | left over
            /claim         | 'bounded' | density.upper: | belongs to bounded claims
            /density/upper | '1'       | density.upper: | belongs to bounded claims
            """)
    void anOptimalClaimHasAProofAndNoOtherBound(String pointer, String value, String place, String reason) {
        Forgery.of("octahedron").set(pointer, value).assertRejected(place, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /proof         | ""        | proof:         | missing
            /density/upper | '1'       | proof:         | left over
            /density/upper | '9/10'    | density.upper: | between the density and 1
            /density/upper | '11/10'   | density.upper: | between the density and 1
            """)
    void aBoundLiesBetweenTheDensityAndOne(String pointer, String value, String place, String reason) {
        bounded().set(pointer, value).assertRejected(place, reason);
    }

    @Test
    void aBoundIsRational() {
        bounded()
                .set("/fields/-", "{'generator':'a','over':'Q','polynomial':['-99','0','100'],'interval':['1/2','1']}")
                .set("/density/upper", "'a'")
                .assertRejected("density.upper", "not a rational");
    }

    @Test
    void aBoundBelowTheOptimumIsRejected() {
        Forgery f = bounded();
        f.set("/density/upper", f.at("/density/exact"))
                .assertRejected("proof.", "anchor: the matrix may not be positive definite");
    }

    @Test
    void aBoundedProofDoesNotProveAnOptimum() {
        bounded()
                .remove("/density/upper")
                .set("/claim", "'optimal'")
                .assertRejected("proof.", "anchor: the matrix may not be positive definite");
    }
}
