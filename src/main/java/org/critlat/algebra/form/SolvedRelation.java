package org.critlat.algebra.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.critlat.algebra.AlgebraException;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Factors;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Gcd;
import org.critlat.algebra.Polynomials;
import org.critlat.algebra.Radicand;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** A relation of degree 1 or 2 solved for d, as a fraction of two expressions in the parameter. */
public record SolvedRelation(Expr numerator, Expr denominator) {
    private static final Expr ONE = Exprs.integer(BigInteger.ONE);

    /**
     * The sign before the square root that gives this d at this s, or 0 if the degree is not 2. Squares are taken out of
     * the root with their signs, so the formula stays the same where the two roots merely cross.
     */
    public static int branch(Bivariate relation, Real s, Real d) {
        if (relation.degree() != 2) return 0;
        return relation.at(s).derivative().evaluate(d).signum()
                * squarePart(relation.discriminant()).evaluate(s).signum();
    }

    /** Solves for one branch. Each factor is written so as to be positive where the parameter is {@code near}. */
    public static SolvedRelation of(Bivariate relation, int branch, String parameter, Real near) {
        List<Polynomial> c = relation.coefficients();
        Polynomial minus = c.get(relation.degree() - 1).multiply(Real.of(-1));
        if (relation.degree() == 1) return fraction(minus, ONE, c.get(1), parameter, near);

        Polynomial square = squarePart(relation.discriminant());
        Polynomial rest = Polynomials.quotient(relation.discriminant(), Polynomials.power(square, 2));
        Real content = Radicand.outside(rest.coefficients());
        Polynomial inside = rest.multiply(content.pow(-2));
        Polynomial outside = square.multiply(content.multiply(branch));

        Polynomial common = Gcd.of(minus, outside);
        Polynomial first = Polynomials.quotient(minus, common);
        Polynomial second = Polynomials.quotient(outside, common);
        double size = first.evaluate(near).doubleValue()
                + second.evaluate(near).doubleValue()
                        * Math.sqrt(inside.evaluate(near).doubleValue());
        Real whole = Real.primitiveScale(Stream.of(first, second)
                        .flatMap(p -> p.coefficients().stream())
                        .toList())
                .multiply(size < 0 ? -1 : 1);
        Expr root = new Expr.SquareRoot(ClosedForms.polynomial(inside, parameter));
        Expr sum = Exprs.sum(List.of(
                ClosedForms.polynomial(first.multiply(whole), parameter),
                Exprs.product(ClosedForms.polynomial(second.multiply(whole), parameter), root)));
        return fraction(common, sum, c.get(2).multiply(whole.multiply(2)), parameter, near);
    }

    /** In the syntax of polytope files. */
    public String plain() {
        if (denominator.equals(ONE)) return numerator.plain();
        boolean isAtom = denominator instanceof Expr.Whole || denominator instanceof Expr.Name;
        String top = numerator instanceof Expr.Sum ? "(" + numerator.plain() + ")" : numerator.plain();
        return top + "/" + (isAtom ? denominator.plain() : "(" + denominator.plain() + ")");
    }

    /** For math mode, with the parameter as the given markup. */
    public String latex(String parameter, String markup) {
        Map<String, Expr> names = Map.of(parameter, new Expr.Name(markup));
        String top = Exprs.substitute(numerator, names).latex();
        if (denominator.equals(ONE)) return top;
        return "\\frac{" + top + "}{" + Exprs.substitute(denominator, names).latex() + "}";
    }

    /** The contents of a math element. */
    public String mathml() {
        if (denominator.equals(ONE)) return numerator.mathml();
        return "<mfrac>" + numerator.mathml() + denominator.mathml() + "</mfrac>";
    }

    /** The monic polynomial of highest degree whose square divides p. */
    private static Polynomial squarePart(Polynomial p) {
        Polynomial repeated = Gcd.repeatedPart(p);
        if (repeated.degree() < 1) return Polynomial.of(Real.ONE);
        Polynomial once = Gcd.squareFreePart(repeated);
        return Polynomials.product(once, squarePart(Polynomials.quotient(p, Polynomials.power(once, 2))));
    }

    /** top * extra / bottom, in lowest terms and factored. */
    private static SolvedRelation fraction(Polynomial top, Expr extra, Polynomial bottom, String parameter, Real near) {
        Polynomial common = Gcd.of(top, bottom);
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        Real unit = factor(Polynomials.quotient(top, common), above, parameter, near)
                .divide(factor(Polynomials.quotient(bottom, common), below, parameter, near));
        above.add(extra);
        Expr whole = ClosedForms.polynomial(Polynomial.of(unit.multiply(Real.of(unit.denominator()))), parameter);
        return new SolvedRelation(
                above.stream().reduce(whole, Exprs::product),
                below.stream().reduce(Exprs.integer(unit.denominator()), Exprs::product));
    }

    /** Adds the factors of p to a list, and returns the constant that is left. */
    private static Real factor(Polynomial p, List<Expr> factors, String parameter, Real near) {
        Polynomial rest = p;
        Real unit = Real.ONE;
        for (Polynomial monic : factors(p)) {
            Real scale = Real.primitiveScale(monic.coefficients())
                    .multiply(monic.evaluate(near).signum() < 0 ? -1 : 1);
            int power = 0;
            for (; rest.degree() > 0 && Polynomials.divides(monic, rest); power++) {
                rest = Polynomials.quotient(rest, monic);
                unit = unit.divide(scale);
            }
            factors.add(Exprs.power(ClosedForms.polynomial(monic.multiply(scale), parameter), power));
        }
        return unit.multiply(rest.get(0));
    }

    /** The monic factors. Only the looks depend on them, so a polynomial that is hard to factor stays whole. */
    private static List<Polynomial> factors(Polynomial p) {
        try {
            Field field = Fields.of(p);
            return Factors.of(p, field).stream()
                    .sorted(Comparator.comparingInt(Polynomial::degree)
                            .thenComparing(f -> f.get(0).abs()))
                    .toList();
        } catch (AlgebraException e) {
            return List.of(p.monic());
        }
    }
}
