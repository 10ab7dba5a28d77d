package org.critlat.report.text;

import static org.critlat.report.Precision.compact;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Decimals;
import org.critlat.engine.Ruling;
import org.critlat.engine.Ruling.Finding;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.jspecify.annotations.Nullable;

/**
 * What {@code check} says of a lattice.
 *
 * @param rounded whether the lattice was given in rounded decimals, so that closed forms are of no interest
 * @param admissible whether it was given the classical way, at half the size. Text follows suit; JSON does not
 */
public record JudgementReport(String name, Ruling judgement, boolean rounded, boolean admissible, Precision precision) {
    private static final int SMALL_DIGITS = 6;

    public JsonObject facts() {
        Finding verdict = judgement.verdict();
        boolean overlap = verdict == Finding.OVERLAP;
        JsonObject facts = new JsonObject()
                .with("name", name)
                .with(
                        "status",
                        verdict == Finding.CRITICAL ? "optimal" : verdict == Finding.UNDECIDED ? "packing" : "rejected")
                .with("verdict", JsonObject.word(verdict))
                .with("density", precision.density(judgement.density(), null))
                .with("basis", precision.basis(judgement.basis()))
                .with("contacts", overlap ? null : judgement.contacts().size())
                .with(
                        "witness",
                        overlap
                                ? judgement.shortest().entries().stream()
                                        .map(Real::floor)
                                        .toList()
                                : null)
                .with("depth", overlap ? Decimals.round(depth(), precision.full()) : null)
                .with("scale", Decimals.up(judgement.gauge().inverse(), precision.full()))
                .with("scaledDensity", Decimals.down(judgement.scaledDensity(), precision.full()));
        Solution optimum = judgement.optimum();
        if (optimum != null) {
            facts.with("optimum", precision.density(optimum))
                    .with("optimumStatus", JsonObject.word(optimum.status()))
                    .with("optimumBasis", precision.basis(optimum))
                    .with("gap", isProved(optimum) ? Decimals.up(gap(optimum), SMALL_DIGITS) : null);
        }
        return facts.with("message", verdict == Finding.CRITICAL ? null : meaning());
    }

    public String text() {
        Finding verdict = judgement.verdict();
        Sheet sheet = new Sheet(name, JsonObject.word(verdict), meaning(), precision);
        if (verdict == Finding.OVERLAP) overlap(sheet);
        if (rounded || verdict == Finding.OVERLAP) {
            String remark = verdict == Finding.OVERLAP ? ", counting overlaps twice" : "";
            sheet.line("density", Decimals.round(judgement.density(), precision.brief()) + remark);
        } else {
            sheet.density("density", judgement.density(), null);
        }
        if (verdict != Finding.OVERLAP)
            sheet.line("contacts", Integer.toString(judgement.contacts().size()));
        Solution optimum = verdict == Finding.CRITICAL ? null : judgement.optimum();
        if (!judgement.gauge().equals(Real.ONE) || (rounded && optimum != null)) scaling(sheet, optimum);
        if (optimum != null) {
            sheet.density(isProved(optimum) ? "optimum" : "best yet", optimum);
            if (verdict == Finding.NOT_CRITICAL)
                sheet.basis("denser", optimum.basis().scale(asGiven()));
        }
        return sheet.toString();
    }

    private void overlap(Sheet sheet) {
        Vec point = judgement.basis().at(judgement.shortest()).scale(asGiven());
        List<String> coordinates = judgement.shortest().entries().stream()
                .map(x -> x.floor().toString())
                .toList();
        List<String> vector = point.entries().stream()
                .map(x -> compact(Decimals.round(x, precision.brief())))
                .toList();
        sheet.line("witness", tuple(coordinates) + " in the given basis, the vector " + tuple(vector));
        String depth = compact(Decimals.round(depth(), SMALL_DIGITS));
        sheet.line("depth", depth + " of the way from the boundary of " + body() + " to its centre");
    }

    private void scaling(Sheet sheet, @Nullable Solution optimum) {
        Real scale = judgement.gauge().inverse();
        BigDecimal change = new BigDecimal(Decimals.round(scale.subtract(Real.ONE), 3));
        int digits = Math.min(Decimals.MAX_DIGITS, Math.max(precision.brief(), change.scale() + 1));
        String density = Decimals.down(judgement.scaledDensity(), precision.brief());
        sheet.line("scaled", "by " + compact(Decimals.up(scale, digits)) + " it just packs, with density " + density);
        if (optimum == null || !isProved(optimum)) return;
        Real gap = gap(optimum);
        sheet.line(
                "",
                gap.isZero()
                        ? "which is the optimum"
                        : "which is within " + compact(Decimals.up(gap, 2)) + " of the optimum");
    }

    private String meaning() {
        String holds = admissible ? "the lattice is admissible" : "the lattice packs";
        return switch (judgement.verdict()) {
            case CRITICAL -> holds + ", and none is denser";
            case NOT_CRITICAL -> holds + ", but another is denser";
            case OVERLAP -> "a lattice vector lies inside " + body();
            case UNDECIDED -> holds + ", but is not proved densest";
        };
    }

    private String body() {
        return admissible ? "P" : "P - P";
    }

    private Real asGiven() {
        return admissible ? Real.of(1, 2) : Real.ONE;
    }

    private Real depth() {
        return Real.ONE.subtract(judgement.gauge());
    }

    /** A bound on how much denser than the scaled lattice any lattice packing is. */
    private Real gap(Solution optimum) {
        Real upper = optimum.upper();
        return (upper == null ? optimum.density() : upper).subtract(judgement.scaledDensity());
    }

    private static boolean isProved(Solution optimum) {
        return optimum.status() == Solution.Grade.OPTIMAL || optimum.status() == Solution.Grade.BOUNDED;
    }

    private static String tuple(List<String> entries) {
        return entries.stream().collect(Collectors.joining(", ", "(", ")"));
    }
}
