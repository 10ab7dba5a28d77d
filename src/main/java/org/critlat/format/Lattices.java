package org.critlat.format;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** Reads a lattice: three rows, one basis vector each, whose entries lie in a given field or a tower on top of it. */
public final class Lattices {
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
        return InputException.within(name, 0, () -> {
            Scope scope = new Scope(new Tower(over));
            Mat basis = basis(Text.decode(content), scope);
            return new LatticeInput(basis, true, scope.decimals().isRounded(), LatticeInput.noise(basis), List.of());
        });
    }

    public static Mat basis(String text, Scope scope) {
        Text.requireNoZeros(text);
        List<Vec> rows = Json.parse(text)
                .map(json -> JsonFormat.basis(json, scope))
                .orElseGet(() -> PlainFormat.rows(Text.lines(text), scope, new ArrayList<>()));
        if (rows.size() != 3) {
            throw new InputException("a lattice needs 3 rows, one for each basis vector, and this has " + rows.size());
        }
        Mat basis = Mat.of(rows);
        if (basis.det().isZero()) throw new InputException("the basis is singular: its three vectors lie in one plane");
        return basis;
    }
}
