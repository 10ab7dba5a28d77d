package org.critlat.catalogue;

import static org.critlat.format.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.critlat.engine.Fixtures;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The faces and distances in johnson.csv were measured on the coordinates that come with the coxeter package, and the
 * densities found from those by an independent floating-point search.
 */
class JohnsonTest {
    private static Real squaredDistance(Vec a, Vec b) {
        return a.subtract(b).dot(a.subtract(b));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "johnson.csv", numLinesToSkip = 1)
    void eachHasRegularFacesAndTheRightShape(int number, String faces, double distances, int degree) {
        Polyhedron p = Fixtures.builtIn("johnson:" + number);
        for (int f = 0; f < p.facets().size(); f++) {
            Set<Real> diagonals = new HashSet<>();
            for (int k = 0; k < p.facets().get(f).length; k++) {
                assertEquals(Real.of(4), squaredDistance(p.corner(f, k), p.corner(f, k + 1)));
                diagonals.add(squaredDistance(p.corner(f, k), p.corner(f, k + 2)));
            }
            assertEquals(1, diagonals.size());
        }
        assertEquals(
                faces,
                Stream.of(3, 4, 5, 6, 8, 10)
                        .map(sides -> p.facets().stream()
                                .filter(f -> f.length == sides)
                                .count())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")));
        double sum = 0;
        for (int i = 0; i < p.vertices().size(); i++) {
            for (Vec other : p.vertices().subList(0, i)) {
                sum += Math.sqrt(squaredDistance(p.vertices().get(i), other).doubleValue());
            }
        }
        assertEquals(distances, sum, 1e-7);
        assertEquals(
                degree,
                Frames.round(DifferenceBody.of(p).polytope()).polytope().field().size());
    }

    @Test
    void numbersAndNamesLeadToOneSolid() {
        Polyhedron solid = Fixtures.builtIn("johnson:13");
        for (String name : List.of("J13", "j013", "Johnson 13", "johnson: 13", "Pentagonal Dipyramid")) {
            assertSame(solid, Fixtures.builtIn(name));
        }
        assertEquals("johnson:13", BuiltIns.load("J13").name());
        assertEquals("snub-disphenoid", BuiltIns.load("snub_disphenoid").name());
        assertRefused("from 1 to 92", () -> BuiltIns.load("J93"));
        assertRefused("from 1 to 92", () -> BuiltIns.load("johnson:0"));
        assertRefused("write johnson:N", () -> BuiltIns.load("johnson:x"));
        assertRefused("did you mean sphenocorona?", () -> BuiltIns.load("sphenokorona"));
    }
}
