package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.expression.Limit;
import org.critlat.format.text.Line;
import org.critlat.format.text.Words;
import org.critlat.kernel.number.Real;

/** Reads a matrix in any of Normaliz's layouts: counted, transposed, sparse, in brackets or by name. */
final class NormalizMatrix {
    record MatrixRow(Line line, List<Real> entries) {}

    private final Words words;
    private final Draft draft;
    private long sparseEntries;

    NormalizMatrix(Words words, Draft draft) {
        this.words = words;
        this.draft = draft;
    }

    /** A width of 0 is not known, and only brackets can then show it. */
    List<MatrixRow> rows(int width) {
        boolean transposed = words.accept("transpose");
        if (words.accept("unit_matrix")) return identity(width);
        if (words.accept("[")) return transposed ? transpose(bracketed()) : bracketed();
        int count = words.count("the number of rows");
        words.line().run(() -> Limit.ROWS.check(count));
        boolean sparse = words.accept("sparse");
        List<MatrixRow> rows = new ArrayList<>();
        while (rows.size() < (transposed ? width : count))
            rows.add(sparse ? sparse(transposed ? count : width) : dense(transposed ? count : width));
        return transposed ? transpose(rows) : rows;
    }

    private List<MatrixRow> identity(int width) {
        if (width == 0) throw words.line().error("with amb_space auto, a matrix must be in brackets");
        return IntStream.range(0, width).mapToObj(column -> unit(column, width)).toList();
    }

    private MatrixRow unit(int column, int width) {
        List<Real> entries = new ArrayList<>(Collections.nCopies(width, Real.ZERO));
        entries.set(column, Real.ONE);
        return new MatrixRow(words.line(), entries);
    }

    MatrixRow vector(int width) {
        if (words.accept("[")) return upTo("]");
        if (words.accept("sparse")) return sparse(width);
        return words.accept("unit_vector") ? unit(column(words.next("a column"), width), width) : dense(width);
    }

    MatrixRow dense(int width) {
        if (width == 0) throw words.line().error("with amb_space auto, a matrix must be in brackets");
        List<Real> entries = new ArrayList<>();
        while (entries.size() < width) entries.add(number(words.next("more entries")));
        return new MatrixRow(words.line(), entries);
    }

    private MatrixRow sparse(int width) {
        // One semicolon stands for a whole row.
        sparseEntries += width;
        Limit.ROWS.check(sparseEntries / 4.0);
        List<Real> entries = new ArrayList<>(Collections.nCopies(width, Real.ZERO));
        while (!words.accept(";")) {
            String[] range = words.next("';'").split("\\.\\.", 2);
            int from = column(range[0], width);
            int to = column(range[range.length - 1], width);
            if (to < from) throw words.line().error("this range of columns is empty");
            words.expect(":");
            Collections.fill(entries.subList(from, to + 1), number(words.next("an entry")));
        }
        return new MatrixRow(words.line(), entries);
    }

    private int column(String word, int width) {
        int column = words.line().count(word, "the number of a column");
        if (column < 1 || column > width) throw words.line().error("there is no column " + column);
        return column - 1;
    }

    private List<MatrixRow> bracketed() {
        List<MatrixRow> rows = new ArrayList<>();
        while (!words.accept("]")) {
            words.expect("[");
            rows.add(upTo("]"));
            Limit.ROWS.check(rows.size());
            if (!words.accept(",")) words.accept(";");
        }
        return rows;
    }

    private MatrixRow upTo(String closer) {
        List<Real> entries = new ArrayList<>();
        while (!words.accept(closer)) {
            entries.add(number(words.next("'" + closer + "'")));
            Limit.ROWS.check(entries.size());
            if (!words.accept(",")) words.accept(";");
        }
        return new MatrixRow(words.line(), entries);
    }

    private static List<MatrixRow> transpose(List<MatrixRow> rows) {
        List<MatrixRow> columns = new ArrayList<>();
        for (MatrixRow row : rows) {
            if (row.entries().size() != rows.get(0).entries().size())
                throw row.line().error("the rows differ in length");
        }
        for (int j = 0; !rows.isEmpty() && j < rows.get(0).entries().size(); j++) {
            int column = j;
            columns.add(new MatrixRow(
                    rows.get(0).line(),
                    rows.stream().map(row -> row.entries().get(column)).toList()));
        }
        return columns;
    }

    /** Normaliz prints a decimal after the exact value, as in (a - 3 ~ -0.76393). */
    Real number(String word) {
        return draft.number(
                words.line(), word.contains("(") ? withProducts(word.replaceFirst("[~=][^()~=]*+\\)$", ")")) : word);
    }

    /** To Normaliz, 1/2a is half of a. */
    static String withProducts(String polynomial) {
        return polynomial.replaceAll("(/\\s*+[0-9]++)\\s*+(?=[A-Za-z])", "$1*");
    }
}
