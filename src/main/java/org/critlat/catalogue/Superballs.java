package org.critlat.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.critlat.expression.InputException;
import org.critlat.format.polytope.Draft;
import org.critlat.hull.Hull;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.shape.Vec;
import org.jspecify.annotations.Nullable;

/** The curved built-in bodies, and the polytopes at the ends of their exponents' range. */
final class Superballs {
    private Superballs() {}

    static boolean names(String family) {
        return family.equals("superball") || family.equals("superellipsoid");
    }

    /** For one exponent, or for P and Q. */
    static Solid of(List<String> exponents) {
        Real p = exponent(exponents.get(0));
        Real q = exponent(exponents.get(exponents.size() - 1));
        if ((p == null || p.equals(Real.ONE)) && (q == null || q.equals(Real.ONE)))
            return polytope(p == null, q == null);
        if (p == null || q == null) throw new InputException("an infinite exponent goes only with 1 or with another");
        try {
            return new Superellipsoid(p, q);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** Null for infinity. */
    private static @Nullable Real exponent(String text) {
        return text.matches("(?i)inf|infinity|∞") ? null : new Draft().scope().value(text);
    }

    /** A prism or a bipyramid over a square, which is upright or stands on a corner. */
    private static Solid polytope(boolean upright, boolean prism) {
        List<Vec> points = new ArrayList<>(List.of(Vec.of(0, 0, 1), Vec.of(0, 0, -1)));
        for (int k = 0; k < 27; k++) {
            int x = k / 9 - 1;
            int y = k / 3 % 3 - 1;
            if (upright || x * y == 0) points.add(Vec.of(x, y, prism ? k % 3 - 1 : 0));
        }
        return Hull.of(points);
    }
}
