package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.table.ClosedSurface;
import org.critlat.format.table.Polygon;
import org.critlat.format.table.Refusals;
import org.critlat.format.table.Role;
import org.critlat.format.table.Table;
import org.critlat.format.table.TableRow;
import org.critlat.format.text.Json;

/** Finds the shapes in a JSON file, and reads those that are vertex lists, as coxeter and HOOMD write them. */
final class JsonFormat {
    private static final String[] POINTS = {
        "vertices", "points", "verts", "vertex", "coordinates", "coords", "positions"
    };

    private JsonFormat() {}

    /** The shapes in a value, in the file's order. There is at least one. */
    static List<Recipe> shapes(Json root) {
        if (root.get("_ns").flatMap(spaces -> spaces.get("oscar")).isPresent()) {
            throw new InputException("OSCAR's files are not read; save the vertices as a table");
        }
        List<Recipe> shapes = new ArrayList<>();
        collect(root, "", false, shapes);
        if (shapes.isEmpty()) throw noVertices();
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
        for (int i = 0; i < value.children().size(); i++) {
            Json child = value.children().get(i);
            if (child.key().startsWith("_") || (child.isMatrix() && Role.of(child.key()) == Role.ASIDE)) continue;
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
                value.children().stream().filter(Json::isScalar).forEach(members::add);
                return Optional.of(Json.object(value.line(), members));
            }
        }
        return Optional.empty();
    }

    /** The points of an object that has a list or a pandas series for each of x, y and z. */
    private static Optional<Json> columns(Json value) {
        List<Json> axes = value.all("x", "y", "z");
        if (axes.size() != 3
                || axes.stream()
                        .anyMatch(axis -> axis.children().isEmpty()
                                || !axis.children().get(0).isScalar())) return Optional.empty();
        List<Json> rows = axes.stream()
                .map(axis -> Json.list(
                        axis.line(),
                        axis.children().stream().map(entry -> entry.named("")).toList()))
                .toList();
        return Optional.of(Json.list(value.line(), rows));
    }

    private static boolean holdsShape(Json array, boolean polymake) {
        return array.children().stream()
                .limit(20)
                .anyMatch(child -> isShape(child, polymake || PolymakeFormat.recognises(child)));
    }

    private static boolean isShape(Json value, boolean polymake) {
        return isPointList(value)
                || value.get(POINTS).isPresent()
                || value.get("faces", "ieqs").isPresent()
                || columns(value).isPresent()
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
                    if (homogeneous) PolymakeFormat.read(value, draft.as("polymake"));
                    else read(value, draft.as("json"));
                }));
    }

    static InputException noVertices() {
        return new InputException("no vertices found: expected a list of points, alone or under the key \"vertices\"");
    }

    private static void read(Json value, Draft draft) {
        List<Json> radii = value.all("rounding_radius", "sweep_radius");
        if (value.textOf("type").matches("(?i).*sphero.*")) radii.addAll(value.all("radius"));
        for (Json radius : radii) {
            if (!radius.number(draft.scope()).isZero())
                throw radius.place().error("the shape has a rounding radius, so it is no polytope");
        }
        for (Json rays : value.all("rays", "lines")) {
            if (rays.isMatrix() && rays.children().get(0).children().size() == 3)
                throw Refusals.unbounded(rays.line(), "ray or a line");
        }
        Json list = value.isArray()
                ? value
                : value.array(POINTS)
                        .or(() -> columns(value).map(Json::transposed))
                        .orElseThrow(JsonFormat::noVertices);
        PointList.of(Table.ofPoints(list.children())).readInto(draft);
        value.array("faces", "indices", "triangles", "simplices").ifPresent(faces -> readFaces(faces, draft));
    }

    private static void readFaces(Json faces, Draft draft) {
        List<Polygon> read = new ArrayList<>();
        for (Json face : faces.children()) {
            if (!face.isArray()) throw face.place().error("expected a face, as a list of the numbers of its vertices");
            read.add(new Polygon(
                    face.line(),
                    face.children().stream()
                            .mapToInt(c -> ClosedSurface.index(c.text()) >= 0
                                    ? ClosedSurface.index(c.text())
                                    : c.place().count(c.text(), "the number of a vertex"))
                            .toArray()));
        }
        draft.addFaces(read);
    }
}
