package org.critlat.family;

import java.util.Objects;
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
 * @param rootIndex which real root of the relation the density is at all the samples, if there is such a one: 0 is the
 *     least and -1 the greatest
 * @param contacts 0 if they are not known
 * @param samples the density, to about ten digits, at each value of the parameter that was solved
 * @param proofs by the parameter's value; each has a checked certificate that the relation gives the optimum there
 * @param message what is missing, or why there is no body
 */
public record DensityPiece(
        End from,
        End to,
        Standing status,
        @Nullable Bivariate relation,
        @Nullable SolvedRelation formula,
        @Nullable Integer rootIndex,
        int contacts,
        SortedMap<Real, Real> samples,
        SortedMap<Real, Solution> proofs,
        @Nullable String message) {
    /** The density's name in a relation. */
    public static final String DENSITY = "d";

    /** How much is known of a piece. */
    public enum Standing {
        /** Exact ends and relation, and proofs at as many values as were asked for. */
        SAMPLED,
        /** A limit was reached before all of that was found. */
        INCOMPLETE,
        /** The body is flat, empty or unbounded. */
        ERROR
    }

    /** Whether another piece has the same ends, contacts and density, whatever is proved of each. */
    public boolean agreesWith(DensityPiece other) {
        return from.equals(other.from)
                && to.equals(other.to)
                && contacts == other.contacts
                && Objects.equals(relation, other.relation)
                && Objects.equals(formula, other.formula)
                && (formula != null || Objects.equals(rootIndex, other.rootIndex));
    }
}
