package org.critlat.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.critlat.expression.InputException;
import org.critlat.format.text.Notes;
import org.critlat.kernel.work.Meter;

/** Finds out whether the points of one table are those of several bodies, and warns where they only may be. */
public record Grouping(List<TableRow> points, SampleBounds spread, Notes notes) {
    private static final Pattern BODY = Pattern.compile("(?i)(?:particle|body|shape|solid|grain|object|obj|polytope"
            + "|polyhedron|poly|model|sample|specimen|crystal|frame|timestep|mol|molecule)"
            + "(?:[ _.-]?(?:id|no|nr|name|number|index))?");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i)name|key|(?!vert|point|node|atom|face|type|mat|layer)(?:\\w*[ _.]|p)?id");
    /** These may also mark the parts of one body. */
    private static final Pattern MARK = Pattern.compile("(?i)label|group|cluster|part|piece|item|tag|cell|set");

    private record Division(String name, List<String> keys) {}

    /**
     * The bodies by their identifiers, or none if there is only one.
     *
     * @param rows those of the points, with all their columns
     */
    public Map<String, List<TableRow>> bodies(Coordinates coordinates, List<TableRow> rows) {
        List<String> doubts = new ArrayList<>();
        for (Division division : divisions(coordinates, rows)) {
            List<String> keys = division.keys();
            Map<String, List<TableRow>> groups = new LinkedHashMap<>();
            Meter.charge(100L * keys.size());
            for (int i = 0; i < keys.size(); i++)
                groups.computeIfAbsent(keys.get(i), key -> new ArrayList<>()).add(points.get(i));
            if (groups.size() < 2 || groups.size() == points.size()) continue;
            List<List<TableRow>> parts = List.copyOf(groups.values());
            boolean isBody = namesBodies(division.name());
            if (isBody && !groups.containsKey("") && parts.stream().anyMatch(this::isSolid)) return groups;
            boolean solid = parts.stream().allMatch(this::isSolid);
            long runs = IntStream.range(1, keys.size())
                    .filter(i -> !keys.get(i).equals(keys.get(i - 1)))
                    .count();
            if (solid && runs == groups.size() - 1 && identifies(division.name(), parts)) {
                notes.ledger().take(column -> column.key().equals(division.name()));
                return groups;
            }
            String column = division.name().isEmpty()
                    ? "the first column"
                    : "the column " + InputException.quote(division.name());
            if (startsAgain(keys)) doubts.add(column + " starts to count again, but the rows");
            else if (solid || isBody)
                doubts.add(column + " divides the rows into " + groups.size() + " groups, but they");
        }
        if (doubts.isEmpty()) noteGap();
        else
            notes.add(doubts.get(0)
                    + " are taken as one body; for several, give each row its body in a column named 'particle'");
        return Map.of();
    }

    static boolean namesBodies(String column) {
        return BODY.matcher(column).matches();
    }

    /** The columns that hold no coordinate, with those that name bodies first. */
    private List<Division> divisions(Coordinates coordinates, List<TableRow> rows) {
        List<String> names = coordinates.names();
        if (names.isEmpty())
            return List.of(new Division("", points.stream().map(TableRow::label).toList()));
        return IntStream.range(0, names.size())
                .filter(column -> !coordinates.isCoordinate(column))
                .mapToObj(column -> new Division(
                        names.get(column),
                        rows.stream()
                                .map(row -> column < row.cells().size()
                                        ? row.cells().get(column)
                                        : "")
                                .toList()))
                .sorted(Comparator.comparing(division -> !namesBodies(division.name())))
                .toList();
    }

    private boolean isSolid(List<TableRow> group) {
        return group.size() > 3 && spread.isSolid(group);
    }

    private boolean identifies(String name, List<List<TableRow>> parts) {
        return IDENTIFIER.matcher(name).matches()
                || (MARK.matcher(name).matches() && spread.areApart(parts.get(0), parts.get(1)));
    }

    /** Whether the keys count four rows or more, and then come back to the first. */
    private static boolean startsAgain(List<String> keys) {
        int first = ClosedSurface.index(keys.get(0));
        int end = 1;
        while (end < keys.size() && ClosedSurface.index(keys.get(end)) == first + end) end++;
        return first >= 0 && end > 3 && end < keys.size() && ClosedSurface.index(keys.get(end)) == first;
    }

    /** Empty lines or comments may be all that separates two bodies. */
    private void noteGap() {
        int[] starts = IntStream.rangeClosed(1, points.size())
                .filter(i -> i == points.size()
                        || points.get(i).line().number()
                                > points.get(i - 1).line().number() + 1)
                .limit(2)
                .toArray();
        if (starts.length < 2) return;
        List<TableRow> first = points.subList(0, starts[0]);
        List<TableRow> second = points.subList(starts[0], starts[1]);
        if (isSolid(first) && isSolid(second) && spread.areApart(first, second)) {
            notes.add("the rows from line " + second.get(0).line().number()
                    + " on lie apart from those before the gap, but all are taken as one body");
        }
    }
}
