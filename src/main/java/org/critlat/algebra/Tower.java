package org.critlat.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * A tower of number fields that grows as roots are asked of it, and only by irreducible polynomials. Arguments lie in
 * the tower, except that of {@link #adopt}. Failures throw {@link AlgebraException}. Not thread-safe.
 */
public final class Tower {
    /** The highest degree over Q to which a tower grows, and the highest degree of a polynomial given to it. */
    public static final int MAX_DEGREE = 64;

    private final int maxDegree;
    private final Map<List<Object>, Real> answers = new HashMap<>();
    private Field field;

    public Tower() {
        this(Field.Q);
    }

    public Tower(Field start) {
        this(start, MAX_DEGREE);
    }

    /** A tower that may grow up to the given degree over Q. */
    public Tower(Field start, int maxDegree) {
        field = start;
        this.maxDegree = maxDegree;
    }

    public Field field() {
        return field;
    }

    public Real sqrt(Real x) {
        if (x.signum() < 0) throw new AlgebraException("the square root of a negative number is not real");
        return remember(List.of("sqrt", x), () -> Factors.squareRoot(x, field).orElseGet(() -> adjoinSquareRoot(x)));
    }

    private Real adjoinSquareRoot(Real x) {
        Real outside = Radicand.outside(List.of(x));
        return adjoin(last(RealRoot.all(binomial(2, x.divide(outside.pow(2)))))).multiply(outside);
    }

    /** The real n-th root; the nonnegative one if n is even. */
    public Real nthRoot(Real x, int n) {
        if (n < 1) throw new AlgebraException("the index of a root must be positive");
        if (n == 1 || x.isZero() || x.equals(Real.ONE)) return x;
        if (x.signum() < 0) {
            if (n % 2 == 0) throw new AlgebraException("an even root of a negative number is not real");
            return nthRoot(x.negate(), n).negate();
        }
        Optional<Real> rational = x.isRational() ? Radicand.rationalRoot(x, n) : Optional.empty();
        if (rational.isPresent()) return rational.get();
        if (n % 2 == 0) return nthRoot(sqrt(x), n / 2);
        for (int prime = 3; prime <= maxDegree; prime += 2) {
            if (n % prime == 0) return nthRoot(root(binomial(prime, x), Real.ZERO), n / prime);
        }
        throw new AlgebraException("a root of index " + n + " is past the limit of " + maxDegree + " on degrees");
    }

    /** The real root nearest to a number. The polynomial may be reducible and have repeated roots. */
    public Real root(Polynomial p, Real near) {
        return remember(List.of("near", p, near), () -> number(nearest(realRoots(p), near)));
    }

    /** The one root from lo to hi, ends included. */
    public Real rootBetween(Polynomial p, Real lo, Real hi) {
        return remember(List.of("between", p, lo, hi), () -> {
            List<RealRoot> inside =
                    realRoots(p).stream().filter(r -> r.isWithin(lo, hi)).toList();
            if (inside.size() != 1) {
                throw new AlgebraException("the polynomial has " + inside.size() + " roots in the interval, not one");
            }
            return number(inside.get(0));
        });
    }

    /** The real root that has so many others below it. The polynomial must have no repeated root. */
    public Real rootAbove(Polynomial p, int below) {
        List<RealRoot> roots = realRoots(p);
        if (Gcd.repeatedPart(p).degree() > 0) throw new AlgebraException("the polynomial has repeated roots");
        if (below < 0 || below >= roots.size()) throw new AlgebraException("the root with this number is not real");
        while (true) {
            roots.sort(Comparator.comparing(RealRoot::lo).thenComparing(RealRoot::hi));
            int k = 1;
            while (k < roots.size()
                    && roots.get(k - 1).hi().compareTo(roots.get(k).lo()) <= 0) k++;
            if (k == roots.size()) return number(roots.get(below));
            roots.replaceAll(RealRoot::halved);
        }
    }

    /** The same value in this tower. Only the generators that the number uses are brought over. */
    public Real adopt(Real foreign) {
        Field home = foreign.field();
        if (field.contains(home)) return foreign;
        Real generator = remember(
                List.of("generator", home),
                () -> rootBetween(
                        Polynomials.map(home.root().polynomial(), this::adopt),
                        home.root().lo(),
                        home.root().hi()));
        return Polynomials.map(foreign.over(home), this::adopt).evaluate(generator);
    }

    private List<RealRoot> realRoots(Polynomial p) {
        if (p.degree() < 0) throw new AlgebraException("the polynomial is zero, so every number is a root");
        if (p.degree() > maxDegree) {
            throw new AlgebraException("the polynomial has degree " + p.degree() + "; the limit is " + maxDegree);
        }
        List<RealRoot> roots = new ArrayList<>();
        for (Polynomial factor : Factors.of(p, field)) roots.addAll(RealRoot.all(factor));
        return roots;
    }

    private static RealRoot nearest(List<RealRoot> roots, Real near) {
        if (roots.isEmpty()) throw new AlgebraException("the polynomial has no real root");
        List<RealRoot> rivals = roots;
        while (rivals.size() > 1) {
            // Two roots are equally near only as mirror images. Then the mirror maps one's polynomial to the other's,
            // and so pairs all their roots; no other tie can outlast the narrowing.
            RealRoot first = rivals.get(0);
            RealRoot second = rivals.get(1);
            if (rivals.size() == 2
                    && first.side(near) != second.side(near)
                    && Polynomials.substitute(first.polynomial(), near.multiply(2), Real.of(-1))
                            .monic()
                            .equals(second.polynomial())) {
                throw new AlgebraException("two roots are equally near the given number; give one nearer to either");
            }
            Real reach = Collections.min(rivals.stream()
                    .map(r -> Collections.max(List.of(r.hi().subtract(near), near.subtract(r.lo()))))
                    .toList());
            rivals = rivals.stream()
                    .filter(r -> r.lo().compareTo(near.add(reach)) <= 0 && r.hi().compareTo(near.subtract(reach)) >= 0)
                    .map(RealRoot::halved)
                    .toList();
        }
        return rivals.get(0);
    }

    /** A quadratic is solved by a square root, which gives shorter numbers than its own root would. */
    Real number(RealRoot root) {
        Polynomial p = root.polynomial();
        if (p.degree() != 2) return adjoin(root);
        Real centre = p.get(1).multiply(Real.of(-1, 2));
        int side = root.side(centre);
        return centre.add(sqrt(centre.pow(2).subtract(p.get(0))).multiply(side));
    }

    private Real adjoin(RealRoot root) {
        int degree = field.size() * root.polynomial().degree();
        if (degree > maxDegree && degree > field.size()) {
            throw new AlgebraException(
                    "the numbers need a field of degree " + degree + " over the rationals; the limit is " + maxDegree);
        }
        Real number = root.adjoinTo(field);
        field = field.max(number.field());
        return number;
    }

    private Real remember(List<Object> request, Supplier<Real> work) {
        Real answer = answers.get(request);
        if (answer == null) {
            answer = work.get();
            answers.put(request, answer);
        }
        return answer;
    }

    private static RealRoot last(List<RealRoot> roots) {
        return roots.get(roots.size() - 1);
    }

    private static Polynomial binomial(int n, Real x) {
        return Polynomials.sum(Polynomials.power(Polynomial.X, n), Polynomial.of(x.negate()));
    }
}
