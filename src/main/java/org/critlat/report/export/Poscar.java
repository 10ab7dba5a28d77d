package org.critlat.report.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.critlat.algebra.Fractions;
import org.critlat.engine.Listing;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Census;
import org.critlat.report.Entry;
import org.critlat.report.Extents;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.critlat.report.ShownBasis;
import org.critlat.report.Wording;

/** The lattice as a POSCAR with one site, in the input's coordinates and with a right-handed basis, as VASP asks. */
public final class Poscar {
    /** Digits kept of the polytope's thinnest width, in the position of any neighbour. */
    private static final int DIGITS = 17;

    private Poscar() {}

    /** If all critical lattices were asked for, one POSCAR after another: for each class, or each end of the segment. */
    public static String of(Entry entry) {
        Listing listing = entry.solution().listing();
        if (listing != null && listing.census() instanceof Census.Infinite segment)
            return of(entry, segment.from(), ", start of a segment") + of(entry, segment.to(), ", end of a segment");
        if (listing == null || listing.classes().size() < 2)
            return of(entry, entry.solution().basis(), "");
        return IntStream.range(0, listing.inFull() ? listing.classes().size() : 1)
                .mapToObj(k -> of(entry, listing.classes().get(k).basis(), ", " + listing.className(k)))
                .collect(Collectors.joining());
    }

    private static String of(Entry entry, Mat lattice, String which) {
        Solution solution = entry.solution();
        Mat near = new ShownBasis(lattice, true, Precision.DEFAULT.withoutClosedForms()).working();
        Mat basis = lattice.scale(Real.of(near.det().signum()));
        // In a long polytope, a neighbour can be a large multiple of a short basis vector.
        Extents extents = Extents.of(solution.polytope());
        int places = Math.max(1, DIGITS + magnitude(extents.widest()) - 2 * magnitude(extents.thinnest()));
        Real unit = Real.of(BigInteger.TEN.pow(places));
        List<String> lines = new ArrayList<>();
        lines.add("Lattice of " + Printable.of(entry.name()) + " ("
                + Wording.of(solution).word() + which + ")");
        lines.add("1.0");
        for (Vec row : basis.rows()) {
            lines.add(row.entries().stream()
                    .map(x -> " %21s"
                            .formatted(new BigDecimal(Fractions.round(x.multiply(unit)), places).toPlainString()))
                    .collect(Collectors.joining()));
        }
        lines.addAll(List.of("X", "1", "Direct", "0.0 0.0 0.0"));
        return String.join("\n", lines) + "\n";
    }

    private static int magnitude(BigDecimal x) {
        return x.precision() - x.scale();
    }
}
