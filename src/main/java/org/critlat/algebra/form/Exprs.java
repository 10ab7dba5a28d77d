package org.critlat.algebra.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds expressions without the clutter of zero terms, factors of one, double signs and needless brackets. */
final class Exprs {
    private static final Expr ZERO = new Expr.Whole(BigInteger.ZERO);
    private static final Expr ONE = new Expr.Whole(BigInteger.ONE);

    private Exprs() {}

    static Expr integer(BigInteger n) {
        return n.signum() < 0 ? new Expr.Negation(new Expr.Whole(n.negate())) : new Expr.Whole(n);
    }

    static Expr negate(Expr e) {
        return e instanceof Expr.Negation negation ? negation.operand() : new Expr.Negation(e);
    }

    static Expr product(Expr a, Expr b) {
        if (a.equals(ZERO)) return ZERO;
        if (a instanceof Expr.Negation negation) return negate(product(negation.operand(), b));
        if (b instanceof Expr.Negation negation) return negate(product(a, negation.operand()));
        return a.equals(ONE) ? b : b.equals(ONE) ? a : new Expr.Product(a, b);
    }

    static Expr power(Expr base, int exponent) {
        return exponent == 0 ? ONE : exponent == 1 ? base : new Expr.Power(base, exponent);
    }

    static Expr quotient(Expr a, BigInteger denominator) {
        if (a instanceof Expr.Negation negation) return negate(quotient(negation.operand(), denominator));
        if (a instanceof Expr.Quotient inner) {
            return new Expr.Quotient(inner.numerator(), inner.denominator().multiply(denominator));
        }
        return denominator.equals(BigInteger.ONE) ? a : new Expr.Quotient(a, denominator);
    }

    /** The terms in their order, except that -a + b is b - a, and that a sign common to all is taken out. */
    static Expr sum(List<Expr> summands) {
        List<Expr> terms = new ArrayList<>();
        for (Expr summand : summands) {
            if (summand instanceof Expr.Sum sum) {
                terms.addAll(sum.terms());
            } else if (summand instanceof Expr.Negation negation && negation.operand() instanceof Expr.Sum sum) {
                sum.terms().forEach(term -> terms.add(negate(term)));
            } else if (!summand.equals(ZERO)) {
                terms.add(summand);
            }
        }
        if (terms.size() < 2) return terms.isEmpty() ? ZERO : terms.get(0);
        if (terms.stream().allMatch(Expr.Negation.class::isInstance)) {
            return new Expr.Negation(
                    new Expr.Sum(terms.stream().map(Exprs::negate).toList()));
        }
        return new Expr.Sum(terms.size() == 2 ? positiveFirst(terms) : List.copyOf(terms));
    }

    /** The terms with the first that is not negated moved to the front. */
    static List<Expr> positiveFirst(List<Expr> terms) {
        List<Expr> moved = new ArrayList<>(terms);
        int first = 0;
        while (first < moved.size() && moved.get(first) instanceof Expr.Negation) first++;
        if (first < moved.size()) moved.add(0, moved.remove(first));
        return List.copyOf(moved);
    }

    /** Highest power first; the coefficients come constant first. */
    static Expr polynomial(List<Expr> coefficients, Expr variable) {
        List<Expr> terms = new ArrayList<>();
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            terms.add(product(coefficients.get(i), power(variable, i)));
        }
        return sum(terms);
    }

    static Expr substitute(Expr e, Map<String, Expr> values) {
        if (e instanceof Expr.Name name) return values.getOrDefault(name.letter(), e);
        List<Expr> parts = parts(e).stream().map(p -> substitute(p, values)).toList();
        if (e instanceof Expr.Negation) return negate(parts.get(0));
        if (e instanceof Expr.Sum) return sum(parts);
        if (e instanceof Expr.Product) return product(parts.get(0), parts.get(1));
        if (e instanceof Expr.Quotient quotient) return quotient(parts.get(0), quotient.denominator());
        if (e instanceof Expr.Power power) return new Expr.Power(parts.get(0), power.exponent());
        if (e instanceof Expr.SquareRoot) return new Expr.SquareRoot(parts.get(0));
        return e instanceof Expr.RootOf root ? new Expr.RootOf(parts, root.near()) : e;
    }

    /** How deeply roots of polynomials are nested in an expression. */
    static int rootDepth(Expr e) {
        int below = parts(e).stream().mapToInt(Exprs::rootDepth).max().orElse(0);
        return e instanceof Expr.RootOf ? below + 1 : below;
    }

    private static List<Expr> parts(Expr e) {
        if (e instanceof Expr.Negation negation) return List.of(negation.operand());
        if (e instanceof Expr.Sum sum) return sum.terms();
        if (e instanceof Expr.Product product) return List.of(product.left(), product.right());
        if (e instanceof Expr.Quotient quotient) return List.of(quotient.numerator());
        if (e instanceof Expr.Power power) return List.of(power.base());
        if (e instanceof Expr.SquareRoot root) return List.of(root.radicand());
        return e instanceof Expr.RootOf root ? root.coefficients() : List.of();
    }
}
