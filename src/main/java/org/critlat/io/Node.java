package org.critlat.io;

import java.util.List;

/**
 * A parsed expression. Sums and products are flat, so the tree is no deeper than the brackets are nested.
 *
 * @param text the digits of a number, or the name of a value or function
 */
record Node(Kind kind, String text, List<Node> parts) {
    enum Kind {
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

    static Node of(Kind kind, Node... parts) {
        return new Node(kind, "", List.of(parts));
    }

    static Node call(String function, List<Node> arguments) {
        return new Node(Kind.CALL, function, arguments);
    }

    Node part(int index) {
        return parts.get(index);
    }

    boolean isCall(String function) {
        return kind == Kind.CALL && text.equals(function);
    }
}
