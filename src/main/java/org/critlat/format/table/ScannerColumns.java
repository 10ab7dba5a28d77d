package org.critlat.format.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises what scanners write after x, y and z: a colour and a unit normal in either order, and one number more. */
final class ScannerColumns {
    private static final int WIDEST = 10;

    /** Without normals beside them, smaller whole numbers are more likely to be further coordinates. */
    private static final int DARKEST = 32;

    private ScannerColumns() {}

    /** Takes rows of one width. */
    static boolean fit(List<TableRow> rows) {
        int width = rows.get(0).cells().size();
        if (width < 6 || width > WIDEST) return false;
        double[][] values = rows.stream()
                .map(row ->
                        row.cells().stream().mapToDouble(ScannerColumns::rough).toArray())
                .toArray(double[][]::new);
        boolean hasNormals = IntStream.rangeClosed(3, width - 3).anyMatch(at -> areNormals(values, at));
        int column = 3;
        int others = 0;
        while (column < width) {
            if (column + 3 <= width
                    && (areNormals(values, column) || areColours(values, column, hasNormals ? 0 : DARKEST))) {
                column += 3;
            } else {
                column++;
                others++;
            }
        }
        return others <= 1;
    }

    private static double rough(String cell) {
        String number = cell.replace(',', '.');
        return number.matches("[-+]?[0-9]*+\\.?[0-9]*+(?<=[0-9]|[0-9]\\.)(?:[eE][-+]?[0-9]++)?")
                ? Double.parseDouble(number)
                : Double.NaN;
    }

    private static boolean areNormals(double[][] rows, int at) {
        return Stream.of(rows)
                .allMatch(row -> Math.abs(Math.hypot(Math.hypot(row[at], row[at + 1]), row[at + 2]) - 1) < 0.02);
    }

    /** Whole numbers up to 255, or fractions of 1. */
    private static boolean areColours(double[][] rows, int at, int darkest) {
        double[] all = Stream.of(rows)
                .flatMapToDouble(row -> Arrays.stream(row, at, at + 3))
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.of(all).summaryStatistics();
        boolean areWhole = DoubleStream.of(all).allMatch(x -> x == Math.rint(x));
        return range.getMin() >= 0
                && (areWhole ? range.getMax() >= darkest && range.getMax() <= 255 : range.getMax() <= 1);
    }
}
