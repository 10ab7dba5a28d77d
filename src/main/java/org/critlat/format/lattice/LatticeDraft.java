package org.critlat.format.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.table.Coordinates;
import org.critlat.format.table.Table;
import org.critlat.format.table.TableRow;
import org.critlat.format.text.DecimalMarks;
import org.critlat.format.text.Keys;
import org.critlat.format.text.Ledger;
import org.critlat.format.text.Line;
import org.critlat.format.text.Notes;
import org.critlat.format.text.Vocabulary;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** What the readers of lattices share while they read one file. */
final class LatticeDraft {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,]++");
    private static final Pattern NUMBER = Pattern.compile("[-+]?+\\.?+[0-9][-+./0-9eEdD]*+");
    private static final Pattern UNCERTAIN = Pattern.compile("([-+]?+[0-9]*+\\.?+[0-9]*+)\\([0-9]++\\)");

    /** No line of a crystal file has more words that matter. */
    private static final int MOST_WORDS = 200;

    private final Scope scope;
    private final Notes notes = new Notes();
    private double noise;

    LatticeDraft(Scope scope) {
        this.scope = scope;
    }

    Scope scope() {
        return scope;
    }

    Notes notes() {
        return notes;
    }

    Ledger ledger() {
        return notes.ledger();
    }

    void noteBohr() {
        notes.add("the lengths are in bohr and are not converted, so the polytope's must be in bohr too");
    }

    /** The words of a line as Fortran reads them, up to a comment. */
    static List<String> words(Line line) {
        int comment = line.text().indexOf('!');
        String text = (comment < 0 ? line.text() : line.text().substring(0, comment)).strip();
        return List.of(SEPARATORS.split(text, MOST_WORDS)).stream()
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The numbers with which a line starts. */
    static List<String> numbers(Line line) {
        return words(line).stream().takeWhile(NUMBER.asMatchPredicate()).toList();
    }

    /** A number, which may have Fortran's exponent, as in 1.5d0, or a crystallographer's uncertainty, as in 1.5(2). */
    Real number(Line line, String word) {
        String plain = UNCERTAIN.matcher(word).matches() && word.indexOf('(') > 0
                ? word.substring(0, word.indexOf('('))
                : word;
        return line.get(() -> scope.value(NUMBER.matcher(plain).matches() ? plain.replaceAll("[dD]", "e") : plain));
    }

    Vec row(Line line) {
        List<String> numbers = numbers(line);
        if (numbers.size() != 3)
            throw line.error("expected a basis vector of 3 numbers, found " + InputException.quote(line.text()));
        return Vec.of(numbers.stream().map(word -> number(line, word)).toList());
    }

    /** All rows of the tables as they stand: none is taken for a face, a total or a count. */
    List<Vec> rows(List<Table> tables, Vocabulary words) {
        DecimalMarks marks = new DecimalMarks();
        List<Vec> rows = new ArrayList<>();
        for (Table table : tables) {
            if (!table.hasRows()) continue;
            List<TableRow> own = new Coordinates(table, table.rows(), words, notes).select(table.rows(), false);
            table.requireCount(own.size());
            own.forEach(row -> rows.add(row.vector(scope, marks)));
        }
        marks.confirm();
        return rows;
    }

    /** The rows as they were written, before any factor. */
    Mat matrix(List<Vec> rows) {
        if (rows.isEmpty()) {
            throw new InputException("no basis found: expected three rows, a POSCAR, extended XYZ, Quantum ESPRESSO's"
                    + " CELL_PARAMETERS, a CIF, or six cell parameters");
        }
        if (rows.size() != 3)
            throw new InputException("a lattice needs 3 rows, one for each basis vector, and this has " + rows.size());
        Mat matrix = Mat.of(rows);
        if (matrix.det().isZero())
            throw new InputException("the basis is singular: its three vectors lie in one plane");
        noise = Math.max(noise, LatticeInput.noise(matrix));
        return matrix;
    }

    /** The diagonal matrix of three lengths, angles or factors as they were written. */
    Mat diagonal(Line line, String what, List<Real> entries) {
        if (entries.stream().anyMatch(x -> x.signum() <= 0)) throw line.error(what + " must be positive");
        return matrix(List.of(0, 1, 2).stream()
                .map(i -> Mat.IDENTITY.row(i).scale(entries.get(i)))
                .toList());
    }

    Mat scaled(Line line, Mat basis, Real factor) {
        return basis.multiply(diagonal(line, "a scale", List.of(factor, factor, factor)));
    }

    LatticeInput finish(Mat basis, boolean oriented) {
        notes.settle(Keys.Subject.LATTICE);
        return new LatticeInput(basis, oriented, scope.decimals().isRounded(), noise, notes.toList());
    }

    static void requireOneSite(Line line, long sites) {
        if (sites > 1) throw severalSites(line, "the cell holds " + sites + " sites");
    }

    static InputException severalSites(Line line, String cause) {
        return line.error(cause + ", but a lattice packing has one body in each cell; if all sites are translates"
                + " of one by a lattice, give its primitive cell");
    }

    static InputException severalCells(Line line) {
        return line.error("a second cell starts here; keep only the one that is to be judged");
    }
}
