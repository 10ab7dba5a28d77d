package org.critlat.format.lattice;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.text.Json;
import org.critlat.format.text.Line;
import org.critlat.format.text.Sources;
import org.critlat.format.text.Text;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.shape.Mat;

/** Reads a lattice, in whichever format the content shows. Its entries lie in a given field or a tower on top of it. */
public final class Lattices {
    private static final Pattern LAMMPS = Pattern.compile(
            "(?i)^ITEM:|\\bxlo\\s++xhi\\b|\\bxy\\s++xz\\s++yz\\b|^region\\s++\\S++\\s++(?:prism|block)");

    /** An exact critical basis can run to megabytes. The limit on arithmetic is meant for short texts of huge value. */
    private static final long STEPS_PER_CHARACTER = 200;

    private Lattices() {}

    /**
     * Reads a file, or standard input for "-".
     *
     * @throws InputException if it is unreadable, or holds anything but a regular basis
     */
    public static LatticeInput open(String argument, InputStream stdin, Field over) {
        return parse(Sources.name(argument), Sources.read(argument, stdin), over);
    }

    /** As {@link #open}, for a file's content. */
    public static LatticeInput parse(String name, byte[] content, Field over) {
        return InputException.within(name, 0, () -> read(Text.decode(content), new Scope(tower(over))));
    }

    /** The tower for a lattice's entries. Those of a critical one may need 8 times the degree of the polytope's field. */
    public static Tower tower(Field over) {
        return new Tower(over, 8 * Tower.MAX_DEGREE);
    }

    /** The basis in a text, whose definitions stay in the scope. */
    public static Mat basis(String text, Scope scope) {
        return read(text, scope).basis();
    }

    private static LatticeInput read(String text, Scope scope) {
        Text.requireNoZeros(text);
        scope.arithmetic().allow(STEPS_PER_CHARACTER * text.length());
        LatticeDraft draft = new LatticeDraft(scope);
        List<Line> lines = Text.lines(text);
        // First, since a POSCAR's title may be anything.
        int poscar = PoscarFormat.start(lines);
        if (poscar >= 0) return PoscarFormat.read(lines, poscar, draft);
        Optional<Json> json = Json.parse(text).filter(root -> !isRowOfSix(root));
        if (json.isPresent()) return draft.finish(KeyedLattice.read(json.get(), draft), true);
        if (CifFormat.recognises(lines)) return CifFormat.read(lines, draft);
        if (EspressoFormat.recognises(lines)) return EspressoFormat.read(lines, draft);
        if (XyzFormat.recognises(lines)) return XyzFormat.read(lines, draft);
        for (Line line : lines) {
            if (line.matcher(LAMMPS).find()) {
                throw line.error("a LAMMPS box is not read, since its bounds are no basis; write the rows (lx, 0, 0),"
                        + " (xy, ly, 0) and (xz, yz, lz)");
            }
            if (line.opensWith("boxMatrix")) {
                throw line.error("a HOOMD pos file is not read, since its box holds many bodies, each turned its own"
                        + " way; give the basis vectors of one body's cell as three rows");
            }
        }
        // Its two rows and a site would pass for a basis.
        if (lines.stream().anyMatch(line -> line.opensWith("%block") && line.matches("(?i)%block\\s++lattice_abc.*")))
            throw new InputException(CrystalPrograms.advice(lines).orElse("LATTICE_ABC is not read"));
        try {
            return CellParameters.read(lines, draft)
                    .orElseGet(() -> draft.finish(MatrixFormat.read(lines, draft), true));
        } catch (InputException e) {
            throw CrystalPrograms.advice(lines)
                    .map(advice -> new InputException(advice + " (" + e.getMessage() + ")"))
                    .orElse(e);
        }
    }

    private static boolean isRowOfSix(Json root) {
        return root.isArray()
                && root.children().size() == 6
                && root.children().get(0).isScalar();
    }
}
