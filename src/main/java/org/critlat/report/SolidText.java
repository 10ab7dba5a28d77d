package org.critlat.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.critlat.kernel.shape.Superellipsoid;
import org.jspecify.annotations.Nullable;

/** A solid in one line: the counts of a polytope's faces, or the inequality of a curved body. */
public final class SolidText {
    private SolidText() {}

    public static String of(Solid solid) {
        return solid instanceof Superellipsoid body
                ? inequality(body, e -> e.isInteger() ? "^" + e : "^(" + e + ")", "<=")
                : counts((Polyhedron) solid, "%d");
    }

    /** The value of the JSON key "exponents", which a polytope lacks. */
    public static @Nullable List<String> exponents(Solid solid) {
        return solid instanceof Superellipsoid body
                ? List.of(body.p().toString(), body.q().toString())
                : null;
    }

    /** With each count in the given format, such as "%d". */
    public static String counts(Polyhedron p, String number) {
        String format = "# vertices, # edges, # facets".replace("#", number);
        return String.format(
                Locale.ROOT,
                format,
                p.vertices().size(),
                p.edgeCount(),
                p.facets().size());
    }

    /** In a notation given by how it writes an exponent, and "at most". */
    public static String inequality(Superellipsoid body, Function<Real, String> raised, String atMost) {
        Function<Real, String> power = e -> e.equals(Real.ONE) ? "" : raised.apply(e);
        String disc = "|x|" + power.apply(body.p()) + " + |y|" + power.apply(body.p());
        String first = body.p().equals(body.q())
                ? disc
                : "(" + disc + ")" + power.apply(body.q().divide(body.p()));
        return first + " + |z|" + power.apply(body.q()) + " " + atMost + " 1";
    }
}
