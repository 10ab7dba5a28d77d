package org.critlat.report.text;

import static org.critlat.report.Precision.compact;
import static org.critlat.report.Precision.readable;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.algebra.Decimals;
import org.critlat.engine.Fit;
import org.critlat.engine.Hint;
import org.critlat.engine.Ruling;
import org.critlat.engine.Ruling.Finding;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;

/**
 * What {@code check} says of a lattice.
 *
 * @param admissible whether it was given the classical way, at half the size. Text follows suit; JSON does not
 */
public record JudgementReport(String name, Ruling judgement, boolean admissible, Precision precision) {
    private static final int SMALL_DIGITS = 6;
    private static final int ROUGH_DIGITS = 12;

    public JsonObject facts() {
        Finding verdict = judgement.verdict();
        Fit fit = judgement.fit();
        JsonObject facts = new JsonObject()
                .with("name", name)
                .with("status", status())
                .with("verdict", JsonObject.word(verdict))
                .with(
                        "hints",
                        judgement.hints().stream().map(JudgementReport::facts).toList());
        int digits = judgement.isExact() ? precision.full() : roughDigits();
        facts.with(
                "density",
                judgement.isExact()
                        ? precision.density(fit.density(), null)
                        : new JsonObject().with("decimal", Decimals.round(fit.density(), digits)));
        if (judgement.claim().oriented()) {
            facts.with("basis", precision.basis(judgement.claim().basis()))
                    .with("contacts", fit.packs() ? judgement.contacts().size() : null)
                    .with("witness", fit.packs() ? null : witness())
                    .with(
                            "depth",
                            fit.packs() ? null : Decimals.round(depth(), judgement.isExact() ? digits : depthDigits()));
        } else {
            List<List<String>> turned = Precision.decimals(judgement.claim().basis(), roughDigits());
            facts.with("oriented", false).with("basis", new JsonObject().with("decimal", turned));
        }
        Solution optimum = judgement.optimum();
        Real gap = judgement.gap();
        return facts.with(precision.cell(
                        judgement.claim().basis(), judgement.claim().oriented()))
                .with("scale", Decimals.up(fit.scale(), digits))
                .with("scaledDensity", Decimals.down(fit.scaledDensity(), digits))
                .with("optimum", precision.density(optimum))
                .with("optimumStatus", JsonObject.word(optimum.status()))
                .with("optimumBasis", precision.basis(optimum))
                .with("gap", gap == null ? null : Decimals.up(gap, SMALL_DIGITS))
                .with("message", verdict == Finding.CRITICAL ? null : meaning());
    }

    public String text() {
        Finding verdict = judgement.verdict();
        Fit fit = judgement.fit();
        boolean oriented = judgement.claim().oriented();
        boolean rounded = judgement.claim().rounded() || !judgement.isExact();
        int digits = judgement.isExact() ? precision.brief() : roughDigits();
        Sheet sheet = new Sheet(name, JsonObject.word(verdict), meaning(), precision);
        Hint.sentences(judgement.hints()).forEach(hint -> sheet.say("hint", hint));
        if (!oriented) {
            sheet.line("density", readable(Decimals.round(fit.density(), digits)) + ", as volume over determinant");
        } else if (!fit.packs()) {
            overlap(sheet);
            sheet.line("density", readable(Decimals.round(fit.density(), digits)) + ", counting overlaps twice");
        } else {
            if (rounded) sheet.line("density", readable(Decimals.round(fit.density(), digits)));
            else sheet.density("density", fit.density(), null);
            sheet.line("contacts", Integer.toString(judgement.contacts().size()));
        }
        sheet.cell(judgement.claim().basis().scale(asGiven()));
        if (verdict == Finding.CRITICAL) {
            sheet.line("optimum", "the same");
            return sheet.toString();
        }
        if (!oriented) {
            sheet.line("turned", "to the best orientation found, the cell has the basis");
            sheet.floatingBasis("", judgement.claim().basis().scale(asGiven()));
        }
        if (rounded || !fit.gauge().equals(Real.ONE)) scaling(sheet);
        Solution optimum = judgement.optimum();
        sheet.density(judgement.gap() == null ? "best yet" : "optimum", optimum);
        if (verdict == Finding.NOT_CRITICAL)
            sheet.basis("denser", optimum.basis().scale(asGiven()));
        return sheet.toString();
    }

    private static JsonObject facts(Hint hint) {
        return new JsonObject().with("kind", JsonObject.word(hint.kind())).with("text", hint.text());
    }

    private String status() {
        return switch (judgement.verdict()) {
            case CRITICAL -> "optimal";
            case NEAR_CRITICAL -> "bounded";
            case NOT_CRITICAL, OVERLAP -> "rejected";
            case UNDECIDED -> judgement.claim().oriented() ? "packing" : "numeric";
        };
    }

    private int roughDigits() {
        return Math.min(precision.brief(), ROUGH_DIGITS);
    }

    /** An inexact gauge is good to a fixed place, which leaves a thin overlap few digits. */
    private int depthDigits() {
        BigDecimal depth = new BigDecimal(Decimals.round(depth(), 1));
        return judgement.isExact()
                ? SMALL_DIGITS
                : Math.max(1, Math.min(SMALL_DIGITS, ROUGH_DIGITS + 1 - depth.scale()));
    }

    private List<BigInteger> witness() {
        return judgement.fit().shortest().entries().stream().map(Real::floor).toList();
    }

    private void overlap(Sheet sheet) {
        Vec point = judgement.claim().basis().at(judgement.fit().shortest()).scale(asGiven());
        List<String> coordinates = witness().stream().map(BigInteger::toString).toList();
        List<String> vector = point.entries().stream()
                .map(x -> compact(Decimals.round(x, precision.brief())))
                .toList();
        sheet.say("witness", tuple(coordinates) + " in the given basis, the vector " + tuple(vector));
        String depth = compact(Decimals.round(depth(), depthDigits()));
        sheet.line("depth", depth + " of the way from the boundary of " + body() + " to its centre");
    }

    private void scaling(Sheet sheet) {
        Real scale = judgement.fit().scale();
        BigDecimal change = new BigDecimal(Decimals.round(scale.subtract(Real.ONE), 3));
        int digits = Math.min(Decimals.MAX_DIGITS, Math.max(precision.brief(), change.scale() + 1));
        String density = readable(Decimals.down(judgement.fit().scaledDensity(), precision.brief()));
        sheet.say("scaled", "by " + compact(Decimals.up(scale, digits)) + " it just packs, with density " + density);
        Real gap = judgement.gap();
        if (gap == null) return;
        sheet.line(
                "",
                gap.isZero()
                        ? "which is the optimum"
                        : "which is within " + compact(Decimals.up(gap, 2)) + " of the optimum");
    }

    private String meaning() {
        String packs = admissible ? "is admissible" : "packs";
        String near = "scaled within the tolerance, the lattice " + packs + " at a density within it of the optimum";
        if (!judgement.claim().oriented()) {
            return switch (judgement.verdict()) {
                case CRITICAL, NEAR_CRITICAL -> "suitably turned and " + near;
                case NOT_CRITICAL -> "in every orientation: the cell is too large to be critical";
                case OVERLAP ->
                    "in every orientation: the cell is too small to " + (admissible ? "be admissible" : "pack");
                case UNDECIDED -> "cell parameters give no orientation, and the cell's volume does not settle it";
            };
        }
        return switch (judgement.verdict()) {
            case CRITICAL -> "the lattice " + packs + ", and none is denser";
            case NEAR_CRITICAL -> near;
            case NOT_CRITICAL -> "the lattice " + packs + ", but another is denser";
            case OVERLAP -> "a lattice vector lies inside " + body();
            case UNDECIDED -> "the lattice " + packs + ", but is not proved densest";
        };
    }

    private String body() {
        return admissible ? "P" : "P - P";
    }

    private Real asGiven() {
        return admissible ? Real.of(1, 2) : Real.ONE;
    }

    private Real depth() {
        return Real.ONE.subtract(judgement.fit().gauge());
    }

    private static String tuple(List<String> entries) {
        return entries.stream().collect(Collectors.joining(", ", "(", ")"));
    }
}
