package org.critlat.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.engine.Listing;
import org.critlat.engine.Problem;
import org.critlat.engine.Solution;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.judge.Hint.Likeness;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a reading of a claim under which it is critical, or nearly: scaled, transposed, turned. A polytope can have
 * many critical lattices, so each reading is judged by the exact density at which it just packs, and not by its
 * distance from the one lattice that the solver gave.
 */
final class Hints {
    /** How far short of the optimum, relatively, exact numbers may fall. It covers a turn found in floating point. */
    private static final double EXACT_SLACK = 1e-10;

    /** The same for decimals, which may come from a simulation however long they are. */
    private static final double LEAST_SLACK = 1e-3;

    private static final double MOST_SLACK = 0.03;

    /** Units in the last place that rounding every entry can cost. */
    private static final int ULPS = 4;

    private static final int LONGEST_FACTOR = 30;

    private final LatticeInput claim;
    private final Solution optimum;
    private final Problem problem;

    private Hints(LatticeInput claim, Solution optimum, Problem problem) {
        this.claim = claim;
        this.optimum = optimum;
        this.problem = problem;
    }

    /** The hints for the simplest reading that comes close, if any does. */
    static List<Hint> of(LatticeInput claim, Fit fit, Solution optimum, Problem problem) {
        return new Hints(claim, optimum, problem).find(fit);
    }

    private List<Hint> find(Fit fit) {
        if (!claim.oriented()) return isClose(fit) ? describe(claim.basis(), fit, false, "suitably turned") : List.of();
        if (fit.packs() && fit.density().compareTo(optimum.density()) >= 0) return List.of();
        if (isClose(fit)) return describe(claim.basis(), fit, false, null);
        Mat rows = claim.basis();
        Mat columns = rows.transpose();
        Fit transposed = Fit.of(problem, columns);
        if (isClose(transposed)) return describe(columns, transposed, true, null);
        for (Mat basis : columns.equals(rows) ? List.of(rows) : List.of(rows, columns)) {
            RotationHint turn =
                    RotationHint.towards(optimum, problem.packingTest().norm(), basis);
            Mat moved = turn.apply(basis);
            Fit turned = Fit.of(problem, moved);
            if (isClose(turned)) return describe(moved, turned, !basis.equals(rows), "turned by " + turn);
        }
        return List.of();
    }

    private boolean isClose(Fit fit) {
        boolean exact = claim.oriented() && claim.noise() == 0 && optimum.status() == Solution.Grade.OPTIMAL;
        double slack = exact ? EXACT_SLACK : Math.min(MOST_SLACK, Math.max(LEAST_SLACK, ULPS * claim.noise()));
        return shortfall(fit) <= slack;
    }

    private double shortfall(Fit fit) {
        return Real.ONE.subtract(fit.scaledDensity().divide(optimum.density())).doubleValue();
    }

    /** @param turn how the lattice was turned, if it was */
    private List<Hint> describe(Mat basis, Fit fit, boolean columns, @Nullable String turn) {
        Real ceiling = optimum.ceiling();
        boolean proved = ceiling.subtract(optimum.density()).doubleValue() <= LEAST_SLACK;
        Real gap = (proved ? ceiling : optimum.density())
                .subtract(fit.scaledDensity())
                .abs();
        Real change = fit.scale().subtract(Real.ONE).abs();
        double blur = ULPS * Math.max(claim.noise(), Math.abs(shortfall(fit)));
        boolean rounding = change.doubleValue() <= Math.min(MOST_SLACK, blur) && blur > 0;
        boolean scaled = !change.isZero() && (!rounding || gap.isZero());

        List<String> steps = new ArrayList<>();
        if (turn != null) steps.add(turn);
        if (scaled) steps.add("scaled by " + factor(fit.scale(), gap.isZero()));
        String goal =
                proved ? "critical" + nearestClass(basis.scale(fit.scale())) : "as dense as the best lattice found";
        String claimed = (columns ? "the lattice of the columns" : "the lattice") + " is " + goal
                + (steps.isEmpty() ? "" : " when " + String.join(" and ", steps));
        String both = within(gap.compareTo(change) > 0 ? gap : change, "scale and density");
        String within = scaled ? within(gap, "density") : both;

        List<Hint> hints = new ArrayList<>();
        if (columns) {
            String text = "the basis vectors seem to be the columns, and not the rows: ";
            hints.add(new Hint(Likeness.COLUMNS, text + claimed + within));
        }
        if (turn != null) hints.add(new Hint(Likeness.TURNED, claimed + within));
        if (scaled) hints.add(new Hint(Likeness.SCALED, claimed + within));
        if (rounding && !columns && turn == null) {
            hints.add(new Hint(Likeness.ROUNDED, "but for rounding, the lattice is " + goal + both));
        }
        return hints;
    }

    /** Where there are several classes, the words for that of the listed lattice which a basis comes closest to. */
    private String nearestClass(Mat basis) {
        Listing listing = optimum.listing();
        if (listing == null || listing.classes().size() < 2) return "";
        Mat reduced = problem.packingTest().reduction(basis).multiply(basis);
        int nearest = IntStream.range(0, listing.classes().size())
                .boxed()
                .min(Comparator.comparingDouble(k -> listing.classes().get(k).distance(reduced)))
                .orElseThrow();
        return " (" + listing.className(nearest) + ")";
    }

    private static String within(Real error, String what) {
        return error.isZero() ? ", exactly" : ", to within " + brief(Decimals.up(error, 2)) + " in " + what;
    }

    private static String factor(Real scale, boolean exact) {
        String decimal = brief(Decimals.up(scale, 12));
        if (!exact || scale.bitLength() > 2 * LONGEST_FACTOR || scale.field().size() > 4) return decimal;
        String form = ClosedForms.of(scale).plain();
        boolean isDecimal = Real.of(new BigDecimal(decimal)).equals(scale);
        return isDecimal || form.length() > LONGEST_FACTOR ? decimal : form;
    }

    private static String brief(String decimal) {
        BigDecimal value = new BigDecimal(decimal).stripTrailingZeros();
        return value.scale() < 0 && value.scale() > -12
                ? value.toPlainString()
                : value.toString().replace('E', 'e');
    }
}
