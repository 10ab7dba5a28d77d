package org.critlat.report;

import java.util.Locale;
import java.util.Objects;
import org.critlat.algebra.ClosedForms;
import org.critlat.algebra.Expr;
import org.critlat.engine.Judgement;
import org.critlat.engine.Solution;
import org.critlat.geometry.Polytope;
import org.critlat.number.Real;
import org.critlat.verify.Coverage;

/**
 * What a page says of a result, as HTML. It claims no more than the status or verdict does.
 *
 * @param badge the status or verdict in a few words
 * @param brief the density in one short line
 */
record Facts(Tone tone, String badge, String brief, String density, String basis, String proved) {
    /** The colour of the badge. */
    enum Tone {
        PROVED,
        OPEN,
        REFUTED
    }

    private static final int DIGITS = 15;
    private static final int BRIEF_DIGITS = 9;
    private static final int NUMERIC_DIGITS = 10;
    private static final int LONGEST_BRIEF_FORM = 28;
    private static final String DELTA = "<i>δ</i> ";
    private static final String PACKS = "No two translates by this lattice overlap. ";

    static Facts of(Solution s) {
        String shortfall = s.shortfall() == null ? "" : note("Why no more is proved: " + Html.escape(s.shortfall()));
        String proof = coverage(s) + shortfall;
        return switch (s.status()) {
            case OPTIMAL ->
                exact(
                        s,
                        Tone.PROVED,
                        "Proved densest",
                        paragraph(PACKS + "No lattice packs this polytope more densely. The checker has accepted a"
                                        + " certificate of both facts, which rests on Minkowski’s conditions for a"
                                        + " critical lattice. Nothing is claimed of packings without a lattice.")
                                + proof);
            case PACKING ->
                exact(
                        s,
                        Tone.OPEN,
                        "A packing, not proved densest",
                        paragraph(PACKS + "That and the density are exact. The floating-point search found no denser"
                                        + " lattice, but it is <strong>not proved</strong> that there is none.")
                                + proof);
            case BOUNDED -> bounded(s, proof);
            case NUMERIC -> {
                String value = DELTA + "≈ " + Typeset.decimal(s.density(), NUMERIC_DIGITS);
                yield new Facts(
                        Tone.OPEN,
                        "Numeric, not proved",
                        value,
                        headline(value),
                        Typeset.decimalBasis(s.basis()),
                        paragraph("<strong>Nothing is proved.</strong> The lattice and its density come from a"
                                        + " floating-point search.")
                                + shortfall);
            }
        };
    }

    static Facts of(Judgement j) {
        return switch (j.verdict()) {
            case CRITICAL ->
                claimed(
                        j,
                        Tone.PROVED,
                        "Critical",
                        paragraph(PACKS + "No lattice packs this polytope more densely. Both facts are proved, the"
                                + " second from Minkowski’s conditions for a critical lattice."));
            case NOT_CRITICAL ->
                claimed(
                        j,
                        Tone.REFUTED,
                        "Not critical",
                        paragraph(PACKS + "But a denser lattice packing exists. Both facts are proved.") + slack(j));
            case UNDECIDED ->
                claimed(
                        j,
                        Tone.OPEN,
                        "Undecided",
                        paragraph(PACKS + "That is proved. Whether a denser lattice packing exists is <strong>not"
                                        + " decided</strong>.")
                                + slack(j));
            case OVERLAP ->
                claimed(
                        j,
                        Tone.REFUTED,
                        "Overlap: not a packing",
                        paragraph("The lattice vector with coordinates " + Scene.label(j.shortest())
                                        + " lies inside <i>P</i>&nbsp;−&nbsp;<i>P</i>, so the polytope and its"
                                        + " translate by that vector share interior points. This is exact.")
                                + paragraph("The vector falls short of the boundary by a fraction "
                                        + Typeset.decimal(Real.ONE.subtract(j.gauge()), 4)
                                        + " of the way there. Enlarged until it just packs, the lattice has "
                                        + scaled(j)));
        };
    }

    static String shape(Polytope p) {
        return count(p.vertices().size()) + " vertices, " + count(p.edgeCount()) + " edges, "
                + count(p.facets().size()) + " facets";
    }

    private static Facts exact(Solution s, Tone tone, String badge, String proved) {
        return exact(s.density(), tone, badge, "", Typeset.exactBasis(s.basis()), proved);
    }

    private static Facts claimed(Judgement j, Tone tone, String badge, String proved) {
        String remark = j.verdict() == Judgement.Verdict.OVERLAP
                ? note("Volume over determinant: not the density of a packing.")
                : "";
        return exact(j.density(), tone, badge, remark, Typeset.exactBasis(j.basis()), proved);
    }

    private static Facts exact(Real density, Tone tone, String badge, String remark, String basis, String proved) {
        Expr form = ClosedForms.of(density);
        boolean isWhole = form instanceof Expr.Whole;
        String brief = !isWhole && form.plain().length() <= LONGEST_BRIEF_FORM
                ? DELTA + "= " + Typeset.math(form.mathml()) + " " + Typeset.equalsDecimal(density, 6)
                : DELTA + Typeset.equalsDecimal(density, BRIEF_DIGITS);
        String full = headline(DELTA + Typeset.equalsDecimal(density, DIGITS))
                + (isWhole ? "" : Typeset.closedForm("<mi>δ</mi>", form))
                + (form instanceof Expr.RootOf root ? rootRemark(root) : "");
        return new Facts(tone, badge, brief, full + remark, basis, proved);
    }

    private static String rootRemark(Expr.RootOf root) {
        return note("The real root nearest that decimal of its minimal polynomial, of degree "
                + (root.coefficients().size() - 1) + ".");
    }

    private static Facts bounded(Solution s, String proof) {
        Real upper = Objects.requireNonNull(s.upper());
        return new Facts(
                Tone.PROVED,
                "Proved bounds",
                between(s.density(), upper, 7),
                headline(between(s.density(), upper, 12)),
                Typeset.exactBasis(s.basis()),
                paragraph(PACKS + "Its density is at least the lower bound, and no lattice packing exceeds the upper"
                                + " one. Both hold for the coordinates exactly as given; the upper bound rests on"
                                + " Minkowski’s conditions. This lattice need not be the densest.")
                        + proof);
    }

    private static String between(Real lower, Real upper, int digits) {
        return Typeset.down(lower, digits) + " ≤&nbsp;<i>δ</i>&nbsp;≤&nbsp;" + Typeset.up(upper, digits);
    }

    private static String slack(Judgement j) {
        if (!j.contacts().isEmpty()) return "";
        return paragraph("No translates touch. Shrunk until some do, the lattice has " + scaled(j));
    }

    private static String scaled(Judgement j) {
        return DELTA + Typeset.equalsDecimal(j.scaledDensity(), NUMERIC_DIGITS) + ".";
    }

    private static String coverage(Solution s) {
        Coverage c = s.coverage();
        if (c == null) return "";
        return note("The proof in figures. Symmetries used: " + c.symmetries() + ". Selections of facets: "
                + count(c.cells()) + ". Of these, examined face by face: " + count(c.tightCells()) + ".");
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
