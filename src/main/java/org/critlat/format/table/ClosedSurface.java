package org.critlat.format.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.critlat.format.text.Line;
import org.critlat.kernel.work.Meter;

/** Tells faces from points: rows of indices close a surface when each of their edges lies in exactly two of them. */
public final class ClosedSurface {
    private static final int FEWEST = 4;

    private final Map<Long, Integer> edges = new HashMap<>();
    private final Set<List<Integer>> seen = new HashSet<>();
    private int open;
    private int largest;

    /** The value of a cell that is a whole number from 0 up, even if printed as a float; otherwise -1. */
    public static int index(String cell) {
        if (Line.isCount(cell)) return cell.length() < 10 ? Integer.parseInt(cell) : -1;
        if (cell.length() > 30 || cell.startsWith("-") || !cell.matches("[0-9]++\\.?+[0-9]*+(?:[eE]\\+?0{0,2}[0-8])?"))
            return -1;
        BigDecimal value = new BigDecimal(cell).stripTrailingZeros();
        return value.scale() <= 0 && value.precision() - value.scale() < 10 ? value.intValue() : -1;
    }

    /** The corners in a row, after the count that it may have to start with. None if it is no face. */
    private static int[] corners(TableRow row, boolean counted) {
        int[] all = row.cells().stream().mapToInt(ClosedSurface::index).toArray();
        int[] corners = counted && all.length > 0 ? Arrays.copyOfRange(all, 1, all.length) : all;
        int[] sorted = corners.clone();
        Arrays.sort(sorted);
        boolean isFace = corners.length >= 3 && (!counted || all[0] == corners.length) && sorted[0] >= 0;
        for (int k = 1; k < sorted.length; k++) isFace &= sorted[k - 1] < sorted[k];
        return isFace ? corners : new int[0];
    }

    /** The rows as faces, or nothing if one of them is none. */
    public static List<Polygon> polygons(List<TableRow> rows) {
        boolean counted = rows.stream().allMatch(row -> corners(row, true).length > 0);
        List<Polygon> polygons = new ArrayList<>();
        for (TableRow row : rows) {
            int[] corners = corners(row, counted);
            if (corners.length == 0) return List.of();
            polygons.add(new Polygon(row.line().number(), corners));
        }
        return polygons;
    }

    /** As {@link #polygons}, but without a first column that counts the rows, if only the rest closes a surface. */
    public static List<Polygon> faces(List<TableRow> rows) {
        List<Polygon> faces = polygons(rows);
        if (closes(faces) || !Coordinates.counts(rows)) return faces;
        List<Polygon> bare = polygons(rows.stream().map(TableRow::labelled).toList());
        return closes(bare) ? bare : faces;
    }

    public static boolean closes(List<Polygon> faces) {
        ClosedSurface surface = new ClosedSurface();
        return faces.size() >= FEWEST
                && faces.stream().allMatch(face -> surface.add(face.corners()))
                && surface.open == 0;
    }

    /**
     * How many of the first rows close a surface on the others. A negative number says that so many rows hang together
     * as faces do, but leave a hole.
     */
    public static int leading(List<TableRow> rows) {
        int partial = 0;
        for (boolean counted : new boolean[] {true, false}) {
            ClosedSurface surface = new ClosedSurface();
            for (int n = 1; n <= rows.size() - FEWEST; n++) {
                int[] corners = corners(rows.get(n - 1), counted);
                if (corners.length == 0 || !surface.add(corners) || surface.largest > rows.size() - n) break;
                if (n >= FEWEST && surface.open == 0) return n;
                if (n >= FEWEST - 1 && surface.edges.size() - surface.open >= n) partial = n;
            }
        }
        return -partial;
    }

    /** Adds a face. False if it is there already, or would be the third on an edge. */
    private boolean add(int[] corners) {
        Meter.charge(200L * corners.length);
        if (!seen.add(Arrays.stream(corners).sorted().boxed().toList())) return false;
        for (int k = 0; k < corners.length; k++) {
            int a = corners[k];
            int b = corners[(k + 1) % corners.length];
            largest = Math.max(largest, a);
            // The odd factor spreads the keys, whose hash is the exclusive or of their halves.
            int uses =
                    edges.merge(((long) Math.min(a, b) << 32 | Math.max(a, b)) * 0x9e3779b97f4a7c15L, 1, Integer::sum);
            if (uses > 2) return false;
            open += uses == 1 ? 1 : -1;
        }
        return true;
    }
}
