package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 2, for polytopes. */
class InnerBodyTest {
    private static Forgery of(String solid) {
        return Forgery.of(Inners.converted(Forgery.genuine(solid)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "tetrahedron", "dodecahedron"})
    void bothVersionsProveTheSame(String solid) {
        Verified first = Forgery.of(solid).verify();
        assertEquals(2, of(solid).at("/version").asInt());
        Verified second = of(solid).verify();
        assertEquals(first.upper().toString(), second.upper().toString());
        assertEquals(first.contacts(), second.contacts());
        assertEquals(first.coverage(), second.coverage());
    }

    @Test
    void aCurvedBodyIsAccepted() {
        assertEquals(Real.of(97, 100), Forgery.of(Inners.superball()).verify().density());
    }
}
