package org.critlat.algebra.form;

/** The three ways to write an expression. They bracket alike and differ in their templates. */
enum Notation {
    PLAIN,
    LATEX,
    MATHML;

    /** A root's variable, by the depth of the roots inside it. No coordinate and no generator has these names. */
    private static final String VARIABLES = "tsuvwrqpnm";

    String write(Expr e) {
        if (e instanceof Expr.Whole whole) return number(whole.value().toString());
        if (e instanceof Expr.Name name) return fill("%s", "%s", "<mi>%s</mi>", name.letter());
        if (e instanceof Expr.Negation negation) return minus(term(negation.operand()));
        if (e instanceof Expr.Sum sum) return sum(sum);
        if (e instanceof Expr.Product product) {
            return fill(
                    "%s*%s",
                    "%s %s", "<mrow>%s<mo>&#x2062;</mo>%s</mrow>", term(product.left()), factor(product.right()));
        }
        if (e instanceof Expr.Quotient quotient) {
            String top = this == PLAIN ? term(quotient.numerator()) : write(quotient.numerator());
            String bottom = number(quotient.denominator().toString());
            return fill("%s/%s", "\\frac{%s}{%s}", "<mfrac>%s%s</mfrac>", top, bottom);
        }
        if (e instanceof Expr.Power power) {
            String base = power.base() instanceof Expr.Name ? write(power.base()) : bracket(power.base());
            return fill("%s^%s", "%s^{%s}", "<msup>%s%s</msup>", base, number(Integer.toString(power.exponent())));
        }
        if (e instanceof Expr.SquareRoot root) {
            return fill("sqrt(%s)", "\\sqrt{%s}", "<msqrt>%s</msqrt>", write(root.radicand()));
        }
        return root((Expr.RootOf) e);
    }

    private String sum(Expr.Sum sum) {
        StringBuilder text = new StringBuilder(write(sum.terms().get(0)));
        for (Expr term : sum.terms().subList(1, sum.terms().size())) {
            text.append(
                    term instanceof Expr.Negation negation
                            ? fill(" - %s", " - %s", "<mo>&#x2212;</mo>%s", term(negation.operand()))
                            : fill(" + %s", " + %s", "<mo>+</mo>%s", write(term)));
        }
        return fill("%s", "%s", "<mrow>%s</mrow>", text.toString());
    }

    private String root(Expr.RootOf root) {
        int depth = Exprs.rootDepth(root);
        Expr variable = new Expr.Name(VARIABLES.substring(depth - 1, depth));
        String near = root.near();
        return fill(
                "root(%s, %s)",
                "\\mathrm{root}(%s,\\ %s)",
                "<mrow><mi>root</mi><mrow><mo>(</mo>%s<mo>,</mo>%s<mo>)</mo></mrow></mrow>",
                write(Exprs.polynomial(root.coefficients(), variable)),
                near.startsWith("-") ? minus(number(near.substring(1))) : number(near));
    }

    private String term(Expr e) {
        return e instanceof Expr.Sum || e instanceof Expr.Negation ? bracket(e) : write(e);
    }

    /** A fraction after a number would read as a mixed number. */
    private String factor(Expr e) {
        return e instanceof Expr.Quotient ? bracket(e) : term(e);
    }

    private String bracket(Expr e) {
        return fill("(%s)", "(%s)", "<mrow><mo>(</mo>%s<mo>)</mo></mrow>", write(e));
    }

    private String minus(String operand) {
        return fill("-%s", "-%s", "<mrow><mo>&#x2212;</mo>%s</mrow>", operand);
    }

    private String number(String digits) {
        return fill("%s", "%s", "<mn>%s</mn>", digits);
    }

    private String fill(String plain, String latex, String mathml, Object... parts) {
        return (this == PLAIN ? plain : this == LATEX ? latex : mathml).formatted(parts);
    }
}
