package org.critlat.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.critlat.kernel.number.Enclosure;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * A real root of a monic irreducible polynomial that need not lie in any field yet. It is the only root between the
 * rationals lo and hi; if the polynomial is linear, both are the root itself.
 */
public record RealRoot(Polynomial polynomial, Real lo, Real hi) {
    private static final Real HALF = Real.of(1, 2);

    /** All real roots in increasing order, by bisection under Descartes' rule of signs. */
    public static List<RealRoot> all(Polynomial irreducible) {
        int d = irreducible.degree();
        if (d == 1) {
            Real root = irreducible.get(0).negate();
            return List.of(new RealRoot(irreducible, root, root));
        }
        // Fujiwara's bound.
        int exponent = Integer.MIN_VALUE;
        for (int i = 0; i < d; i++) {
            Real c = irreducible.get(i);
            if (!c.isZero()) exponent = Math.max(exponent, Math.floorDiv(log2(c), d - i) + 2);
        }
        Real bound = Real.of(2).pow(exponent);
        return between(irreducible, bound.negate(), bound);
    }

    /**
     * The distinct roots within a rational radius of a rational centre, nearest first, each with its irreducible
     * polynomial over a field that holds the coefficients. A constant has none.
     */
    public static List<RealRoot> near(Polynomial p, Real centre, Real radius, Field field) {
        Real grid = Real.of(2).pow(log2(radius) - 4);
        Real lo = Real.of(centre.subtract(radius).divide(grid).floor()).multiply(grid);
        Real hi = Real.of(centre.add(radius).divide(grid).floor()).add(Real.ONE).multiply(grid);
        Field low = Fields.of(p);
        List<RealRoot> roots = new ArrayList<>();
        for (Polynomial factor : Factors.of(p, low)) {
            if (within(factor, lo, hi).isEmpty()) continue;
            for (Polynomial part : Factors.lift(factor, low, field)) roots.addAll(within(part, lo, hi));
        }
        if (roots.size() > 1) {
            Real width = grid.multiply(Real.of(1, 1L << 30));
            roots.replaceAll(root -> root.narrowed(width));
            roots.sort(Comparator.comparingDouble(
                    root -> Math.abs(root.lo.subtract(centre).doubleValue())));
        }
        return roots;
    }

    /** The roots of a monic irreducible polynomial from one rational to another. */
    static List<RealRoot> within(Polynomial irreducible, Real lo, Real hi) {
        if (irreducible.degree() > 1) return between(irreducible, lo, hi);
        return all(irreducible).stream().filter(root -> root.isWithin(lo, hi)).toList();
    }

    /** The root as a number of the field over which its polynomial is irreducible, or of one new extension. */
    public Real valueOver(Field field) {
        return new Tower(field, Integer.MAX_VALUE).number(this);
    }

    /** The roots between two rationals, in increasing order, of an irreducible polynomial of degree 2 or more. */
    public static List<RealRoot> between(Polynomial irreducible, Real lo, Real hi) {
        // A segment holds the polynomial, moved so that its interval becomes (0, 1).
        record Segment(Polynomial moved, Real lo, Real hi) {}

        Real doubling = Real.of(BigInteger.ONE.shiftLeft(irreducible.degree()));
        List<RealRoot> roots = new ArrayList<>();
        Deque<Segment> pieces = new ArrayDeque<>();
        pieces.push(new Segment(moved(irreducible, lo, hi), lo, hi));
        while (!pieces.isEmpty()) {
            Segment piece = pieces.pop();
            int bound = signChanges(piece.moved);
            if (bound == 1) roots.add(new RealRoot(irreducible, piece.lo, piece.hi));
            if (bound <= 1) continue;
            Real mid = piece.lo.add(piece.hi).multiply(HALF);
            Polynomial left = Polynomials.substitute(piece.moved.multiply(doubling), Real.ZERO, HALF);
            pieces.push(new Segment(Polynomials.substitute(left, Real.ONE, Real.ONE), mid, piece.hi));
            pieces.push(new Segment(left, piece.lo, mid));
        }
        return roots;
    }

    /** Whether Descartes' rule shows exactly one root between two rationals. */
    public static boolean isolates(Polynomial p, Real lo, Real hi) {
        return signChanges(moved(p, lo, hi)) == 1;
    }

    private static Polynomial moved(Polynomial p, Real lo, Real hi) {
        Real scale = Real.of(lo.denominator().multiply(hi.denominator()));
        Polynomial whole = Polynomials.primitive(p).multiply(scale.pow(p.degree()));
        return Polynomials.substitute(
                Polynomials.substitute(whole, Real.ZERO, scale.inverse()),
                lo.multiply(scale),
                hi.subtract(lo).multiply(scale));
    }

    /** Descartes' bound on the number of roots in (0, 1). */
    private static int signChanges(Polynomial p) {
        List<Real> reversed = new ArrayList<>(p.coefficients());
        Collections.reverse(reversed);
        int changes = 0;
        int last = 0;
        for (Real c : Polynomials.substitute(new Polynomial(reversed), Real.ONE, Real.ONE)
                .coefficients()) {
            int sign = c.signum();
            if (sign * last < 0) changes++;
            if (sign != 0) last = sign;
        }
        return changes;
    }

    /** An e with 2^(e - 3) < |x| <= 2^e, for nonzero x of any size. */
    static int log2(Real x) {
        for (int bits = 128; ; bits *= 2) {
            Enclosure enclosure = x.enclose(bits);
            int low = enclosure.lo().abs().bitLength();
            int high = enclosure.hi().abs().bitLength();
            if (enclosure.knownSign() != 0 && Math.abs(high - low) <= 1) return Math.max(low, high) - bits;
        }
    }

    /** The sign of this root minus a number of a field over which the polynomial is irreducible. */
    int side(Real x) {
        if (polynomial.degree() == 1) return lo.compareTo(x);
        if (x.compareTo(lo) <= 0) return 1;
        if (x.compareTo(hi) >= 0) return -1;
        return polynomial.evaluate(x).signum() * polynomial.evaluate(lo).signum();
    }

    /** Whether this root lies from one number to another, ends included. */
    boolean isWithin(Real from, Real to) {
        return side(from) >= 0 && side(to) <= 0;
    }

    /** The same root in an interval no wider than is given. */
    public RealRoot narrowed(Real width) {
        if (polynomial.degree() == 1) return this;
        Polynomial whole = Polynomials.primitive(polynomial);
        int signBelow = whole.evaluate(lo).signum();
        Real low = lo;
        Real high = hi;
        while (high.subtract(low).compareTo(width) > 0) {
            Real mid = low.add(high).multiply(HALF);
            if (whole.evaluate(mid).signum() == signBelow) low = mid;
            else high = mid;
        }
        return new RealRoot(polynomial, low, high);
    }

    RealRoot halved() {
        return narrowed(hi.subtract(lo).multiply(HALF));
    }

    /** The root as a number: of the field if the polynomial is linear, otherwise the generator of one extension. */
    public Real adjoinTo(Field field) {
        if (polynomial.degree() == 1) return lo;
        RealRoot root = this;
        while (root.lo.signum() * root.hi.signum() <= 0
                || root.hi.subtract(root.lo).compareTo(root.lo.abs().multiply(HALF)) > 0) {
            root = root.halved();
        }
        int magnitude = (int) Math.floor(log2(root.lo) * Math.log10(2));
        for (int digits = 2; ; digits += 1 + digits / 4) {
            Real unit = Real.of(BigDecimal.ONE.scaleByPowerOfTen(magnitude - digits));
            root = root.narrowed(unit.multiply(Real.of(1, 8)));
            Real low = Real.of(root.lo.divide(unit).floor()).multiply(unit);
            Real high = Real.of(root.hi.divide(unit).floor()).add(Real.ONE).multiply(unit);
            try {
                return field.extend(polynomial, low, high).generator();
            } catch (IllegalArgumentException tooWide) {
                // Only the field's own test of monotonicity says how narrow is narrow enough.
                if (!field.contains(Fields.of(polynomial))) throw tooWide;
            }
        }
    }
}
