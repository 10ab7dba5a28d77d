package org.critlat.family;

import org.critlat.algebra.Bivariate;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.engine.Solution;
import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in the parameter and the density that vanishes along one piece, with what else is constant there. Two
 * members lie on one piece if their relations are equal.
 *
 * @param polynomial absent if it is not known, or there is no body
 * @param branch which root the density is, if the polynomial is quadratic in it
 * @param contacts 0 if they are not known
 * @param trouble why there is no polynomial
 */
record Relation(
        @Nullable Bivariate polynomial,
        int branch,
        int contacts,
        @Nullable String trouble) {
    static final Relation NO_BODY = new Relation(null, 0, 0, null);

    static final Relation PENDING = unknown(0, "the relation was not reached");

    static Relation unknown(int contacts, String trouble) {
        return new Relation(null, 0, contacts, trouble);
    }

    /** Whether the exact result at a value lies on this piece. */
    boolean fits(Real at, Solution solution) {
        return polynomial != null
                && contacts == solution.contacts().size()
                && polynomial.holds(at, solution.density())
                && branch == SolvedRelation.branch(polynomial, at, solution.density());
    }
}
