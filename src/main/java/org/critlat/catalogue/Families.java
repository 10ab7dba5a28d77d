package org.critlat.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.critlat.expression.Arithmetic;
import org.critlat.expression.InputException;
import org.critlat.format.Draft;
import org.critlat.format.Line;
import org.critlat.format.PlainFormat;
import org.critlat.format.Text;
import org.critlat.kernel.number.Polynomial;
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

    private Families() {}

    static void build(String family, String parameter, Draft draft) {
        switch (family) {
            case "prism" -> prism(sides(parameter), draft);
            case "antiprism" -> antiprism(sides(parameter), draft);
            default -> whitworth(draft.scope().value(parameter), draft);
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

    /** 2 cos 2π/n, as a root of sin(nα/2), written in t = 2 cos α after division by sin α or, for odd n, sin(α/2). */
    private static Real twiceCosine(int n, Arithmetic arithmetic) {
        Polynomial previous = Polynomial.of(Real.of(-(n % 2)));
        Polynomial last = Polynomial.of(Real.ONE);
        for (int k = 2 - n % 2; k < n; k += 2) {
            Polynomial next = last.multiply(Polynomial.X).add(previous.multiply(Real.of(-1)));
            previous = last;
            last = next;
        }
        return arithmetic.root(last, Real.exactly(2 * StrictMath.cos(2 * Math.PI / n)));
    }

    private static void whitworth(Real lambda, Draft draft) {
        if (lambda.signum() <= 0) throw new InputException("LAMBDA must be positive");
        draft.scope().define("lambda", lambda);
        PlainFormat.read(Text.lines("|x|, |y|, |z| <= 1\n|x + y + z| <= lambda"), draft);
    }
}
