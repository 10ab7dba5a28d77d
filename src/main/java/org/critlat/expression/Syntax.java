package org.critlat.expression;

import java.util.List;

/**
 * A parsed expression. Sums and products are flat, so the tree is no deeper than the brackets are nested.
 *
 * @param text the digits of a number, or the name of a value or function
 */
public record Syntax(Operator kind, String text, List<Syntax> parts) {
    enum Operator {
        NUMBER,
        NAME,
        SUM,
        PRODUCT,
        NEGATIVE,
        INVERSE,
        POWER,
        CALL,
        /** The last factor of 1/2x. That is x/2 if x is a variable, and could be read either way if not. */
        AFTER_QUOTIENT
    }

    static Syntax of(Operator kind, Syntax... parts) {
        return new Syntax(kind, "", List.of(parts));
    }

    static Syntax call(String function, List<Syntax> arguments) {
        return new Syntax(Operator.CALL, function, arguments);
    }

    Syntax part(int index) {
        return parts.get(index);
    }

    boolean isCall(String function) {
        return kind == Operator.CALL && text.equals(function);
    }
}
