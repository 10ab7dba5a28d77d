package org.critlat.report.text;

import static org.critlat.report.Precision.compact;
import static org.critlat.report.Precision.readable;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.critlat.algebra.Decimals;
import org.critlat.engine.Listing;
import org.critlat.engine.Solution;
import org.critlat.judge.Fit;
import org.critlat.judge.Hint;
import org.critlat.judge.Ruling;
import org.critlat.judge.Ruling.Finding;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.ShownBasis;
import org.critlat.report.ShownListing;
import org.critlat.report.ShownNumber;
import org.critlat.report.ShownScaling;
import org.critlat.report.VectorRows;
import org.critlat.report.Wording;

/**
 * What {@code check} says of a lattice.
 *
 * @param admissible whether it was given the classical way, at half the size. Text follows suit; JSON does not
 */
public record JudgementReport(String name, Ruling judgement, boolean admissible, Precision precision) {
    private static final int SMALL_DIGITS = 6;

    public JsonObject facts() {
        Fit fit = judgement.fit();
        Wording wording = Wording.of(judgement, admissible);
        boolean oriented = judgement.claim().oriented();
        ShownBasis basis = new ShownBasis(judgement.claim().basis(), oriented, precision);
        int digits = judgement.isExact() ? precision.full() : roughDigits();
        JsonObject facts = new JsonObject()
                .with("name", name)
                .with("status", status())
                .with("verdict", wording.word())
                .with(
                        "hints",
                        judgement.hints().stream().map(JudgementReport::facts).toList())
                .with("density", ShownNumber.density(judgement, precision).json());
        if (!oriented) {
            facts.with("oriented", false)
                    .with("basis", VectorRows.json(basis.basis().entries(), digits, Optional.empty()));
        } else if (fit.packs()) {
            facts.with("basis", basis.json())
                    .with("contacts", judgement.contacts().size());
        } else {
            facts.with("basis", basis.json())
                    .with("witness", witness())
                    .with("depth", Decimals.round(depth(), judgement.isExact() ? digits : depthDigits()));
        }
        Solution optimum = judgement.optimum();
        ShownScaling scaling = ShownScaling.of(judgement, precision);
        Real gap = scaling.gap();
        Function<Mat, JsonObject> shown = ShownBasis.of(optimum, precision).jsonOfEach();
        judgement.latticeClass().ifPresent(place -> facts.with("class", place));
        listing().ifPresent(listing -> facts.with("critical", ShownListing.json(listing, shown)));
        return facts.with(basis.cellJson(oriented))
                .with("scale", Decimals.up(scaling.factor(), digits))
                .with("scaledDensity", Decimals.down(scaling.density(), digits))
                .with("optimum", ShownNumber.density(optimum, precision).json())
                .with("optimumStatus", Wording.of(optimum).word())
                .with("optimumBasis", shown.apply(optimum.basis()))
                .with("gap", gap == null ? null : Decimals.up(gap, SMALL_DIGITS))
                .with("message", judgement.verdict() == Finding.CRITICAL ? null : wording.meaning());
    }

    public String text() {
        Fit fit = judgement.fit();
        boolean oriented = judgement.claim().oriented();
        boolean rounded = judgement.claim().rounded() || !judgement.isExact();
        ShownNumber density = ShownNumber.density(judgement, precision);
        String decimal = readable(density.withDigits(precision.brief()).decimal());
        Sheet sheet = Sheet.headed(name, Wording.of(judgement, admissible), precision);
        Hint.sentences(judgement.hints()).forEach(hint -> sheet.say("hint", hint));
        if (!oriented) {
            sheet.line("density", decimal + ", as volume over determinant");
        } else if (!fit.packs()) {
            overlap(sheet);
            sheet.line("density", decimal + ", counting overlaps twice");
        } else {
            if (rounded) sheet.line("density", decimal);
            else sheet.number("density", density);
            sheet.line("contacts", Integer.toString(judgement.contacts().size()));
        }
        ShownBasis claimed = new ShownBasis(judgement.claim().basis().scale(asGiven()), oriented, precision);
        sheet.cell(claimed);
        if (judgement.verdict() == Finding.CRITICAL) {
            sheet.line("optimum", "the same");
            listing().ifPresent(listing -> {
                judgement
                        .latticeClass()
                        .ifPresent(place -> sheet.say("class", ShownListing.membership(listing, place)));
                sheet.listing(listing, asGiven());
            });
            return sheet.toString();
        }
        if (!oriented) {
            sheet.line("turned", "to the best orientation found, the cell has the basis");
            sheet.basis("", claimed);
        }
        ShownScaling scaling = ShownScaling.of(judgement, precision);
        if (rounded || !fit.gauge().equals(Real.ONE)) scaling(sheet, scaling);
        Solution optimum = judgement.optimum();
        sheet.number(scaling.gap() == null ? "best yet" : "optimum", ShownNumber.density(optimum, precision));
        if (judgement.verdict() == Finding.NOT_CRITICAL)
            sheet.basis("denser", new ShownBasis(optimum.basis().scale(asGiven()), true, precision));
        listing().ifPresent(listing -> sheet.listing(listing, asGiven()));
        return sheet.toString();
    }

    /** All critical lattices, if the claim is one of them or they were asked for. */
    private Optional<Listing> listing() {
        return Optional.ofNullable(judgement.optimum().listing())
                .filter(listing -> listing.inFull() || judgement.verdict() == Finding.CRITICAL);
    }

    private static JsonObject facts(Hint hint) {
        return new JsonObject().with("kind", Wording.word(hint.kind())).with("text", hint.text());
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
        return Math.min(precision.brief(), ShownNumber.FIT_DIGITS);
    }

    /** An inexact gauge is good to a fixed place, which leaves a thin overlap few digits. */
    private int depthDigits() {
        BigDecimal depth = new BigDecimal(Decimals.round(depth(), 1));
        return judgement.isExact()
                ? SMALL_DIGITS
                : Math.max(1, Math.min(SMALL_DIGITS, ShownNumber.FIT_DIGITS + 1 - depth.scale()));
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
        sheet.line("depth", depth + " of the way from the boundary of " + Wording.body(admissible) + " to its centre");
    }

    private void scaling(Sheet sheet, ShownScaling scaling) {
        Real scale = scaling.factor();
        BigDecimal change = new BigDecimal(Decimals.round(scale.subtract(Real.ONE), 3));
        int digits = Math.min(Decimals.MAX_DIGITS, Math.max(precision.brief(), change.scale() + 1));
        String density = readable(Decimals.down(scaling.density(), precision.brief()));
        sheet.say("scaled", "by " + compact(Decimals.up(scale, digits)) + " it just packs, with density " + density);
        Real gap = scaling.gap();
        if (gap == null) return;
        sheet.line(
                "",
                gap.isZero()
                        ? "which is the optimum"
                        : "which is within " + compact(Decimals.up(gap, 2)) + " of the optimum");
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
