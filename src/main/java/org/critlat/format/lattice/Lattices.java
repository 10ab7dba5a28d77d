package org.critlat.format.lattice;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.table.Table;
import org.critlat.format.text.Json;
import org.critlat.format.text.Line;
import org.critlat.format.text.Sources;
import org.critlat.format.text.Text;
import org.critlat.format.text.Vocabulary;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.shape.Mat;

/** Reads a lattice, in whichever format the content shows. Its entries lie in a given field or a tower on top of it. */
public final class Lattices {
    private static final Pattern LAMMPS = Pattern.compile(
            "(?i)^ITEM:|\\bxlo\\s++xhi\\b|\\bxy\\s++xz\\s++yz\\b|^region\\s++\\S++\\s++(?:prism|block)");

    private Lattices() {}

    /**
     * Reads a file, or standard input for "-".
     *
     * @throws InputException if it is unreadable, or holds anything but a regular basis
     */
    public static LatticeInput open(String argument, InputStream stdin, Field over) {
        String name = argument.equals("-") ? Sources.STANDARD_INPUT : argument;
        byte[] content = InputException.within(
                name,
                0,
                () -> argument.equals("-")
                        ? Sources.read(stdin)
                        : Sources.read(
                                Sources.existing(argument).orElseThrow(() -> new InputException("no such file"))));
        return parse(name, content, over);
    }

    /** As {@link #open}, for a file's content. */
    public static LatticeInput parse(String name, byte[] content, Field over) {
        return InputException.within(name, 0, () -> read(Text.decode(content), new Scope(new Tower(over))));
    }

    /** The basis in a text, whose definitions stay in the scope. */
    public static Mat basis(String text, Scope scope) {
        return read(text, scope).basis();
    }

    private static LatticeInput read(String text, Scope scope) {
        Text.requireNoZeros(text);
        LatticeDraft draft = new LatticeDraft(scope);
        List<Line> lines = Text.lines(text);
        // First, since a POSCAR's title may be anything.
        int poscar = PoscarFormat.start(lines);
        if (poscar >= 0) return PoscarFormat.read(lines, poscar, draft);
        Optional<Json> json = Json.parse(text).filter(root -> !isRowOfSix(root));
        if (json.isPresent()) return fromJson(json.get(), draft);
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
        return CellParameters.read(lines, draft).orElseGet(() -> draft.finish(MatrixFormat.read(lines, draft), true));
    }

    private static boolean isRowOfSix(Json root) {
        return root.isArray()
                && root.children().size() == 6
                && root.children().get(0).isScalar();
    }

    /** The output of check has a key "scale" too, which is a finding and no part of the basis. */
    private static LatticeInput fromJson(Json root, LatticeDraft draft) {
        for (Json sites : root.all("sites", "atoms", "positions"))
            LatticeDraft.requireOneSite(
                    sites.place(), sites.isArray() ? sites.children().size() : 1);
        Json holder = root.get("basis", "lattice").filter(Json::isObject).orElse(root);
        Json list =
                holder.get("matrix", "vectors", "cell").filter(Json::isArray).orElse(root);
        Mat basis = draft.matrix(draft.rows(List.of(table(list)), new Vocabulary(draft.scope())));
        for (Json object : holder.equals(root) ? List.of(root) : List.of(root, holder)) {
            if (object.get("verdict").isPresent()) continue;
            for (Json scale : object.all("scale", "factor", "alat"))
                basis = draft.scaled(scale.place(), basis, scale.number(draft.scope()));
        }
        return draft.finish(basis, true);
    }

    /** A bare list of rows, or that under "basis", where the JSON output of solve has them. */
    private static Table table(Json root) {
        Json list = root.isArray() ? root : root.get("basis", "lattice").orElse(root);
        Json rows = list.isArray()
                ? list
                : list.array("exact", "decimal")
                        .orElseThrow(() -> new InputException(
                                "no basis found: expected three rows, alone or under the key \"basis\""));
        boolean oneRow = !rows.children().isEmpty() && rows.children().get(0).isScalar();
        return Table.ofPoints(oneRow ? List.of(rows) : rows.children());
    }
}
