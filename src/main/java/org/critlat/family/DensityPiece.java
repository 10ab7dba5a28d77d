package org.critlat.family;

import java.util.SortedMap;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the density along a parameter.
 *
 * @param relation between the parameter and the density; absent if it is out of reach, or there is no body
 * @param formula where the relation has degree 1 or 2 in the density
 * @param contacts 0 if they are not known
 * @param proofs by the parameter's value; each has a checked certificate that the relation gives the optimum there
 * @param message what is missing, or why there is no body
 */
public record DensityPiece(
        End from,
        End to,
        Standing status,
        @Nullable Bivariate relation,
        @Nullable SolvedRelation formula,
        int contacts,
        SortedMap<Real, Solution> proofs,
        @Nullable String message) {

    /** The density's name in a relation. */
    public static final String DENSITY = "d";

    /** What no certificate shows. */
    public static final String CAVEAT = "Each piece is proved optimal only at the values listed. Between them, and for"
            + " the list of pieces being complete, optimality rests on the floating-point search.";

    /** How much is known of a piece. */
    public enum Standing {
        /** Exact ends and relation, and proofs at three values or more. */
        SAMPLED,
        /** A limit was reached before all of that was found. */
        INCOMPLETE,
        /** The body is flat, empty or unbounded. */
        ERROR
    }
}
