package org.critlat.format.polytope;

import java.util.List;
import org.critlat.expression.InputException;
import org.critlat.hull.DisplayMesh;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;

/**
 * A polytope exactly as written, or a built-in curved body.
 *
 * @param rounded whether its numbers are plainly rounded: long decimals or binary floats
 * @param notes warnings on how it was read
 * @param format the format that it was read as
 */
public record PolytopeInput(String name, Solid solid, boolean rounded, List<String> notes, String format) {
    private static final String BUILT_IN = "built-in";

    public PolytopeInput {
        name = InputException.printable(name);
        notes = notes.stream().map(InputException::printable).distinct().toList();
    }

    /** A built-in one. */
    public PolytopeInput(String name, Solid solid, boolean rounded, List<String> notes) {
        this(name, solid, rounded, notes, BUILT_IN);
    }

    public boolean isBuiltIn() {
        return format.equals(BUILT_IN);
    }

    /** The polytope, or for a curved body a mesh that is only to be shown. */
    public Polyhedron polytope() {
        return DisplayMesh.of(solid);
    }
}
