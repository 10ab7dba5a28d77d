package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** Finds the shapes in a JSON file, and reads those that are vertex lists, as coxeter and HOOMD write them. */
final class JsonFormat {
    private static final String[] POINTS = {
        "vertices", "points", "verts", "vertex", "coordinates", "coords", "positions"
    };

    private JsonFormat() {}

    /** One or more, in the file's order. */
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
            List<Draft.Polygon> polygons = ClosedSurface.polygons(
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
            if (!number(radius, draft.scope()).isZero())
                throw radius.place().error("the shape has a rounding radius, so it is no polytope");
        }
        for (Json rays : value.all("rays", "lines")) {
            if (rays.isMatrix() && rays.children().get(0).children().size() == 3)
                throw rays.place().error(Draft.UNBOUNDED + "ray or a line");
        }
        Json list = value.isArray()
                ? value
                : matrix(value, POINTS)
                        .or(() -> columns(value).map(Json::transposed))
                        .orElseThrow(JsonFormat::noVertices);
        Limit.ROWS.check(list.children().size());
        list.children().forEach(row -> draft.addPoint(point(row, draft.scope())));
        matrix(value, "faces", "indices", "triangles", "simplices").ifPresent(faces -> readFaces(faces, draft));
    }

    /** The first array under one of the keys. */
    static Optional<Json> matrix(Json object, String... keys) {
        List<Json> found = object.all(keys).stream().filter(Json::isArray).toList();
        if (found.size() > 1 && found.get(0).key().equalsIgnoreCase(found.get(1).key())) {
            throw found.get(1)
                    .place()
                    .error("the key " + InputException.quote(found.get(1).key()) + " appears twice");
        }
        return found.stream().findFirst();
    }

    private static void readFaces(Json faces, Draft draft) {
        List<Draft.Polygon> read = new ArrayList<>();
        for (Json face : faces.children()) {
            if (!face.isArray()) throw face.place().error("expected a face, as a list of the numbers of its vertices");
            read.add(new Draft.Polygon(
                    face.line(),
                    face.children().stream()
                            .mapToInt(c -> ClosedSurface.index(c.text()) >= 0
                                    ? ClosedSurface.index(c.text())
                                    : c.place().count(c.text(), "the number of a vertex"))
                            .toArray()));
        }
        draft.addFaces(read);
    }

    /** The rows of a lattice: a bare list, or under "basis", where the JSON output of solve has them. */
    static List<Vec> basis(Json root, Scope scope) {
        Json list = root.isArray() ? root : root.get("basis", "lattice").orElse(root);
        Json rows = list.isArray()
                ? list
                : matrix(list, "exact", "decimal")
                        .orElseThrow(() -> new InputException(
                                "no basis found: expected three rows, alone or under the key \"basis\""));
        Limit.ROWS.check(rows.children().size());
        boolean oneRow = !rows.children().isEmpty() && rows.children().get(0).isScalar();
        return (oneRow ? Stream.of(rows) : rows.children().stream())
                .map(row -> point(row, scope))
                .toList();
    }

    private static Vec point(Json row, Scope scope) {
        return row.place().get(() -> {
            List<Json> entries = row.isObject() ? row.all("x", "y", "z", "w") : row.children();
            if (entries.isEmpty()) throw new InputException("expected a point, as in [1, 0, 0]");
            Draft.requireDimension(entries.size());
            return Vec.of(entries.stream().map(entry -> number(entry, scope)).toList());
        });
    }

    /** A string may hold any expression. */
    static Real number(Json value, Scope scope) {
        if (!value.isScalar()) throw value.place().error("expected a number, found a list or an object");
        return value.place().get(() -> Entries.value(value.text(), scope));
    }
}
