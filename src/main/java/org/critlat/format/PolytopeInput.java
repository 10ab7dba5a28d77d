package org.critlat.format;

import java.util.List;
import org.critlat.expression.InputException;
import org.critlat.kernel.shape.Polyhedron;

/**
 * A polytope, exactly as written.
 *
 * @param rounded whether its numbers are plainly rounded: long decimals or binary floats
 * @param notes warnings on how it was read
 * @param format the format that it was read as
 */
public record PolytopeInput(String name, Polyhedron polytope, boolean rounded, List<String> notes, String format) {
    public PolytopeInput {
        name = InputException.printable(name);
        notes = notes.stream().map(InputException::printable).distinct().toList();
    }

    /** One that comes from no file. */
    public PolytopeInput(String name, Polyhedron polytope, boolean rounded, List<String> notes) {
        this(name, polytope, rounded, notes, "built-in");
    }
}
