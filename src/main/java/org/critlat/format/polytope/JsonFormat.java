package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Numerals;
import org.critlat.format.table.ClosedSurface;
import org.critlat.format.table.PlaneColumns;
import org.critlat.format.table.Polygon;
import org.critlat.format.table.Refusals;
import org.critlat.format.table.Role;
import org.critlat.format.table.Table;
import org.critlat.format.table.TableRow;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;
import org.critlat.format.text.Ledger;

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
        if (shapes.isEmpty()) throw noVertices(root);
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
                    draft.ledger().open(value);
                    if (homogeneous) PolymakeFormat.read(value, draft.as("polymake"));
                    else read(value, draft.as("json"));
                }));
    }

    /** The refusal of a value that holds no shape. */
    static InputException noVertices(Json value) {
        if (value.holds("__ndarray__")) return new InputException("ASE's JSON is not read; save the atoms as XYZ");
        if (value.holds("base64"))
            return new InputException("trimesh's dict64 is not read; export the mesh as OFF or PLY");
        if (value.holds("@module"))
            return new InputException("pymatgen's JSON is not read as a body; save the sites as XYZ");
        if (value.holds("exponents"))
            return new InputException("a curved body is given by its name, as in superball:4");
        List<String> keys = value.children().stream()
                .map(Json::key)
                .filter(key -> !key.isEmpty())
                .limit(5)
                .map(InputException::quote)
                .toList();
        return new InputException("no vertices found" + (keys.isEmpty() ? "" : " under " + String.join(", ", keys))
                + ": give a list of points, alone or under the key \"vertices\", or " + PlaneColumns.ADVICE);
    }

    private static void read(Json value, Draft draft) {
        Ledger ledger = draft.ledger();
        refuseOtherShapes(value, draft);
        List<Json> pair = value.get(POINTS).isPresent() ? List.of() : PlaneList.pair(value);
        if (!pair.isEmpty()) {
            PlaneList.of(ledger.take(pair.get(0)), ledger.take(pair.get(1))).readInto(draft);
            return;
        }
        if (value.isArray() && !value.key().isEmpty() && Role.of(value.key()) != Role.POINTS)
            draft.doubt("the list " + InputException.quote(value.key()) + " is taken as points");
        PointList.of(Table.ofPoints(points(value, draft).children(), ledger)).readInto(draft);
        value.array("faces", "indices", "triangles", "simplices")
                .or(() ->
                        value.children().stream().filter(JsonFormat::isSurface).findFirst())
                .ifPresent(faces -> readFaces(ledger.take(faces), draft));
    }

    /** Shapes of HOOMD, coxeter and Sage that have vertices and are no polytopes. */
    private static void refuseOtherShapes(Json value, Draft draft) {
        Ledger ledger = draft.ledger();
        String type = value.textOf("type");
        boolean hasAxes =
                value.all("a", "b", "c").stream().filter(Json::isScalar).count() == 3;
        if (type.matches("(?i).*ellipsoid.*")
                || (hasAxes && value.get("offsets").isPresent()))
            throw new InputException("HOOMD's faceted ellipsoid is curved, so it is no polytope");
        if (value.get("shapes").isPresent() && value.get("positions").isPresent())
            throw new InputException("HOOMD's union of shapes is not read; give the vertices of one convex body");
        for (Json radius : type.matches("(?i).*sphero.*") ? ledger.take("radius") : List.<Json>of()) {
            if (!radius.number(draft.scope()).isZero())
                throw radius.place().error("the shape has a rounding radius, so it is no polytope");
        }
        for (Json rays : value.all("rays", "lines")) {
            if (rays.children().isEmpty()) ledger.take(rays);
            else if (rays.isMatrix() && rays.children().get(0).children().size() == 3)
                throw Refusals.unbounded(rays.line(), "ray or a line");
        }
    }

    private static Json points(Json value, Draft draft) {
        if (value.isArray()) return value;
        Ledger ledger = draft.ledger();
        Optional<Json> list = value.array(POINTS).map(ledger::take);
        if (list.isPresent()) return list.get();
        Optional<Json> shown = value.get("vertices").flatMap(vertices -> vertices.array("exact", "decimal"));
        if (shown.isPresent()) {
            // The output of show, whose exact entries are fractions even if the body was rounded.
            ledger.open(ledger.take("vertices").get(0));
            ledger.take("exact|decimal|format|rounded|warnings");
            if (value.textOf("rounded").equals("true")) draft.scope().decimals().markRounded();
            return shown.get();
        }
        ledger.take("[xyz]");
        return columns(value).map(Json::transposed).orElseThrow(() -> noVertices(value));
    }

    /** Faces under any name. */
    private static boolean isSurface(Json member) {
        return !member.key().isEmpty()
                && !List.of(POINTS).contains(member.key().toLowerCase(Locale.ROOT))
                && member.isMatrix()
                && ClosedSurface.closes(ClosedSurface.polygons(
                        member.children().stream().map(TableRow::of).toList()));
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
