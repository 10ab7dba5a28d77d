package org.critlat.format.text;

import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;

/**
 * What is written before and after the matrix of a lattice, apart from its name, constructors and transposes. It is kept
 * apart from the entries, since their rounding is judged as they were written.
 */
public record BasisFactor(Line line, String before, String after) {
    /** The text is a factor if its value doubles when the matrix does. */
    public Real value(Scope scope) {
        return line.get(() -> {
            Real factor = scope.value(around("1"));
            if (factor.isZero() || !scope.value(around("2")).equals(factor.multiply(2)))
                throw new InputException("only a factor or a transpose may stand beside the matrix");
            return factor;
        });
    }

    private String around(String number) {
        return before + (before.matches("(?s)|.*[-+/]") ? "(" : "*(") + number + ")" + after;
    }
}
