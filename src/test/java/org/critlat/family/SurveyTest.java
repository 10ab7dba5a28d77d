package org.critlat.family;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.critlat.Program;
import org.critlat.algebra.Tower;
import org.critlat.catalogue.BuiltIns;
import org.critlat.catalogue.Parametric;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.engine.Shortfall;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.expression.Scope;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.report.export.LatexCases;
import org.critlat.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
    @Test
    void theShortPieceAboveTheCuboctahedronIsFound() {
        List<DensityPiece> pieces = Surveys.pieces();
        assertEquals(
                List.of(2, 2, 4, 1),
                pieces.stream().map(p -> p.relation().degree()).toList());
        assertEquals(
                List.of(12, 12, 14, 16),
                pieces.stream().map(DensityPiece::contacts).toList());
        assertEquals(Real.of(2), pieces.get(1).from().exact());
        assertEquals(2.01907, pieces.get(1).to().exact().doubleValue(), 1e-5);
        assertEquals(Real.of(13, 6), pieces.get(3).from().exact());
        for (DensityPiece piece : pieces) {
            assertNull(piece.message());
            assertTrue(piece.proofs().size() >= 3);
            piece.proofs().forEach((at, proof) -> {
                assertEquals(Solution.Grade.OPTIMAL, proof.status());
                assertTrue(at.compareTo(piece.from().exact()) > 0
                        && at.compareTo(piece.to().exact()) < 0);
                assertTrue(piece.relation().holds(at, proof.density()));
            });
        }
    }

    @Test
    void anEliminationPastItsLimitIsReportedAndSpoilsNoOther() {
        Members members = Members.of(Surveys.GRID, Surveys.GRID.axes().get(0), false);
        Job job = Job.unlimited();
        Real at = Real.of(2101, 1009);
        MemberOptimum optimum = MemberOptimum.of(Solver.solve(members.at(at), Aim.UNPROVED, job))
                .orElseThrow();
        Relation relation = new KnownRelations(members, 1, job).of(at, optimum);
        assertNull(relation.polynomial());
        assertTrue(relation.trouble().contains("of degree 4 in the density, is too large"), relation.trouble());

        // The known side still gives the end exactly: there a test point of its lattice leaves its facet.
        KnownRelations relations = new KnownRelations(members, Double.POSITIVE_INFINITY, job);
        Real above = Real.of(13, 6).add(Real.of(1, 200_003));
        MemberOptimum known = MemberOptimum.of(Solver.solve(members.at(above), Aim.UNPROVED, job))
                .orElseThrow();
        Probe left = new Probe(Real.of(13, 6).subtract(Real.of(1, 200_003)), null, relation, null);
        Probe right = new Probe(above, known, relations.of(above, known), null);
        Ends ends = new Ends(members, relations);
        assertEquals(List.of(), ends.wanted(left, right));
        assertEquals(Real.of(13, 6), ends.between(left, right).exact());
    }

    @Test
    void aFaultOfTheSolverIsToldWithThePieces() {
        BiFunction<Request, Job, Solution> faulty = (request, job) -> {
            if (request.aim() == Aim.EXACT)
                throw new Shortfall.NoResult(Shortfall.of(new Rejection("proof", "missing")));
            return Solver.solve(request, job);
        };
        Grid boxes = new Grid(Parametric.of("boxes", "|x|, |y|, |z| <= s".getBytes(UTF_8))).with("s", "1", "2", 2);
        DensityPiece piece = Survey.of(faulty, boxes, false, Runner.NO_LIMIT, (at, solution) -> {}, Job.unlimited())
                .get(0);
        assertEquals(DensityPiece.Standing.INCOMPLETE, piece.status());
        assertTrue(piece.message().contains("BUG in critlat"), piece.message());
    }

    @Test
    void theCasesCompileWhateverTheNames(@TempDir Path folder) throws IOException, InterruptedException {
        String tex = LatexCases.of("\\input{x} 100% _", "s", Surveys.pieces());
        assertTrue(tex.contains("& \\frac{13}{6} < s < \\frac{11}{5}\n\\end{cases}"), tex);
        Files.writeString(folder.resolve("cases.tex"), tex);
        Program run = Program.run(
                folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "cases.tex");
        assertEquals(0, run.exitCode(), run.output());
        assertFalse(
                Files.readString(folder.resolve("cases.log"), StandardCharsets.ISO_8859_1)
                        .contains("Overfull"),
                run.output());
    }

    /** Each row of the table has its range as two decimals or fractions, and a formula or relation as code. */
    @Test
    void theManualsFormulasHoldInsideTheirPieces() throws IOException {
        List<MatchResult> rows = Pattern.compile(
                        "(?m)^\\| \\d \\| ([0-9./]+)…? to ([0-9./]+)…? \\| (\\d+) \\| .*?`(.*)`")
                .matcher(Files.readString(Path.of("docs/results.md")))
                .results()
                .toList();
        assertEquals(8, rows.size());
        for (MatchResult row : rows) {
            Scope scope = new Scope(new Tower());
            scope.define("s", "(3*" + row.group(1) + " + 4*" + row.group(2) + ")/7");
            Solution solution = Solver.solve(
                    BuiltIns.load("truncated-cubes:" + Parametric.written(scope.value("s")))
                            .polytope(),
                    Aim.NUMERIC,
                    Job.unlimited());
            scope.define("d", solution.density());
            String text = row.group(4);
            String zero = text.contains("d") ? text : "d - " + text;
            assertEquals(0, scope.value(zero).doubleValue(), text.contains("d") ? 1e-4 : 1e-10, row.group());
        }
    }
}
