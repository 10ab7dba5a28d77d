package org.critlat.format;

import java.util.List;
import org.critlat.expression.InputException;
import org.critlat.kernel.shape.Polyhedron;

/**
 * A polytope, exactly as written.
 *
 * @param rounded whether its numbers are plainly rounded: long decimals or binary floats
 * @param notes remarks on how it was read, for standard error
 */
public record PolytopeInput(String name, Polyhedron polytope, boolean rounded, List<String> notes) {
    public PolytopeInput {
        name = InputException.printable(name);
        notes = notes.stream().map(InputException::printable).toList();
    }
}
