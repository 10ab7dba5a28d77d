package org.critlat.report.text;

import org.critlat.algebra.Decimals;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.verify.Coverage;
import org.critlat.kernel.verify.Verified;
import org.critlat.report.JsonObject;
import org.critlat.report.Precision;
import org.critlat.report.Printable;
import org.jspecify.annotations.Nullable;

/** What {@code verify} says of one certificate. */
public final class VerifiedReport {
    private static final int LONGEST_LABEL = 200;

    private VerifiedReport() {}

    /** The label is the certificate's name for itself. */
    public static JsonObject facts(String file, String label, Verified verified, Precision precision) {
        return new JsonObject()
                .with("name", label.isEmpty() ? file : shortened(label))
                .with("status", JsonObject.word(verified.claim()))
                .with("density", precision.density(verified.density(), upper(verified)))
                .with("contacts", verified.contacts())
                .with("lemmas", verified.lemmas())
                .with("file", file);
    }

    public static String text(String file, String label, Verified verified, Precision precision) {
        Sheet sheet = new Sheet(file, JsonObject.word(verified.claim()), meaning(verified.claim()), precision);
        if (!label.isEmpty()) sheet.say("name", Printable.of(shortened(label)) + " (a label, not checked)");
        if (verified.solid() instanceof Polyhedron p) sheet.polytope(p);
        if (verified.solid() instanceof Superellipsoid s) {
            sheet.line("body", "(|x|^p + |y|^p)^(q/p) + |z|^q <= 1, with p = " + s.p() + " and q = " + s.q());
        }
        sheet.line("volume", Precision.compact(Decimals.round(verified.volume().lo(), precision.brief())));
        sheet.density("density", verified.density(), upper(verified));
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

    private static @Nullable Real upper(Verified verified) {
        return verified.claim() == Claim.BOUNDED ? verified.upper() : null;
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
