package org.critlat.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.critlat.number.Real;

/** Reads a matrix in any of Normaliz's layouts: counted, transposed, sparse or in brackets. */
final class NormalizMatrix {
    record Row(Line line, List<Real> entries) {}

    private final Words words;
    private final Draft draft;
    private long sparseEntries;

    NormalizMatrix(Words words, Draft draft) {
        this.words = words;
        this.draft = draft;
    }

    /** A width of 0 is not known, and only brackets can then show it. */
    List<Row> rows(int width) {
        boolean transposed = words.accept("transpose");
        if (words.accept("[")) return transposed ? transpose(bracketed()) : bracketed();
        int count = words.count("the number of rows");
        words.line().run(() -> Limit.ROWS.check(count));
        boolean sparse = words.accept("sparse");
        List<Row> rows = new ArrayList<>();
        while (rows.size() < (transposed ? width : count))
            rows.add(sparse ? sparse(transposed ? count : width) : dense(transposed ? count : width));
        return transposed ? transpose(rows) : rows;
    }

    Row vector(int width) {
        if (words.accept("[")) return upTo("]");
        if (words.accept("sparse")) return sparse(width);
        if (!words.accept("unit_vector")) return dense(width);
        List<Real> entries = new ArrayList<>(Collections.nCopies(width, Real.ZERO));
        entries.set(column(words.next("a column"), width), Real.ONE);
        return new Row(words.line(), entries);
    }

    Row dense(int width) {
        if (width == 0) throw words.line().error("with amb_space auto, a matrix must be in brackets");
        List<Real> entries = new ArrayList<>();
        while (entries.size() < width) entries.add(number(words.next("more entries")));
        return new Row(words.line(), entries);
    }

    private Row sparse(int width) {
        // One semicolon stands for a whole row.
        sparseEntries += width;
        Limit.ROWS.check(sparseEntries / 4.0);
        List<Real> entries = new ArrayList<>(Collections.nCopies(width, Real.ZERO));
        while (!words.accept(";")) {
            int column = column(words.next("';'"), width);
            words.expect(":");
            entries.set(column, number(words.next("an entry")));
        }
        return new Row(words.line(), entries);
    }

    private int column(String word, int width) {
        int column = words.line().count(word, "the number of a column");
        if (column < 1 || column > width) throw words.line().error("there is no column " + column);
        return column - 1;
    }

    private List<Row> bracketed() {
        List<Row> rows = new ArrayList<>();
        while (!words.accept("]")) {
            words.expect("[");
            rows.add(upTo("]"));
            Limit.ROWS.check(rows.size());
            if (!words.accept(",")) words.accept(";");
        }
        return rows;
    }

    private Row upTo(String closer) {
        List<Real> entries = new ArrayList<>();
        while (!words.accept(closer)) {
            entries.add(number(words.next("'" + closer + "'")));
            Limit.ROWS.check(entries.size());
            if (!words.accept(",")) words.accept(";");
        }
        return new Row(words.line(), entries);
    }

    private static List<Row> transpose(List<Row> rows) {
        List<Row> columns = new ArrayList<>();
        for (Row row : rows) {
            if (row.entries().size() != rows.get(0).entries().size())
                throw row.line().error("the rows differ in length");
        }
        for (int j = 0; !rows.isEmpty() && j < rows.get(0).entries().size(); j++) {
            int column = j;
            columns.add(new Row(
                    rows.get(0).line(),
                    rows.stream().map(row -> row.entries().get(column)).toList()));
        }
        return columns;
    }

    /** Normaliz prints a decimal after the exact value, as in (a - 3 ~ -0.76393). */
    private Real number(String word) {
        return draft.number(words.line(), word.startsWith("(") ? word.replaceFirst("[~=][^()~=]*+\\)$", ")") : word);
    }
}
