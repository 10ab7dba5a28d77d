package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Numerals;
import org.critlat.format.table.ClosedSurface;
import org.critlat.format.table.PlaneColumns;
import org.critlat.format.table.Polygon;
import org.critlat.format.table.Role;
import org.critlat.format.table.TableRow;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;

/** Finds the shapes in a JSON file. What stands beside them is entered in the ledger of each. */
final class JsonFormat {
    private JsonFormat() {}

    /** The shapes in a value, in the file's order. There is at least one. */
    static List<Recipe> shapes(Json root) {
        if (root.get("_ns").flatMap(spaces -> spaces.get("oscar")).isPresent()) {
            throw new InputException("OSCAR's files are not read; save the vertices as a table");
        }
        List<Recipe> shapes = new ArrayList<>();
        collect(root, "", false, shapes);
        if (shapes.isEmpty()) throw JsonShape.noVertices(root);
        return shapes;
    }

    private static void collect(Json value, String position, boolean insidePolymake, List<Recipe> shapes) {
        boolean polymake = insidePolymake || PolymakeFormat.recognises(value);
        if (isShape(value, polymake)) {
            shapes.add(shape(value, position, polymake));
            return;
        }
        Optional<Json> mesh = mesh(value);
        if (mesh.isPresent()) {
            shapes.add(shape(mesh.get(), position, false));
            return;
        }
        if (!PlaneList.pair(value).isEmpty()) {
            shapes.add(shape(value, position, false));
            return;
        }
        int first = shapes.size();
        List<Json> beside = new ArrayList<>();
        for (int i = 0; i < value.children().size(); i++) {
            Json child = value.children().get(i);
            if (child.key().startsWith("_") || (child.isMatrix() && isAside(child))) {
                beside.add(child);
                continue;
            }
            String own = value.isArray() ? position + "[" + (i + 1) + "]" : child.key();
            int before = shapes.size();
            Limit.ENTRIES.check(before + 1);
            collect(child, child.isArray() && !isPointList(child) ? position : own, polymake, shapes);
            // An entry without vertices gets its own refusal, so that it does not go missing from a collection.
            boolean isEntry = value.isArray()
                    ? before > 0 || child.isObject()
                    : child.get("type").isPresent();
            if (shapes.size() == before
                    && isEntry
                    && !child.isScalar()
                    && (value.isObject() || holdsShape(value, polymake))) {
                shapes.add(shape(child, own, polymake));
                if (child.isRow()) beside.add(child);
            }
            if (shapes.size() == before) beside.add(child);
        }
        if (beside.isEmpty()) return;
        requireAlone(value, beside);
        shapes.subList(first, shapes.size())
                .replaceAll(shape -> shape.after(draft -> beside.forEach(draft.ledger()::enter)));
    }

    /** Normals and the like, or a tensor of inertia. */
    private static boolean isAside(Json list) {
        return Role.of(list.key()) == Role.ASIDE
                || (list.children().size() <= 3 && Keys.isHarmless(list.key(), Set.of()));
    }

    /** Triples under an unknown name may be anything, and another list beside them suggests that they are no points. */
    private static void requireAlone(Json value, List<Json> beside) {
        List<Json> others = beside.stream()
                .filter(other ->
                        (other.isRow() || other.isMatrix()) && !other.key().equals("index"))
                .filter(other -> Numerals.isDecimal(other.entries().get(0).text()))
                .limit(100)
                .toList();
        for (Json list : value.children()) {
            if (others.isEmpty() || !isPointList(list) || Role.of(list.key()) == Role.POINTS || isAside(list)) continue;
            for (Json other : others) {
                boolean isParallel = other.isRow()
                        && other.children().size() == list.children().size();
                if (!isParallel && (value.isArray() || isAside(other))) continue;
                throw list.place()
                        .error((value.isArray()
                                        ? "these rows stand beside a list of numbers"
                                        : InputException.quote(list.key()) + " stands beside "
                                                + InputException.quote(other.key()))
                                + ", and may hold no points; put points under the key \"vertices\", or "
                                + PlaneColumns.ADVICE);
            }
        }
    }

    /** Two lists under any names, or none, are one mesh if one of them closes a surface. */
    private static Optional<Json> mesh(Json value) {
        List<Json> lists = value.children().stream()
                .filter(child -> child.isArray()
                        && child.isMatrix()
                        && (Role.of(child.key()).mayBePoints() || Role.of(child.key()) == Role.FACES))
                .limit(3)
                .toList();
        for (int k = 0; k < 2 && lists.size() == 2; k++) {
            Json faces = lists.get(1 - k);
            List<Polygon> polygons = ClosedSurface.polygons(
                    faces.children().stream().map(TableRow::of).toList());
            if (ClosedSurface.closes(polygons) || (!polygons.isEmpty() && Role.of(faces.key()) == Role.FACES)) {
                List<Json> members = new ArrayList<>(List.of(lists.get(k).named("vertices"), faces.named("faces")));
                value.children().stream()
                        .filter(child -> !lists.contains(child))
                        .forEach(members::add);
                return Optional.of(Json.object(value.line(), members));
            }
        }
        return Optional.empty();
    }

    private static boolean holdsShape(Json array, boolean polymake) {
        return array.children().stream()
                .limit(20)
                .anyMatch(child -> isShape(child, polymake || PolymakeFormat.recognises(child)));
    }

    private static boolean isShape(Json value, boolean polymake) {
        return isPointList(value)
                || value.get(JsonShape.POINTS).isPresent()
                || value.get("faces", "ieqs").isPresent()
                || JsonShape.columns(value).isPresent()
                || (polymake && PolymakeFormat.hasFacets(value));
    }

    private static boolean isPointList(Json value) {
        if (!value.isArray() || value.children().isEmpty()) return false;
        Json first = value.children().get(0);
        return first.isArray()
                ? !first.children().isEmpty() && first.children().get(0).isScalar()
                : first.get("x").filter(Json::isScalar).isPresent();
    }

    private static Recipe shape(Json value, String position, boolean polymake) {
        // A collection's keys are distinct, which the names inside its entries need not be.
        String inner = value.textOf("name", "_id", "id");
        boolean keyed = !position.isEmpty() && !position.endsWith("]");
        boolean homogeneous = (polymake || value.get("ieqs").isPresent()) && value.isObject();
        return new Recipe(keyed || inner.isEmpty() ? position : inner, draft -> value.place()
                .run(() -> {
                    draft.ledger().open(value);
                    if (homogeneous) PolymakeFormat.read(value, draft.as("polymake"));
                    else JsonShape.read(value, draft.as("json"));
                }));
    }
}
