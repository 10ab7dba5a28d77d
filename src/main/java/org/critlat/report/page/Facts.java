package org.critlat.report.page;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Expr;
import org.critlat.engine.Hint;
import org.critlat.engine.Ruling;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.verify.Coverage;
import org.critlat.report.Equation;

/**
 * What a page says of a result, as HTML. It claims no more than the status or verdict does.
 *
 * @param badge the status or verdict in a few words
 * @param brief the density in one short line
 */
record Facts(Tone tone, String badge, String hints, String brief, String density, String basis, String proved) {
    /** The colour of the badge. */
    enum Tone {
        PROVED,
        UNPROVED,
        REFUTED
    }

    private static final int DIGITS = 15;
    private static final int BRIEF_DIGITS = 9;
    private static final int NUMERIC_DIGITS = 10;
    private static final int LONGEST_BRIEF_FORM = 28;
    private static final String DELTA = Typeset.math("<mi>δ</mi>") + "&nbsp;";
    private static final String LEMMAS = "Minkowski’s lemmas (2.2 and 2.3 in Betke and Henk)";
    private static final String PACKS = "No two translates by this lattice overlap. ";

    static Facts of(Solution s) {
        String shortfall =
                s.shortfall() == null ? "" : note("Why no more is proved: " + Html.escape(s.shortfall()) + ".");
        String proof = coverage(s) + shortfall;
        return switch (s.status()) {
            case OPTIMAL -> exact(s, Tone.PROVED, "Proved densest", densest(s.density(), s) + proof);
            case PACKING ->
                exact(
                        s,
                        Tone.UNPROVED,
                        "Not proved densest",
                        paragraph(PACKS + "That and the density are exact. That no lattice is denser is <strong>not"
                                        + " proved</strong>: only a floating-point search suggests it.")
                                + proof);
            case BOUNDED -> bounded(s, proof);
            case NUMERIC -> {
                String value = DELTA + "≈ " + Typeset.decimal(s.density(), NUMERIC_DIGITS);
                yield new Facts(
                        Tone.UNPROVED,
                        "Numeric, not proved",
                        "",
                        value,
                        headline(value),
                        Typeset.decimalBasis(s.basis()),
                        paragraph("<strong>Nothing is proved.</strong> The lattice and its density come from a"
                                        + " floating-point search.")
                                + shortfall);
            }
        };
    }

    static Facts of(Ruling j) {
        if (!j.claim().oriented() && j.verdict() != Ruling.Finding.NEAR_CRITICAL) return cell(j);
        return switch (j.verdict()) {
            case CRITICAL -> claimed(j, Tone.PROVED, "Critical", densest(j.fit().density(), j.optimum()));
            case NEAR_CRITICAL ->
                claimed(
                        j,
                        Tone.PROVED,
                        "Near-critical",
                        paragraph("Scaled within the tolerance, the lattice packs at a density that is proved to be"
                                        + " within it of the optimum.")
                                + paragraph("As it stands it " + (j.fit().packs() ? "packs" : "does not pack")
                                        + ". Scaled until it just packs, it has " + scaled(j)));
            case NOT_CRITICAL ->
                claimed(
                        j,
                        Tone.REFUTED,
                        "Not critical",
                        paragraph(PACKS + "But a denser lattice packing exists. Both facts are proved.") + slack(j));
            case UNDECIDED ->
                claimed(
                        j,
                        Tone.UNPROVED,
                        "Undecided",
                        paragraph(PACKS + "That is proved. Whether a denser lattice packing exists is <strong>not"
                                        + " decided</strong>.")
                                + slack(j));
            case OVERLAP ->
                claimed(
                        j,
                        Tone.REFUTED,
                        "Overlap: not a packing",
                        paragraph("The lattice vector with coordinates "
                                        + Scene.label(j.fit().shortest())
                                        + " lies inside " + Captions.DIFFERENCE + ", so the body and its"
                                        + " translate by that vector share interior points. This is exact.")
                                + paragraph("Its depth is "
                                        + Typeset.decimal(
                                                Real.ONE.subtract(j.fit().gauge()), 4)
                                        + ", where the boundary has 0 and the origin 1. Enlarged until it just packs,"
                                        + " the lattice has " + scaled(j)));
        };
    }

    static String shape(Solid solid) {
        if (solid instanceof Superellipsoid body) return Equation.of(body, e -> "<sup>" + e + "</sup>", "≤");
        Polyhedron p = (Polyhedron) solid;
        return count(p.vertices().size()) + " vertices, " + count(p.edgeCount()) + " edges, "
                + count(p.facets().size()) + " facets";
    }

    private static Facts exact(Solution s, Tone tone, String badge, String proved) {
        return exact(s.density(), tone, badge, "", "", Typeset.exactBasis(s.basis()), proved);
    }

    /** What holds of cell parameters in every orientation. */
    private static Facts cell(Ruling j) {
        String why = "Cell parameters give no orientation. ";
        return switch (j.verdict()) {
            case OVERLAP ->
                claimed(
                        j,
                        Tone.REFUTED,
                        "Overlap: not a packing",
                        paragraph(why + "In every one, the cell is too small to pack: no lattice is so dense."));
            case NOT_CRITICAL ->
                claimed(
                        j,
                        Tone.REFUTED,
                        "Not critical",
                        paragraph(why + "In every one, the cell is too large to be critical: a denser lattice packs."));
            default ->
                claimed(j, Tone.UNPROVED, "Undecided", paragraph(why + "The volume of the cell does not settle it."));
        };
    }

    private static Facts claimed(Ruling j, Tone tone, String badge, String proved) {
        String remark = j.fit().packs() ? "" : note("Volume over determinant: not the density of a packing.");
        String hints = Hint.sentences(j.hints()).stream()
                .map(hint -> "<p class=\"hint\"><strong>Hint:</strong> " + Html.escape(hint) + ".</p>")
                .collect(Collectors.joining());
        Real density = j.fit().density();
        Mat basis = j.claim().basis();
        if (j.isExact()) return exact(density, tone, badge, hints, remark, Typeset.exactBasis(basis), proved);
        String value = DELTA + "≈ " + Typeset.decimal(density, DIGITS);
        String rows = j.claim().oriented() ? Typeset.exactBasis(basis) : Typeset.decimalBasis(basis);
        return new Facts(tone, badge, hints, value, headline(value) + remark, rows, proved);
    }

    private static Facts exact(
            Real density, Tone tone, String badge, String hints, String remark, String basis, String proved) {
        Expr form = ClosedForms.of(density);
        boolean isSmallInteger = form instanceof Expr.Whole && form.plain().length() <= BRIEF_DIGITS;
        String brief = !isSmallInteger && form.plain().length() <= LONGEST_BRIEF_FORM
                ? DELTA + "= " + Typeset.math(form.mathml()) + " " + Typeset.equalsDecimal(density, 6)
                : DELTA + Typeset.equalsDecimal(density, BRIEF_DIGITS);
        String full = headline(DELTA + Typeset.equalsDecimal(density, DIGITS))
                + (isSmallInteger ? "" : Typeset.closedForm("<mi>δ</mi>", form))
                + (form instanceof Expr.RootOf root ? rootRemark(root) : "");
        return new Facts(tone, badge, hints, brief, full + remark, basis, proved);
    }

    private static String rootRemark(Expr.RootOf root) {
        return note("A root of its minimal polynomial, of degree "
                + (root.coefficients().size() - 1) + ".");
    }

    private static String densest(Real density, Solution proof) {
        if (density.equals(Real.ONE)) {
            return paragraph(PACKS + "They fill space, so no packing is denser. The checker has accepted a certificate"
                    + " of this.");
        }
        return paragraph(PACKS + "No lattice packs this polytope more densely. The checker has accepted a certificate"
                + " of both facts, taking " + trusted(proof)
                + " on trust. Nothing is claimed of packings without a lattice.");
    }

    private static Facts bounded(Solution s, String proof) {
        Real upper = Objects.requireNonNull(s.upper());
        boolean isTrivial = upper.equals(Real.ONE);
        boolean fallsShort = isTrivial && s.shortfall() != null;
        String above = isTrivial
                ? "The upper bound is the trivial one."
                : "No lattice packing exceeds the upper bound, taking " + trusted(s) + " on trust.";
        return new Facts(
                fallsShort ? Tone.UNPROVED : Tone.PROVED,
                fallsShort ? "Lower bound only" : "Proved bounds",
                "",
                between(s.density(), upper, 7),
                headline("<span class=\"bounds\">" + between(s.density(), upper, NUMERIC_DIGITS) + "</span>")
                        + note("Bounds on the greatest density of a lattice packing."),
                Typeset.exactBasis(s.basis()),
                paragraph(PACKS + "Its density gives the lower bound; it need not be the densest. " + above
                                + (s.isCurved() ? "" : " This holds for the coordinates exactly as given."))
                        + proof);
    }

    /** A bound below 1 that needed no selections of facets comes from the volume alone. */
    private static String trusted(Solution s) {
        return s.coverage() == null ? "Minkowski’s first theorem" : LEMMAS;
    }

    private static String between(Real lower, Real upper, int digits) {
        return Typeset.down(lower, digits) + " ≤&nbsp;" + DELTA + "≤&nbsp;" + Typeset.up(upper, digits);
    }

    private static String slack(Ruling j) {
        if (!j.contacts().isEmpty()) return "";
        return paragraph("No translates touch. Shrunk until some do, the lattice has " + scaled(j));
    }

    private static String scaled(Ruling j) {
        return "density&nbsp;" + Typeset.equalsDecimal(j.fit().scaledDensity(), NUMERIC_DIGITS) + ".";
    }

    private static String coverage(Solution s) {
        Coverage c = s.coverage();
        if (c == null) return "";
        String inner =
                "The proof is on a polytope of " + count(s.difference().facets().size()) + " facets inside "
                        + Captions.DIFFERENCE + ", which is not the one drawn. ";
        return note((s.whole() ? "" : inner) + "Selections of facets in the proof, up to symmetry: " + count(c.cells())
                + ".");
    }

    private static String count(long n) {
        return String.format(Locale.ROOT, "%,d", n);
    }

    private static String headline(String html) {
        return "<p class=\"headline\">" + html + "</p>";
    }

    private static String paragraph(String html) {
        return "<p>" + html + "</p>";
    }

    private static String note(String html) {
        return "<p class=\"note\">" + html + "</p>";
    }
}
