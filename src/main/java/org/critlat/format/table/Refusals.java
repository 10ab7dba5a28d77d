package org.critlat.format.table;

import org.critlat.expression.InputException;

/** The refusals of a body that is no 3-polytope, which many formats share. */
public final class Refusals {
    private Refusals() {}

    /** For a row that stands for a ray or a line. */
    public static InputException unbounded(int line, String part) {
        return new InputException("", line, "the polyhedron is unbounded: this row is a " + part);
    }

    public static void requireDimension(long dimension) {
        if (dimension != 3) {
            throw new InputException(
                    "wrong dimension: this lies in " + dimension + "-space, and critlat packs 3-polytopes");
        }
    }
}
