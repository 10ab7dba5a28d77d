package org.critlat.report;

import java.util.function.Function;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Superellipsoid;

/** The inequality of a curved body. */
public final class Equation {
    private Equation() {}

    public static String plain(Superellipsoid body) {
        return of(body, e -> e.isInteger() ? "^" + e : "^(" + e + ")", "<=");
    }

    /** In a notation given by how it writes an exponent, and "at most". */
    public static String of(Superellipsoid body, Function<Real, String> raised, String atMost) {
        Function<Real, String> power = e -> e.equals(Real.ONE) ? "" : raised.apply(e);
        String disc = "|x|" + power.apply(body.p()) + " + |y|" + power.apply(body.p());
        String first = body.p().equals(body.q())
                ? disc
                : "(" + disc + ")" + power.apply(body.q().divide(body.p()));
        return first + " + |z|" + power.apply(body.q()) + " " + atMost + " 1";
    }
}
