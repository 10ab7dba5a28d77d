package org.critlat.expression;

import org.critlat.algebra.Tower;
import org.critlat.kernel.number.Real;

/** Exact numbers in the syntax of a polytope file's entries. */
public final class Expressions {
    private Expressions() {}

    /**
     * The value, in the tower, which grows by the roots that it lacks.
     *
     * @throws InputException if the text is no expression, or its value is no real number within the limits
     */
    public static Real evaluate(String text, Tower tower) {
        return InputException.within("", 0, () -> {
            Limit.BYTES.check(text.length());
            return new Scope(tower).value(Symbols.plain(text));
        });
    }
}
