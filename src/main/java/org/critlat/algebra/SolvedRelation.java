package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/** A relation of degree 1 or 2 solved for d, as a fraction of two expressions in the parameter. */
public record SolvedRelation(Expr numerator, Expr denominator) {
    private static final Expr ONE = Exprs.integer(BigInteger.ONE);

    /**
     * The sign before the square root that gives this d at this s, or 0 if the degree is not 2. Squares are taken out of
     * the root with their signs, so the formula stays the same where the two roots merely cross.
     */
    public static int branch(Bivariate relation, Real s, Real d, Job job) {
        if (relation.degree() != 2) return 0;
        return relation.at(s).derivative().evaluate(d).signum()
                * squarePart(relation.discriminant(), job).evaluate(s).signum();
    }

    /** Solves for one branch. Each factor is written so as to be positive where the parameter is {@code near}. */
    public static SolvedRelation of(Bivariate relation, int branch, String parameter, Real near, Job job) {
        List<Polynomial> c = relation.coefficients();
        Polynomial minus = c.get(relation.degree() - 1).multiply(Real.of(-1));
        if (relation.degree() == 1) return fraction(minus, ONE, c.get(1), parameter, near, job);

        Polynomial square = squarePart(relation.discriminant(), job);
        Polynomial rest = Polynomials.quotient(relation.discriminant(), square.pow(2));
        Real scale = Real.primitiveScale(rest.coefficients());
        Radicand content = Radicand.of(scale.numerator(0)).multiply(Radicand.of(scale.denominator()));
        Polynomial inside = rest.multiply(scale.multiply(Real.of(content.inside())));
        Polynomial outside =
                square.multiply(Real.of(content.outside(), scale.numerator(0)).multiply(branch));

        Polynomial common = Gcd.of(minus, outside, job);
        Polynomial first = Polynomials.quotient(minus, common);
        Polynomial second = Polynomials.quotient(outside, common);
        double size = first.evaluate(near).doubleValue()
                + second.evaluate(near).doubleValue()
                        * Math.sqrt(inside.evaluate(near).doubleValue());
        Real whole = Real.primitiveScale(Stream.of(first, second)
                        .flatMap(p -> p.coefficients().stream())
                        .toList())
                .multiply(size < 0 ? -1 : 1);
        Expr root = new Expr.SquareRoot(written(inside, parameter));
        Expr sum = Exprs.sum(List.of(
                written(first.multiply(whole), parameter),
                Exprs.product(written(second.multiply(whole), parameter), root)));
        return fraction(common, sum, c.get(2).multiply(whole.multiply(2)), parameter, near, job);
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

    static Expr written(Polynomial p, String variable) {
        return Exprs.polynomial(ClosedForms.named(p.coefficients()).inlined(), new Expr.Name(variable));
    }

    /** The monic polynomial of highest degree whose square divides p. */
    private static Polynomial squarePart(Polynomial p, Job job) {
        Polynomial repeated = Gcd.of(p, p.derivative(), job);
        if (repeated.degree() < 1) return Polynomial.of(Real.ONE);
        Polynomial once = Polynomials.quotient(repeated, Gcd.of(repeated, repeated.derivative(), job));
        return once.multiply(squarePart(Polynomials.quotient(p, once.pow(2)), job));
    }

    /** top * extra / bottom, in lowest terms and factored. */
    private static SolvedRelation fraction(
            Polynomial top, Expr extra, Polynomial bottom, String parameter, Real near, Job job) {
        Polynomial common = Gcd.of(top, bottom, job);
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        Real unit = factor(Polynomials.quotient(top, common), above, parameter, near, job)
                .divide(factor(Polynomials.quotient(bottom, common), below, parameter, near, job));
        above.add(extra);
        Expr whole = written(Polynomial.of(unit.multiply(Real.of(unit.denominator()))), parameter);
        return new SolvedRelation(
                above.stream().reduce(whole, Exprs::product),
                below.stream().reduce(Exprs.integer(unit.denominator()), Exprs::product));
    }

    /** Adds the factors of p to a list, and returns the constant that is left. */
    private static Real factor(Polynomial p, List<Expr> factors, String parameter, Real near, Job job) {
        Polynomial rest = p;
        Real unit = Real.ONE;
        for (Polynomial monic : factors(p, job)) {
            Real scale = Real.primitiveScale(monic.coefficients())
                    .multiply(monic.evaluate(near).signum() < 0 ? -1 : 1);
            int power = 0;
            for (; rest.degree() > 0 && Polynomials.divides(monic, rest); power++) {
                rest = Polynomials.quotient(rest, monic);
                unit = unit.divide(scale);
            }
            factors.add(Exprs.power(written(monic.multiply(scale), parameter), power));
        }
        return unit.multiply(rest.get(0));
    }

    /** Only the looks depend on it, so a polynomial that is hard to factor stays whole. */
    private static List<Polynomial> factors(Polynomial p, Job job) {
        try {
            Field field = Polynomials.field(p.coefficients());
            return Factors.of(p, field, job).stream()
                    .sorted(Comparator.comparingInt(Polynomial::degree)
                            .thenComparing(f -> f.get(0).abs()))
                    .toList();
        } catch (AlgebraException e) {
            return List.of(p.monic());
        }
    }
}
