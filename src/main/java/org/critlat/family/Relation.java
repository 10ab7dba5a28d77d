package org.critlat.family;

import org.critlat.algebra.Bivariate;
import org.jspecify.annotations.Nullable;

/**
 * What stays the same along a piece.
 *
 * @param relation between the parameter and the density; absent if it is not known, or there is no body
 * @param branch which root the density is, if the relation is quadratic in it
 * @param contacts 0 if they are not known
 * @param trouble why there is no relation
 */
record Relation(
        @Nullable Bivariate relation,
        int branch,
        int contacts,
        @Nullable String trouble) {
    static final Relation NO_BODY = new Relation(null, 0, 0, null);

    static Relation unknown(int contacts, String trouble) {
        return new Relation(null, 0, contacts, trouble);
    }
}
