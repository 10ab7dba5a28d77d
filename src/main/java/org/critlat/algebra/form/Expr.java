package org.critlat.algebra.form;

import java.math.BigInteger;
import java.util.List;

/** An exact expression, for display. */
public sealed interface Expr {
    /** In the syntax of polytope and lattice files. */
    default String plain() {
        return Notation.PLAIN.write(this);
    }

    /** For math mode. */
    default String latex() {
        return Notation.LATEX.write(this);
    }

    /** The contents of a math element. */
    default String mathml() {
        return Notation.MATHML.write(this);
    }

    /** A nonnegative integer. */
    record Whole(BigInteger value) implements Expr {}

    /** A named generator. */
    record Name(String letter) implements Expr {}

    record Negation(Expr operand) implements Expr {}

    record Sum(List<Expr> terms) implements Expr {}

    record Product(Expr left, Expr right) implements Expr {}

    record Quotient(Expr numerator, BigInteger denominator) implements Expr {}

    record Power(Expr base, int exponent) implements Expr {}

    record SquareRoot(Expr radicand) implements Expr {}

    /** The real root, nearest to a decimal, of the polynomial with these coefficients, constant first. */
    record RootOf(List<Expr> coefficients, String near) implements Expr {}
}
