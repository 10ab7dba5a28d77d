package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.table.ClosedSurface;
import org.critlat.format.table.Coordinates;
import org.critlat.format.table.Grouping;
import org.critlat.format.table.Outline;
import org.critlat.format.table.PlaneColumns;
import org.critlat.format.table.Polygon;
import org.critlat.format.table.Refusals;
import org.critlat.format.table.Role;
import org.critlat.format.table.SampleBounds;
import org.critlat.format.table.Table;
import org.critlat.format.table.TableRow;
import org.critlat.format.text.Line;
import org.critlat.format.text.Notes;
import org.critlat.format.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Decides what each table of an outline holds, and whether the points are those of one body or of several. */
final class TableRoles {
    private final Vocabulary words;
    private final Notes notes;
    private final SampleBounds spread;
    private final List<PointList> lists = new ArrayList<>();
    /** Faces that came before any points. */
    private final List<Polygon> waiting = new ArrayList<>();

    private @Nullable PlaneList planes;
    private boolean identified;
    private boolean doubtfulFaces;

    private TableRoles(Outline outline) {
        words = outline.words();
        notes = outline.notes();
        spread = new SampleBounds(words);
    }

    /** The bodies in an outline that has at least one table. */
    static List<Recipe> of(Outline outline) {
        TableRoles roles = new TableRoles(outline);
        List<Table> tables = joinAxes(outline.tables());
        if (tables.size() == 1 && tables.get(0).isShown())
            return List.of(
                    new Recipe("", draft -> tables.get(0).rows().forEach(row -> draft.addPoint(draft.vector(row)))));
        boolean hasPoints = tables.stream().anyMatch(table -> table.role().mayBePoints());
        Table first = tables.get(0);
        boolean isPlural = first.name().matches("(?i)(?!edges)(?:half-|miller[ _])?\\p{L}+s|miller_list|hkl");
        if (!hasPoints && isPlural && !first.namesPlanes()) {
            throw first.heading()
                    .error(InputException.quote(first.name()) + " names no points, and no vertices are given; "
                            + PlaneColumns.ADVICE + ", or write inequalities in x, y and z");
        }
        for (Table table : tables)
            roles.sort(table, !hasPoints && table == first ? Role.UNKNOWN : table.role(), tables.size() > 1);
        if (roles.planes != null) {
            if (tables.size() > 1) throw tables.get(1).heading().error("half-spaces must be the only table of a file");
            return List.of(Recipe.of("inequalities", roles.planes::readInto));
        }
        if (roles.lists.isEmpty()) throw first.heading().error("these rows are faces, and no vertices are given");
        return roles.recipes();
    }

    /** Three lists named x, y and z are the columns of one table. */
    private static List<Table> joinAxes(List<Table> tables) {
        List<Table> axes = tables.stream()
                .filter(table -> Coordinates.isAxis(table.name()))
                .sorted(Comparator.comparing(Table::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        if (axes.size() != 3) return tables;
        Table joined = new Table();
        for (Table axis : axes) {
            List<String> cells =
                    axis.rows().stream().flatMap(row -> row.cells().stream()).toList();
            if (joined.hasRows() && joined.rows().get(0).cells().size() != cells.size())
                throw axis.heading().error("the lists x, y and z differ in length");
            joined.add(new TableRow(axis.heading(), axis.name(), cells, TableRow.Origin.LIST), false);
        }
        List<Table> rest = new ArrayList<>(tables);
        rest.removeAll(axes);
        rest.add(0, joined);
        return rest;
    }

    private void sort(Table table, Role role, boolean hasOthers) {
        List<TableRow> rows = table.rows();
        if (role == Role.UNBOUNDED) throw Refusals.unbounded(table.heading().number(), "ray or a line");
        List<Polygon> faces =
                role == Role.FACES || (role == Role.UNKNOWN && hasOthers) ? ClosedSurface.faces(rows) : List.of();
        boolean arePairs = rows.stream()
                .allMatch(row -> row.cells().size() == 2 && row.cells().stream().allMatch(Line::isCount));
        if (role == Role.FACES ? !faces.isEmpty() : ClosedSurface.closes(faces)) {
            table.requireCount(faces.size());
            if (role != Role.FACES) notes.addUnlessMany(table.mention() + " closes a surface, and is taken as faces");
            (lists.isEmpty() ? waiting : lists.get(lists.size() - 1).faces()).addAll(faces);
        } else if (role == Role.ASIDE || (arePairs && hasOthers)) {
            notes.addUnlessMany(table.mention() + " holds no points, and is ignored");
        } else if (role.mayBePoints()) {
            addPoints(table);
        } else {
            throw table.heading()
                    .error(table.mention() + " does not number vertices; if it holds points, give it another name");
        }
    }

    private void addPoints(Table table) {
        List<Polygon> faces = new ArrayList<>(waiting);
        waiting.clear();
        List<TableRow> rows = new ArrayList<>();
        List<TableRow> summaries = new ArrayList<>();
        for (TableRow row : table.namesPlanes() ? table.rows() : withoutFaces(table.rows(), faces))
            (isSummary(row) ? summaries : rows).add(row);
        if (rows.isEmpty()) throw table.heading().error(table.mention() + " holds no points");
        Limit.ROWS.check(rows.size());
        Coordinates coordinates = new Coordinates(table, rows, words, notes);
        List<TableRow> points = coordinates.select(rows, true);
        Optional<String> side = coordinates.rightSide();
        if (side.isPresent()) {
            table.requireCount(table.rows().size());
            planes = new PlaneList(coordinates.select(table.rows(), true), side.get(), coordinates.endsInRightSide());
            return;
        }
        checkLabels(points);
        Map<String, List<TableRow>> groups = new Grouping(points, spread, notes).bodies(coordinates, rows);
        if (groups.isEmpty()) {
            List<TableRow> claims = new ArrayList<>();
            for (TableRow row : summaries) {
                TableRow claim = summary(row, coordinates);
                if (claim.cells().size() == 3) claims.add(claim);
                else notes.add("line " + row.line().number() + " holds no point, and is ignored");
            }
            lists.add(new PointList(table, "", points, claims, faces));
            return;
        }
        table.requireCount(points.size());
        if (!faces.isEmpty()) throw table.heading().error("there are several bodies here, but one list of faces");
        if (!summaries.isEmpty())
            notes.add("the totals, from line " + summaries.get(0).line().number() + " on, are ignored");
        identified = true;
        groups.forEach((key, group) -> lists.add(new PointList(table, key, group, List.of(), new ArrayList<>())));
    }

    /** Faces may follow the points, or come first, with nothing to announce them. */
    private List<TableRow> withoutFaces(List<TableRow> rows, List<Polygon> faces) {
        List<TableRow> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        int last = ClosedSurface.leading(reversed);
        int first = last > 0 ? 0 : ClosedSurface.leading(rows);
        if (last == 0 && first == 0) return rows;
        boolean atEnd = last > 0 || (first <= 0 && last < 0);
        int split = atEnd ? rows.size() - Math.abs(last) : Math.abs(first);
        List<TableRow> indices = atEnd ? rows.subList(split, rows.size()) : rows.subList(0, split);
        List<TableRow> points = atEnd ? rows.subList(0, split) : rows.subList(split, rows.size());
        String lines = "the " + indices.size() + " rows from line "
                + indices.get(0).line().number() + " on ";
        if (last <= 0 && first <= 0) {
            notes.add(lines + "look like faces, but close no surface, and are taken as points");
            return rows;
        }
        notes.add(lines + "close a surface, and are taken as faces");
        doubtfulFaces = true;
        faces.addAll(ClosedSurface.polygons(indices));
        return points;
    }

    private static boolean isSummary(TableRow row) {
        if (PointList.isSummary(row.label()))
            return !row.bracketed() || !row.label().matches("(?i)min|max");
        List<String> cells = row.cells();
        return !cells.isEmpty()
                && (PointList.isSummary(cells.get(0)) || PointList.isSummary(cells.get(cells.size() - 1)));
    }

    /** The label and the values of a row that sums up, wherever its label stands. */
    private TableRow summary(TableRow row, Coordinates coordinates) {
        if (PointList.isSummary(row.label())) return row;
        String label =
                row.cells().stream().filter(PointList::isSummary).findFirst().orElseThrow();
        List<String> cells = row.cells().size() == coordinates.names().size()
                ? coordinates.pick(row).cells()
                : row.cells();
        return row.with(label, cells.stream().filter(words::isValue).toList());
    }

    /** A label that only some rows have may be a factor, a sign or the name of something that is no vertex. */
    private void checkLabels(List<TableRow> points) {
        boolean mixed = points.stream().anyMatch(row -> row.label().isEmpty());
        for (int i = 0; i < points.size(); i++) {
            TableRow row = points.get(i);
            String label = row.label();
            boolean repeats = i > 0
                    && Line.isCount(label)
                    && label.equals(points.get(i - 1).label());
            if (label.isEmpty()) continue;
            if (row.bracketed() && (repeats || (mixed && label.matches("-|[0-9]++")))) {
                throw row.line()
                        .error(InputException.quote(label)
                                + " before a point may be a label or a factor; drop it, or write * after a factor");
            }
            if (mixed
                    && !label.isEmpty()
                    && (row.bracketed() || !words.isValue(label))
                    && points.get(0).label().isEmpty() != row.bracketed()) {
                notes.add("line " + row.line().number() + " is labelled " + InputException.quote(label)
                        + ", unlike others, but is taken as a point");
                return;
            }
        }
    }

    private List<Recipe> recipes() {
        Limit.ENTRIES.check(lists.size());
        long solids = lists.size() == 1 || identified
                ? 0
                : lists.stream().filter(list -> spread.isSolid(list.rows())).count();
        List<PointList> named = lists.stream()
                .filter(list -> list.table().role() == Role.POINTS)
                .toList();
        if (solids > 1 && named.size() == 1) {
            Table other = lists.stream()
                    .filter(list -> !list.equals(named.get(0)) && spread.isSolid(list.rows()))
                    .findFirst()
                    .orElseThrow()
                    .table();
            throw other.heading()
                    .error(other.mention()
                            + " stands beside the vertices, and is no closed surface on them; remove it");
        }
        if (identified || solids == lists.size()) {
            if (!identified)
                notes.add("the file has " + lists.size() + " lists of points, and each is taken as a body");
            List<Recipe> recipes = new ArrayList<>();
            for (PointList list : lists) {
                String own = list.name().isEmpty() ? list.table().name() : list.name();
                boolean isFit = identified || (!own.isEmpty() && named.isEmpty());
                recipes.add(recipe("[" + (isFit ? own : recipes.size() + 1) + "]", List.of(list)));
            }
            return recipes;
        }
        if (lists.size() > 1) {
            notes.add(lists.get(1).table().mention() + " is taken as more points of the same body");
        }
        return List.of(recipe("", lists));
    }

    private Recipe recipe(String name, List<PointList> parts) {
        return new Recipe(name, draft -> {
            if (doubtfulFaces) draft.doubtFaces();
            parts.forEach(part -> part.readInto(draft));
            draft.addFaces(parts.stream().flatMap(part -> part.faces().stream()).toList());
        });
    }
}
