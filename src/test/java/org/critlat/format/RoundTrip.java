package org.critlat.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Fields;
import org.critlat.engine.Solution;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.format.lattice.Lattices;
import org.critlat.kernel.number.Real;
import org.critlat.report.Entry;
import org.critlat.report.Precision;
import org.critlat.report.export.Poscar;
import org.critlat.report.text.SolutionReport;

/** Asserts that a solution's lattice comes back from what {@code solve} prints. */
public final class RoundTrip {
    private RoundTrip() {}

    public static void assertLatticeComesBack(Solution solution) {
        Entry entry = new Entry("solid", solution);
        String json = SolutionReport.facts(entry, Precision.DEFAULT).row();
        LatticeInput exact = Lattices.parse("json", Reading.bytes(json), Fields.of(solution.polytope()));
        assertEquals(List.of(), exact.notes());
        assertFalse(exact.rounded());
        assertEquals(digits(solution.basis().entries()), digits(exact.basis().entries()));

        LatticeInput poscar = Reading.lattice(Poscar.of(entry));
        assertEquals(List.of(), poscar.notes());
        double sign = Math.signum(solution.basis().det().doubleValue());
        for (int k = 0; k < 9; k++) {
            assertEquals(
                    sign * solution.basis().entries().get(k).doubleValue(),
                    poscar.basis().entries().get(k).doubleValue(),
                    1e-14);
        }
    }

    /** Numbers of different fields are compared by twice as many digits as any decimal that is printed. */
    static List<String> digits(List<Real> numbers) {
        return numbers.stream().map(x -> Decimals.round(x, 80)).toList();
    }
}
