package org.critlat.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.critlat.format.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Fields;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.engine.Listing;
import org.critlat.engine.Request;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.format.RoundTrip;
import org.critlat.hull.DifferenceBody;
import org.critlat.hull.Frames;
import org.critlat.kernel.certificate.Submission;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Census;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.report.Entry;
import org.critlat.report.Precision;
import org.critlat.report.text.SolutionReport;
import org.critlat.write.CertificateWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The faces and distances in johnson.csv were measured on the coordinates that come with the coxeter package, and the
 * densities found from those by an independent floating-point search.
 */
class JohnsonTest {
    private static final Set<Integer> SPREAD = Set.of(2, 10, 26, 47, 63, 84, 91);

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
                Fields.of(Frames.round(DifferenceBody.of(p).polytope()).polytope())
                        .size());
    }

    /** Number and density: of all in the Maven profile johnson, and otherwise of a spread over kinds and fields. */
    static Stream<Arguments> densities() throws IOException {
        boolean all = "all".equals(System.getProperty("critlat.johnson"));
        try (InputStream in = JohnsonTest.class.getResourceAsStream("johnson.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .filter(cells -> all || SPREAD.contains(Integer.valueOf(cells[0])))
                    .map(cells -> Arguments.of(cells[0], cells[4]));
        }
    }

    @ParameterizedTest
    @MethodSource("densities")
    void theDensityIsProvedAndShortlyTold(int number, double density) throws IOException {
        Job job = Job.unlimited();
        Solution solution = Solver.solve(Fixtures.builtIn("johnson:" + number), Aim.EXACT, job);
        assertEquals(Solution.Grade.OPTIMAL, solution.status(), solution.shortfall());
        assertEquals(density, solution.density().doubleValue(), 1e-12);
        assertTrue(SolutionReport.text(new Entry("solid", solution), Precision.DEFAULT)
                        .length()
                <= 3000);
        String row = "\\| J%d \\|.*\\| %s \\|.*\\| %d \\| %s \\|"
                .formatted(
                        number,
                        Decimals.round(solution.density(), 12),
                        solution.contacts().size(),
                        Pattern.quote(lattices(solution)));
        assertTrue(Files.readAllLines(Path.of("docs/results.md")).stream().anyMatch(line -> line.matches(row)), row);
        RoundTrip.assertLatticeComesBack(solution);

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        CertificateWriter.write(solution.certificate(), file, false);
        Verified verified = Checker.check(Submission.read(new ByteArrayInputStream(file.toByteArray()), 1, job), job);
        assertEquals(density, verified.upper().doubleValue(), 1e-12);
    }

    /** As the table has them. */
    private static String lattices(Solution solution) {
        Request all = Request.of(solution.solid(), Aim.EXACT).withAllLattices(true);
        Listing listing = (solution.listing() != null ? solution : Solver.solve(all, Job.unlimited())).listing();
        if (listing.census() instanceof Census.Infinite) return "∞";
        return listing.classes().stream().map(c -> Integer.toString(c.size())).collect(Collectors.joining(" + "));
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
