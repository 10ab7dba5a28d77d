package org.critlat.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.critlat.expression.Arithmetic;
import org.critlat.expression.Brackets;
import org.critlat.expression.InputException;
import org.critlat.format.polytope.Draft;
import org.critlat.format.polytope.PlainFormat;
import org.critlat.format.text.Line;
import org.critlat.format.text.Text;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/**
 * The built-in polytopes that take a parameter.
 *
 * <p>Prisms and antiprisms have edge 2 and the z-axis as their axis. Their towers start with the cosine that generates
 * their affine invariants, and the square roots that only stretch an axis come on top: the solver works in the low field.
 */
final class Families {
    static final int MOST_SIDES = 24;

    // The families 323, 423 and 523 of Chen, Klotsa, Engel, Damasceno and Glotzer, arXiv:1309.2662. Each has planes
    // across the three kinds of axis of a rotation group; those across the twofold axes stay where they are.

    private static final String TETRAHEDRAL = """
            |x|, |y|, |z| <= 1
            |x + y| - z, |x - y| + z <= A
            |x + y| + z, |x - y| - z <= C
            """;

    private static final String OCTAHEDRAL = """
            |x|, |y|, |z| <= A
            |x| + |y|, |y| + |z|, |z| + |x| <= 2
            |x| + |y| + |z| <= C
            """;

    private static final String ICOSAHEDRAL = """
            |x| + |z|/tau, |y| + |x|/tau, |z| + |y|/tau <= A
            |x|, |y|, |z| <= 1
            tau*|x| + |y| + |z|/tau, tau*|y| + |z| + |x|/tau, tau*|z| + |x| + |y|/tau <= 2
            |x| + |y| + |z| <= C/tau
            |x| + tau^2*|z|, |y| + tau^2*|x|, |z| + tau^2*|y| <= C
            """;

    private Families() {}

    static void build(String family, String parameter, Draft draft) {
        switch (family) {
            case "prism" -> prism(sides(parameter), draft);
            case "antiprism" -> antiprism(sides(parameter), draft);
            case "whitworth" -> cut(family, parameter, "|x|, |y|, |z| <= 1\n|x + y + z| <= LAMBDA", draft);
            case "truncated-cubes" -> cut(family, parameter, "|x|, |y|, |z| <= 1\n|x| + |y| + |z| <= S", draft);
            case "323" -> cut(family, parameter, TETRAHEDRAL, draft);
            case "423" -> cut(family, parameter, OCTAHEDRAL, draft);
            default -> cut(family, parameter, ICOSAHEDRAL, draft);
        }
    }

    private static int sides(String parameter) {
        int n = Line.isCount(parameter) && parameter.length() < 9 ? Integer.parseInt(parameter) : 0;
        if (n < 3 || n > MOST_SIDES) throw new InputException("N must be a whole number from 3 to " + MOST_SIDES);
        return n;
    }

    /** With θ = π/n the corners are (cos kθ, sin kθ)/sin θ for odd k. */
    private static void prism(int n, Draft draft) {
        Real t = twiceCosine(n, draft.scope().arithmetic());
        Real two = Real.of(2);
        Real cotangent = draft.scope().arithmetic().nthRoot(two.add(t).divide(two.subtract(t)), 2);
        List<Real> x = recurrence(Real.ONE, Real.ONE, t, n);
        List<Real> y = recurrence(Real.of(-1), Real.ONE, t, n);
        for (int k = 0; k < 2 * n; k++) {
            draft.addPoint(new Vec(x.get(k / 2).multiply(cotangent), y.get(k / 2), Real.of(k % 2 == 0 ? 1 : -1)));
        }
    }

    /** The same corners for every k, by turns above and below. For even n the invariant is cos θ, not cos 2θ. */
    private static void antiprism(int n, Draft draft) {
        Arithmetic arithmetic = draft.scope().arithmetic();
        Real t = twiceCosine(2 * n, arithmetic);
        Real halfCosecant =
                arithmetic.nthRoot(Real.of(4).subtract(t.multiply(t)).inverse(), 2);
        Real height = arithmetic.nthRoot(t.add(Real.ONE).divide(t.add(Real.of(2))), 2);
        List<Real> x = recurrence(Real.of(2), t, t, 2 * n);
        List<Real> y = recurrence(Real.ZERO, Real.ONE, t, 2 * n);
        for (int k = 0; k < 2 * n; k++) {
            draft.addPoint(new Vec(x.get(k).multiply(halfCosecant), y.get(k), k % 2 == 0 ? height : height.negate()));
        }
    }

    /** Sines and cosines of angles that grow by α obey next = 2 cos α · last - previous. */
    private static List<Real> recurrence(Real first, Real second, Real twiceCosine, int length) {
        List<Real> terms = new ArrayList<>(List.of(first, second));
        for (int k = 2; k < length; k++)
            terms.add(twiceCosine.multiply(terms.get(k - 1)).subtract(terms.get(k - 2)));
        return terms;
    }

    private static Real twiceCosine(int n, Arithmetic arithmetic) {
        return arithmetic.circular("cos", Real.of(2, n)).multiply(2);
    }

    /** Reads inequalities whose bounds are the parameters, under the names that the family is listed with. */
    private static void cut(String family, String parameters, String inequalities, Draft draft) {
        List<String> names = Brackets.split(Names.usage(family).substring(family.length() + 1), ",");
        List<Real> bounds =
                values(family, parameters).stream().map(draft.scope()::value).toList();
        for (int k = 0; k < names.size(); k++) {
            if (bounds.get(k).signum() <= 0) {
                String body = bounds.get(k).isZero() ? "flat" : "empty";
                throw new InputException(names.get(k) + " must be positive, or the body is " + body);
            }
            draft.scope().define(names.get(k), bounds.get(k));
        }
        PlainFormat.read(Text.lines(inequalities), draft);
    }

    /** The text of each parameter. */
    static List<String> values(String family, String parameters) {
        String usage = Names.usage(family);
        List<String> values = Brackets.split(parameters, ",");
        if (values.size() != Brackets.split(usage, ",").size() || values.contains("")) {
            throw new InputException("wrong number of parameters; write " + usage);
        }
        return values;
    }
}
