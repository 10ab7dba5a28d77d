package org.critlat.report;

import java.util.Locale;
import org.critlat.engine.Solution;
import org.critlat.family.DensityPiece;
import org.critlat.judge.Ruling;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.verify.Verified;
import org.jspecify.annotations.Nullable;

/**
 * The words for a status or a verdict, in every format. None claims more than is proved.
 *
 * @param word as in JSON and in tables
 * @param badge a few words for a page
 * @param meaning a clause for a headline. That of a verdict is also the "message" in JSON
 * @param statement whole sentences for a document
 */
public record Wording(String word, Tone tone, String badge, String meaning, String statement) {
    /** The colour of the badge. */
    public enum Tone {
        PROVED,
        UNPROVED,
        REFUTED
    }

    /** Ends a remark that stands for something too long. */
    public static final String SEE_FULL = "; --full shows it";

    private static final String PACKS = "No two translates by the lattice overlap, and its density ";

    private static final Wording OPTIMAL = new Wording(
            "optimal",
            Tone.PROVED,
            "Proved densest",
            "proved: no lattice packing is denser",
            PACKS + "is exact. No lattice packing is denser; this is proved.");

    private static final Wording PACKING = new Wording(
            "packing",
            Tone.UNPROVED,
            "Not proved densest",
            "the lattice packs, but is not proved densest",
            PACKS + "is exact. That no lattice is denser is not proved: only a floating-point search suggests it.");

    private static final Wording BOUNDED = new Wording(
            "bounded",
            Tone.PROVED,
            "Proved bounds",
            "proved: the greatest density lies between the bounds",
            "The greatest density of a lattice packing is proved to lie between the bounds. " + PACKS
                    + "gives the lower one; it need not be the densest.");

    /** Bounds that a limit has left at the trivial upper one. */
    public static final Wording LOWER_BOUND_ONLY =
            new Wording(BOUNDED.word, Tone.UNPROVED, "Lower bound only", BOUNDED.meaning, BOUNDED.statement);

    private static final Wording NUMERIC = new Wording(
            "numeric",
            Tone.UNPROVED,
            "Numeric, not proved",
            "floating point only: nothing is proved",
            "Nothing is proved. The lattice and its density come from a floating-point search.");

    public static Wording of(Solution.Grade status) {
        return switch (status) {
            case OPTIMAL -> OPTIMAL;
            case PACKING -> PACKING;
            case BOUNDED -> BOUNDED;
            case NUMERIC -> NUMERIC;
        };
    }

    /** As for its status, but bounds that a limit has left at the trivial upper one get a badge of their own. */
    public static Wording of(Solution solution) {
        boolean fellShort = solution.status() == Solution.Grade.BOUNDED
                && solution.shortfall() != null
                && solution.ceiling().equals(Real.ONE);
        return fellShort ? LOWER_BOUND_ONLY : of(solution.status());
    }

    /** As for its status, but the headline of an optimum also says that the certificate's lattice packs. */
    public static Wording of(Verified verified) {
        Wording w = of(Solution.Grade.of(verified.claim()));
        String both = "proved: the lattice packs the polytope, and no lattice packing is denser";
        return verified.claim() == Claim.OPTIMAL ? new Wording(w.word, w.tone, w.badge, both, w.statement) : w;
    }

    /** For a verdict. A lattice that was given the classical way, at half the size, is called admissible. */
    public static Wording of(Ruling ruling, boolean admissible) {
        String packs = "the lattice " + (admissible ? "is admissible" : "packs");
        String near = "scaled within the tolerance, " + packs + " at a density within it of the optimum";
        String always = "in every orientation: the cell is too ";
        boolean oriented = ruling.claim().oriented();
        String word = word(ruling.verdict());
        return switch (ruling.verdict()) {
            case CRITICAL ->
                new Wording(word, Tone.PROVED, "Critical", packs + ", and none is denser", OPTIMAL.statement);
            case NEAR_CRITICAL ->
                verdict(word, Tone.PROVED, "Near-critical", oriented ? near : "suitably turned and " + near);
            case NOT_CRITICAL ->
                verdict(
                        word,
                        Tone.REFUTED,
                        "Not critical",
                        oriented ? packs + ", but another is denser" : always + "large to be critical");
            case OVERLAP ->
                verdict(
                        word,
                        Tone.REFUTED,
                        "Overlap: not a packing",
                        oriented
                                ? "a lattice vector lies inside " + body(admissible)
                                : always + "small to " + (admissible ? "be admissible" : "pack"));
            case UNDECIDED ->
                verdict(
                        word,
                        Tone.UNPROVED,
                        "Undecided",
                        oriented
                                ? packs + ", but is not proved densest"
                                : "cell parameters give no orientation, and the cell's volume does not settle it");
        };
    }

    /** The body that no lattice vector may enter. */
    public static String body(boolean admissible) {
        return admissible ? "P" : "P - P";
    }

    /** A sentence on what the proof of an upper bound takes on trust; empty if there is no such proof. */
    public static String trust(Solution solution) {
        if (solution.status() != Solution.Grade.OPTIMAL && solution.status() != Solution.Grade.BOUNDED) return "";
        if (solution.ceiling().equals(Real.ONE))
            return "The upper bound needs no lemma, since no packing has a density above 1.";
        return solution.coverage() != null
                ? "The proof uses Minkowski's Lemmas 2.2 and 2.3, as Betke and Henk number them. Those take on trust his"
                        + " first theorem, and that a critical lattice exists."
                : "The proof takes Minkowski's first theorem on trust: an admissible lattice's determinant is at least an"
                        + " eighth of the body's volume.";
    }

    /** What the certificates of a formula do not show, given whether it has any. */
    public static String caveat(boolean hasProofs) {
        return hasProofs
                ? "Each piece is proved optimal only at the values listed. Between them, and for the list of pieces being complete, optimality rests on the floating-point search."
                : "Nothing is proved. That these densities are the greatest, and that the list of pieces is complete, rests on the floating-point search.";
    }

    /** Such as "the greatest real root", for a {@link DensityPiece#rootIndex}. */
    public static String root(@Nullable Integer index) {
        if (index == null) return "a root";
        int place = index < 0 ? -index : index + 1;
        String ordinal = place == 1 ? "" : place + (place == 2 ? "nd " : place == 3 ? "rd " : "th ");
        return "the " + ordinal + (index < 0 ? "greatest" : "least") + " real root";
    }

    /** A sentence on why no more is proved. The reason is in the format's own notation. */
    public static String shortfall(String reason) {
        return "This is less than was asked for: " + reason + ".";
    }

    /** NOT_CRITICAL as not-critical. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Such as "1 piece" or "3 pieces". */
    public static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static Wording verdict(String word, Tone tone, String badge, String meaning) {
        return new Wording(
                word, tone, badge, meaning, Character.toUpperCase(meaning.charAt(0)) + meaning.substring(1) + ".");
    }
}
