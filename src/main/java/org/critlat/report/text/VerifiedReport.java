package org.critlat.report.text;

import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.critlat.engine.IrreducibleFields;
import org.critlat.kernel.number.Digits;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.verify.Coverage;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;

/**
 * What {@code verify} says of one certificate. The decimal of an exact density, and all bounds, come from the kernel
 * alone. A closed form is added where it is within reach.
 */
public final class VerifiedReport {
    private static final int LONGEST_LABEL = 200;

    private VerifiedReport() {}

    /** The label is the certificate's name for itself. */
    public static JsonObject facts(String file, String label, Verified verified, Precision precision, Job job) {
        return new JsonObject()
                .with("name", label.isEmpty() ? file : shortened(label))
                .with("status", Wording.of(verified).word())
                .with("density", density(verified, precision, job))
                .with("contacts", verified.contacts())
                .with("lemmas", verified.lemmas())
                .with("file", file);
    }

    public static String text(String file, String label, Verified verified, Precision precision, Job job) {
        Sheet sheet = Sheet.headed(file, Wording.of(verified), precision);
        if (!label.isEmpty()) sheet.say("name", Printable.of(shortened(label)) + " (a label, not checked)");
        sheet.solid(verified.solid());
        BigDecimal volume = Digits.of(verified.volume().lo(), precision.brief(), HALF_UP);
        sheet.line("volume", Precision.compact(volume.toPlainString()));
        ShownNumber density = ShownNumber.density(verified, precision);
        sheet.number("density", density);
        if (density.isExact()
                && !density.value().equals(Real.ONE)
                && closed(density, precision, job, sheet::exactly).isEmpty())
            sheet.say("", density.between() + "; a closed form is out of reach");
        sheet.line("contacts", Integer.toString(verified.contacts()));
        Coverage coverage = verified.coverage();
        if (coverage != null) sheet.line("proof", Wording.counted(coverage.cells(), "case") + " checked");
        if (verified.lemmas().isEmpty()) sheet.line("rests on", "no lemma");
        for (int i = 0; i < verified.lemmas().size(); i++)
            sheet.say(i == 0 ? "rests on" : "", verified.lemmas().get(i));
        return sheet.toString();
    }

    public static String rejection(String file, String reason) {
        return Sheet.headed(file, "rejected", reason, Precision.DEFAULT).toString();
    }

    private static JsonObject density(Verified verified, Precision precision, Job job) {
        ShownNumber density = ShownNumber.density(verified, precision);
        if (!density.isExact()) return density.json();
        return closed(density, precision, job, ShownNumber::json)
                .orElseGet(() -> new JsonObject().with("enclosure", List.of(density.lower(), density.upper())))
                .with("decimal", density.decimal());
    }

    /** What a function makes of the density in a true field; empty if closed forms are out of reach, or not wanted. */
    private static <T> Optional<T> closed(
            ShownNumber density, Precision precision, Job job, Function<ShownNumber, T> form) {
        if (!precision.hasClosedForms()) return Optional.empty();
        return IrreducibleFields.closed(density.value(), job, x -> form.apply(ShownNumber.exact(x, precision)));
    }

    private static String shortened(String label) {
        return label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "..." : label;
    }
}
