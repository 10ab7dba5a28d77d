package org.critlat.report.text;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;

import java.math.RoundingMode;
import java.util.List;
import org.critlat.engine.IrreducibleFields;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Digits;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.verify.Coverage;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;

/**
 * What {@code verify} says of one certificate. The decimal of an exact density, and all bounds, come from the kernel
 * alone. A closed form is added where it is within reach.
 */
public final class VerifiedReport {
    private static final int LONGEST_LABEL = 200;
    private static final int SPARE_DIGITS = 20;

    private VerifiedReport() {}

    /** The label is the certificate's name for itself. */
    public static JsonObject facts(String file, String label, Verified verified, Precision precision, Job job) {
        return new JsonObject()
                .with("name", label.isEmpty() ? file : shortened(label))
                .with("status", JsonObject.word(verified.claim()))
                .with("density", density(verified, precision, job))
                .with("contacts", verified.contacts())
                .with("lemmas", verified.lemmas())
                .with("file", file);
    }

    public static String text(String file, String label, Verified verified, Precision precision, Job job) {
        Sheet sheet = new Sheet(file, JsonObject.word(verified.claim()), meaning(verified.claim()), precision);
        if (!label.isEmpty()) sheet.say("name", Printable.of(shortened(label)) + " (a label, not checked)");
        sheet.solid(verified.solid());
        sheet.line("volume", Precision.compact(digits(verified.volume().lo(), precision.brief(), HALF_UP)));
        density(sheet, verified, precision, job);
        sheet.line("contacts", Integer.toString(verified.contacts()));
        Coverage coverage = verified.coverage();
        if (coverage != null)
            sheet.line("proof", coverage.cells() + (coverage.cells() == 1 ? " case" : " cases") + " checked");
        if (verified.lemmas().isEmpty()) sheet.line("rests on", "no lemma");
        for (int i = 0; i < verified.lemmas().size(); i++)
            sheet.say(i == 0 ? "rests on" : "", verified.lemmas().get(i));
        return sheet.toString();
    }

    public static String rejection(String file, String reason) {
        return new Sheet(file, "rejected", reason, Precision.DEFAULT).toString();
    }

    private static JsonObject density(Verified v, Precision precision, Job job) {
        if (v.claim() == Claim.BOUNDED) {
            List<String> bounds = enclosure(v.density(), v.upper(), precision.brief());
            return new JsonObject()
                    .with("decimal", estimate(v, precision))
                    .with("lower", bounds.get(0))
                    .with("upper", bounds.get(1));
        }
        return IrreducibleFields.closed(v.density(), job, x -> precision.density(x, null))
                .orElseGet(
                        () -> new JsonObject().with("enclosure", enclosure(v.density(), v.density(), precision.full())))
                .with("decimal", digits(v.density(), precision.full(), HALF_UP));
    }

    private static void density(Sheet sheet, Verified v, Precision precision, Job job) {
        if (v.claim() == Claim.BOUNDED) {
            String bounds = between(enclosure(v.density(), v.upper(), precision.brief()));
            boolean close = Precision.areClose(lower(v, precision), v.upper());
            sheet.lines("density", close ? List.of(estimate(v, precision), bounds) : List.of(bounds));
        } else if (v.density().equals(Real.ONE)) {
            sheet.line("density", "1");
        } else {
            sheet.line("density", Precision.readable(digits(v.density(), precision.full(), HALF_UP)));
            if (IrreducibleFields.closed(v.density(), job, sheet::exactly).isPresent()) return;
            sheet.say(
                    "",
                    between(enclosure(v.density(), v.density(), precision.full())) + "; a closed form is out of reach");
        }
    }

    private static String estimate(Verified v, Precision precision) {
        return precision.estimate(lower(v, precision), v.upper());
    }

    /** A rational, since the density's field may be reducible. */
    private static Real lower(Verified v, Precision precision) {
        return Real.of(Digits.of(v.density(), precision.brief() + SPARE_DIGITS, FLOOR));
    }

    private static List<String> enclosure(Real lower, Real upper, int digits) {
        return List.of(digits(lower, digits, FLOOR), digits(upper, digits, CEILING));
    }

    private static String between(List<String> ends) {
        return "between " + Precision.compact(ends.get(0)) + " and " + Precision.compact(ends.get(1));
    }

    private static String digits(Real x, int digits, RoundingMode mode) {
        return Digits.of(x, digits, mode).toPlainString();
    }

    private static String shortened(String label) {
        return label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "..." : label;
    }

    private static String meaning(Claim claim) {
        return switch (claim) {
            case OPTIMAL -> "proved: the lattice packs the polytope, and no lattice packing is denser";
            case BOUNDED -> "proved: the greatest density of a lattice packing lies between the bounds";
            case PACKING -> "proved: the lattice packs the polytope; not that it is densest";
        };
    }
}
