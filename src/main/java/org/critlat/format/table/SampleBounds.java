package org.critlat.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.critlat.expression.InputException;
import org.critlat.format.text.DecimalMarks;
import org.critlat.format.text.Vocabulary;
import org.critlat.search.Floats;

/** Where a sample of some rows lies, roughly. It helps to find a file's structure, and never enters a result. */
public final class SampleBounds {
    private static final int SAMPLE = 200;
    private static final double THINNEST = 1e-3;

    private final Vocabulary words;

    public SampleBounds(Vocabulary words) {
        this.words = words;
    }

    /** Whether the rows could be a body by themselves. Unreadable ones could, and are refused when they are read. */
    public boolean isSolid(List<TableRow> rows) {
        List<Vector3D> points = sample(rows);
        if (points.isEmpty()) return true;
        Vector3D origin = points.get(0);
        List<Vector3D> arrows = points.stream().map(p -> p.subtract(origin)).toList();
        Vector3D edge = farthest(arrows, Vector3D::getNorm);
        Vector3D second = farthest(arrows, p -> p.crossProduct(edge).getNorm());
        Vector3D normal = second.crossProduct(edge);
        double height =
                Math.abs(farthest(arrows, p -> Math.abs(p.dotProduct(normal))).dotProduct(normal));
        return height > THINNEST * normal.getNorm() * normal.getNorm() / edge.getNorm();
    }

    /** Whether a plane across an axis separates the two. */
    boolean areApart(List<TableRow> first, List<TableRow> second) {
        List<Vector3D> a = sample(first);
        List<Vector3D> b = sample(second);
        for (Vector3D axis : List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)) {
            if (reach(a, axis) + reach(b, axis.negate()) < 0 || reach(b, axis) + reach(a, axis.negate()) < 0)
                return true;
        }
        return false;
    }

    private static double reach(List<Vector3D> points, Vector3D direction) {
        return points.stream().mapToDouble(direction::dotProduct).max().orElse(Double.NaN);
    }

    private static Vector3D farthest(List<Vector3D> arrows, ToDoubleFunction<Vector3D> distance) {
        return arrows.stream().max(Comparator.comparingDouble(distance)).orElseThrow();
    }

    private List<Vector3D> sample(List<TableRow> rows) {
        List<Vector3D> points = new ArrayList<>();
        int size = Math.min(SAMPLE, rows.size());
        try {
            for (int i = 0; i < size; i++) {
                TableRow row = rows.get((int) ((long) i * rows.size() / size));
                if (row.cells().size() != 3) return List.of();
                points.add(new Vector3D(Floats.of(row.vector(words.scope(), new DecimalMarks()))));
            }
        } catch (InputException e) {
            return List.of();
        }
        return points;
    }
}
