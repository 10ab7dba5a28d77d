package org.critlat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.format.lattice.Lattices;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/**
 * A lattice in 3-space, given by an exact basis. As a packing lattice, its points are the translations of the polytope.
 *
 * <p>Every factory takes three rows, one basis vector each, and throws {@link IllegalArgumentException} if they are
 * malformed or lie in one plane.
 */
public final class Lattice {
    private final Mat basis;

    Lattice(Mat basis) {
        this.basis = basis;
    }

    /** From integers. */
    public static Lattice of(long[][] basis) {
        return of(Arguments.vectors(basis));
    }

    /** From doubles, each standing for the decimal that {@link Double#toString(double)} prints. */
    public static Lattice of(double[][] basis) {
        return of(Arguments.vectors(basis));
    }

    /** From exact expressions, such as {@code "2*sqrt(2)/3"}. */
    public static Lattice of(String[][] basis) {
        return of(Arguments.vectors(basis));
    }

    /** From the text of a lattice file. Cell parameters are refused, since they give no orientation. */
    public static Lattice parse(String text) {
        return parse("lattice", text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * From a lattice file.
     *
     * @throws IOException if the file cannot be read
     */
    public static Lattice read(Path file) throws IOException {
        return parse(String.valueOf(file.getFileName()), Arguments.content(file));
    }

    private static Lattice parse(String name, byte[] content) {
        LatticeInput input = Arguments.read("", () -> Lattices.parse(name, content, Field.Q));
        if (!input.oriented())
            throw new IllegalArgumentException(
                    name + ": cell parameters give no orientation; give three basis vectors");
        return new Lattice(input.basis());
    }

    private static Lattice of(List<Vec> rows) {
        if (rows.size() != 3) throw new IllegalArgumentException("a basis needs 3 rows, not " + rows.size());
        Mat basis = Mat.of(rows);
        if (basis.det().isZero()) throw new IllegalArgumentException("the basis is singular");
        return new Lattice(basis);
    }

    /** The three basis vectors, three coordinates each. */
    public List<List<ExactNumber>> basis() {
        return ExactNumber.rows(basis.rows());
    }

    /** The volume of a fundamental cell, which is positive. */
    public ExactNumber determinant() {
        return new ExactNumber(basis.det().abs());
    }

    Mat matrix() {
        return basis;
    }

    @Override
    public String toString() {
        return basis().toString();
    }
}
