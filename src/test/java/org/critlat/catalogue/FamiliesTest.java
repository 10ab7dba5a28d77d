package org.critlat.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.critlat.algebra.form.ClosedForms;
import org.critlat.expression.InputException;
import org.critlat.kernel.shape.Polyhedron;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            truncated-cubes:1;        6;  8
            truncated-cubes:3/2;     24; 14
            323:1,1;                  6;  8
            323:1,3;                  4;  4
            323:3, 1;                 4;  4
            323:3,3;                  8;  6
            423:1,2;                 12; 14
            423:2,2;                  6;  8
            423:max(1/2, 1),3;        8;  6
            423:2,3;                 14; 12
            523:1,phi^2;             30; 32
            523:sqrt(5)/phi,phi^2;   12; 20
            523:1,3;                 20; 12
            523:sqrt(5)/phi,3;       32; 30
            """)
    void cornersAreTheKnownSolids(String name, int vertices, int facets) {
        Polyhedron solid = BuiltIns.load(name).polytope();
        assertEquals(vertices, solid.vertices().size());
        assertEquals(facets, solid.facets().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"323:3,1; 1", "323:1,3; -1"})
    void theSecondBoundCutsTheCornersWhoseSignsMultiplyToPlus(String name, int missing) {
        BuiltIns.load(name)
                .polytope()
                .vertices()
                .forEach(v -> assertEquals(
                        Integer.toString(-missing),
                        ClosedForms.of(v.x().multiply(v.y()).multiply(v.z())).plain()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            423:1;              write 423:A,C
            423:1,;             write 423:A,C
            423:1,A;            neither a number
            truncated-cubes:1,2; write truncated-cubes:S
            323:0,1;            flat
            523:1,-1;           empty
            """)
    void badParametersAreNamed(String name, String cause) {
        String message =
                assertThrows(InputException.class, () -> BuiltIns.load(name)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
