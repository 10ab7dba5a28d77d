package org.critlat.expression;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.critlat.algebra.form.Expr;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.expression.Syntax.Operator;

/** Reads the plain text of a formula back, so that it can be set in another notation. Nothing is evaluated. */
public final class Formulas {
    private Formulas() {}

    /** Empty unless the text is a fraction of expressions in whole numbers, names, whole powers and square roots. */
    public static Optional<SolvedRelation> read(String text) {
        try {
            Syntax whole = Parser.parse(text);
            List<Syntax> factors = whole.kind() == Operator.PRODUCT ? whole.parts() : List.of(whole);
            Syntax last = factors.get(factors.size() - 1);
            if (last.kind() != Operator.INVERSE)
                return Optional.of(new SolvedRelation(of(whole), new Expr.Whole(BigInteger.ONE)));
            return Optional.of(new SolvedRelation(product(factors.subList(0, factors.size() - 1)), of(last.part(0))));
        } catch (InputException | NumberFormatException other) {
            return Optional.empty();
        }
    }

    private static Expr of(Syntax node) {
        if (node.isCall("sqrt")) return new Expr.SquareRoot(of(node.part(0)));
        return switch (node.kind()) {
            case NUMBER -> new Expr.Whole(new BigInteger(node.text()));
            case NAME -> new Expr.Name(node.text());
            case SUM ->
                node.parts().size() == 1
                        ? of(node.part(0))
                        : new Expr.Sum(node.parts().stream().map(Formulas::of).toList());
            case PRODUCT -> product(node.parts());
            case NEGATIVE -> new Expr.Negation(of(node.part(0)));
            case POWER ->
                new Expr.Power(of(node.part(0)), Integer.parseInt(node.part(1).text()));
            default -> throw new InputException("not a formula");
        };
    }

    /** The sign of the first factor is that of the product, which so needs no brackets. */
    private static Expr product(List<Syntax> factors) {
        return factors.stream()
                .map(Formulas::of)
                .reduce((a, b) -> a instanceof Expr.Negation minus
                        ? new Expr.Negation(new Expr.Product(minus.operand(), b))
                        : new Expr.Product(a, b))
                .orElseThrow();
    }
}
