package org.critlat.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Tower;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.engine.Solution;
import org.critlat.exact.Derivation;
import org.critlat.expression.Expressions;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.Entry;
import org.critlat.report.Precision;
import org.critlat.report.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplanationTest {
    @Test
    void eachStatusClaimsOnlyItsOwn() {
        List<String> claims = List.of(
                "take on trust his first theorem, and that a critical lattice exists",
                "is not proved",
                "at most 0.94736",
                "Nothing is proved",
                "time limit");
        List<Entry> entries = Solved.ofEveryStatus();
        for (int i = 0; i < entries.size(); i++) {
            String text = Explanation.of(entries.get(i), Precision.DEFAULT).replace('\n', ' ');
            assertTrue(text.contains(claims.get(i)), text);
            assertEquals(i == 0, text.contains("No lattice packing is denser"), text);
            assertEquals(i < 2, text.contains("Step R1"), text);
        }
    }

    @Test
    void itSaysWhenTheResultHasAnotherBasis() {
        Entry entry = Solved.exactly("icosahedron");
        Solution solution = entry.solution();
        assertNotEquals(
                solution.basis(), Objects.requireNonNull(solution.derivation()).basis());
        assertTrue(Explanation.of(entry, Precision.DEFAULT).contains("a reduced basis of this lattice"));
    }

    @Test
    void aNameCannotControlTheTerminal() {
        assertTrue(
                Explanation.of(new Entry("a\u001b[2J\nb", Solved.exactly("cube").solution()), Precision.DEFAULT)
                        .startsWith("a?[2J?b, "));
    }

    /** Reads each formula back with the parser of input files, and does the sums that the text invites. */
    @ParameterizedTest
    @ValueSource(strings = {"cube", "octahedron", "dodecahedron", "icosahedron", "prism:5"})
    void thePrintedFormulasAreTrue(String name) {
        Solution s = Solved.exactly(name).solution();
        Derivation d = Objects.requireNonNull(s.derivation());
        String text = Explanation.of(Solved.exactly(name), Precision.DEFAULT);
        assertFalse(text.contains("--full"), text);
        Reader reader = new Reader(text, new Tower(Fields.of(s.polytope()).max(Fields.of(s.basis()))));

        assertEquals(s.polytope().volume(), reader.value("vol P"));
        assertEquals(s.basis().det().abs(), reader.value("|det W|"));
        assertEquals(s.density(), reader.value("vol P / |det W|"));
        assertEquals(d.basis().entries(), reader.matrix("W"));

        List<String[]> planes = reader.all("u = \\((.*), (.*), (.*)\\) +on (.*) = 0");
        assertEquals(d.selection().kind().size() + d.edges().size(), planes.size());
        for (String[] plane : planes) {
            Vec w = d.basis()
                    .at(Vec.of(List.of(plane).subList(0, 3).stream()
                            .map(reader::evaluate)
                            .toList()));
            for (int k = 0; k < 3; k++)
                reader.let(
                        "xyz".substring(k, k + 1),
                        ClosedForms.named(List.of(w.get(k))).inlined().get(0).plain());
            assertEquals(Real.ZERO, reader.evaluate(plane[3]));
        }
        if (d.directions().isEmpty()) return;

        assertEquals(d.origin().entries(), reader.matrix("C"));
        for (int k = 1; k <= d.directions().size(); k++) {
            assertEquals(d.directions().get(k - 1).entries(), reader.matrix("M" + k));
            assertEquals(d.parameters().get(k - 1), reader.value("t" + k));
            reader.let("t" + k, reader.right("t" + k));
        }
        assertEquals(d.basis().det(), reader.value("det W"));
        reader.all("t0 = ([^(]*) \\(if").forEach(form -> reader.let("t0", form[0]));
        List<String[]> polynomials = reader.all("(?m)^    (.*)   \\(degree \\d+\\)$");
        assertEquals(text.contains("It is constant"), polynomials.isEmpty());
        for (String[] p : polynomials) assertEquals(Real.ZERO, reader.evaluate(p[0]));
    }

    /** These are the forms that the LaTeX document sets. */
    @ParameterizedTest
    @ValueSource(strings = {"octahedron", "dodecahedron", "icosahedron", "prism:5"})
    void theClosedFormsOfAResultAreReadBack(String name) {
        Solution s = Solved.exactly(name).solution();
        Tower tower = new Tower(Fields.of(s.basis()));
        assertEquals(
                s.density(), Expressions.evaluate(ClosedForms.of(s.density()).plain(), tower));
        assertEquals(
                s.basis().entries(),
                ClosedForms.named(s.basis().entries()).inlined().stream()
                        .map(e -> Expressions.evaluate(e.plain(), tower))
                        .toList());
    }

    private static final class Reader {
        private final String text;
        private final Tower tower;
        private final Map<String, String> meanings = new LinkedHashMap<>();

        Reader(String text, Tower tower) {
            this.text = text;
            this.tower = tower;
            all("let (\\w) = (.*)").forEach(definition -> let(definition[0], definition[1]));
        }

        List<String[]> all(String regex) {
            List<String[]> found = new ArrayList<>();
            for (Matcher m = Pattern.compile(regex).matcher(text); m.find(); ) {
                String[] groups = new String[m.groupCount()];
                for (int k = 0; k < groups.length; k++) groups[k] = m.group(k + 1);
                found.add(groups);
            }
            return found;
        }

        void let(String letter, String expression) {
            meanings.put(letter, "(" + expanded(expression) + ")");
        }

        String right(String left) {
            return all("(?m)^    " + Pattern.quote(left) + " = ([^~\\n]*)").get(0)[0];
        }

        Real value(String left) {
            return evaluate(right(left));
        }

        /** Entries end at a comma or bracket that is directly inside a row. */
        List<Real> matrix(String name) {
            List<Real> entries = new ArrayList<>();
            int start = text.indexOf("\n    " + name + " = (");
            for (int i = start, depth = 0; entries.size() < 9; i++) {
                char c = text.charAt(i);
                if (depth == 1 && (c == ',' || c == ')'))
                    entries.add(evaluate(text.substring(start, i).strip()));
                if ((depth == 0 && c == '(') || (depth == 1 && c == ',')) start = i + 1;
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
            return entries;
        }

        Real evaluate(String expression) {
            return Expressions.evaluate(expanded(expression), tower);
        }

        private String expanded(String expression) {
            return Pattern.compile("[a-z]\\w*")
                    .matcher(expression)
                    .replaceAll(m -> meanings.getOrDefault(m.group(), m.group()));
        }
    }
}
