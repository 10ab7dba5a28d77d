package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.format.table.Outline;
import org.critlat.format.table.PlaneColumns;
import org.critlat.format.table.Refusals;
import org.critlat.format.table.Role;
import org.critlat.format.table.Table;
import org.critlat.format.table.TableRow;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;
import org.critlat.hull.Halfspaces.Halfspace;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/**
 * Half-spaces n·x ≤ b, from a list of normals and one of right sides, or from a table whose header names both.
 *
 * @param rows each a normal and then its right side
 * @param side the name of the right sides
 * @param isUsual whether the right sides follow the normals
 */
record PlaneList(List<TableRow> rows, String side, boolean isUsual) {
    /** The two members of an object that are such lists, or none. */
    static List<Json> pair(Json object) {
        List<Json> members = object.isObject() && object.children().size() < 100 ? object.children() : List.of();
        for (Json normals : members) {
            if (!normals.isMatrix() || !Keys.plain(normals.key()).matches(PlaneColumns.NORMALS)) continue;
            for (Json sides : members) {
                boolean isList = sides.isRow()
                        || (sides.isMatrix()
                                && sides.entries().size() == sides.children().size());
                boolean isNamed = Keys.plain(sides.key()).matches(PlaneColumns.RIGHT_SIDES);
                if (isList ? isNamed : !sides.isMatrix() && sides.key().equals("b")) return List.of(normals, sides);
            }
        }
        return List.of();
    }

    /** As {@link #pair}, where the tables of a text are all there is: the lists A = ... and b = ... */
    static Optional<PlaneList> of(Outline outline) {
        List<Table> tables = outline.tables();
        if (tables.get(0).name().equals("A")) {
            for (Json unused : outline.notes().ledger().take("b"))
                throw unused.place().error("'b' must list a right side for each row of 'A'");
        }
        // Right sides are one row or one column, so the two tables of a mesh need no closer look.
        if (tables.size() != 2
                || tables.stream()
                        .noneMatch(table -> table.rows().size() == 1
                                || table.rows().get(0).cells().size() == 1)) return Optional.empty();
        List<Json> lists = new ArrayList<>();
        for (Table table : tables) {
            List<Json> rows = table.rows().stream()
                    .map(row -> Json.of(row.label(), row.line().number(), row.cells()))
                    .toList();
            Json list =
                    rows.size() == 1 ? rows.get(0) : Json.list(table.heading().number(), rows);
            lists.add(table.name().isEmpty() ? list : list.named(table.name()));
        }
        // A list of three is one more point.
        if (lists.stream().anyMatch(list -> list.entries().size() == 3)) return Optional.empty();
        List<Json> pair = pair(Json.object(0, lists));
        if (!pair.isEmpty()) return Optional.of(of(pair.get(0), pair.get(1)));
        if (tables.get(0).role() == Role.UNKNOWN
                && lists.get(1).isRow()
                && lists.get(1).children().size() == tables.get(0).rows().size())
            throw lists.get(1)
                    .place()
                    .error("this list has an entry for each row above, so those may be no points; "
                            + PlaneColumns.ADVICE);
        return Optional.empty();
    }

    static PlaneList of(Json normals, Json sides) {
        List<Json> entries = sides.entries();
        if (entries.size() != normals.children().size()) {
            throw sides.place()
                    .error(InputException.quote(sides.key()) + " must list a right side for each of the "
                            + normals.children().size() + " rows of " + InputException.quote(normals.key()));
        }
        List<TableRow> rows = new ArrayList<>();
        for (Json normal : normals.children()) {
            normal.place().run(() -> Refusals.requireDimension(normal.children().size()));
            TableRow row = TableRow.of(normal);
            rows.add(row.with(
                    "",
                    Stream.concat(
                                    row.cells().stream(),
                                    Stream.of(entries.get(rows.size()).text()))
                            .toList()));
        }
        return new PlaneList(rows, sides.key(), true);
    }

    void readInto(Draft draft) {
        String name = Keys.plain(side);
        for (TableRow row : rows) {
            List<Real> values = draft.values(row);
            Vec normal = Vec.of(values.subList(0, 3));
            if (name.matches(".*(?:dist|height).*")
                    && !(Math.abs(normal.dot(normal).doubleValue() - 1) < 1e-2)) {
                throw row.line()
                        .error("this normal is no unit vector, so " + InputException.quote(side)
                                + " may be a distance or the right side of n.x <= b; if it is the second, call it b");
            }
            draft.addHalfspace(row.line(), new Halfspace(normal, values.get(3)));
        }
        if (!isUsual || !name.matches(PlaneColumns.BOUNDS)) draft.allowEitherSign(side);
    }
}
