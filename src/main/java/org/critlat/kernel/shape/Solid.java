package org.critlat.kernel.shape;

import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Real;

/** A convex body K. A lattice packs it exactly when none of its nonzero points is inside D = K - K. */
public sealed interface Solid permits Polyhedron, Superellipsoid {
    /** Encloses the volume; for a polytope both ends are equal. */
    Bracket volumeBounds();

    /** At least the greatest value of a . x on D, and for a polytope exactly that. */
    Real width(Vec a);
}
