package org.critlat.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.kernel.shape.Solid;
import org.critlat.report.JsonObject;
import org.critlat.report.Wording;

/**
 * A family as one offline page: a curve for one parameter, a map for two. It is made from rows alone, so saved rows give the
 * page that their run would have. Rows may be added in any order, on any thread.
 */
public final class Chart {
    private static final List<String> SCRIPTS =
            List.of("space.js", "solid.js", "paint.js", "packing.js", "viewer.js", "plot.js", "chart.js");

    /** A grid's step is looked for among so many parts of the least distance between two of its values. */
    private static final int FINEST_PART = 64;

    private static final Comparator<ChartPoint> MERIT =
            Comparator.comparing(ChartPoint::isWhole).thenComparing(point -> point.facts() != null);

    /** A parameter that varies, and the evenly spaced values among which its own are. */
    private record Range(String name, int index, double from, double to, int count) {}

    private final Map<Map<String, String>, ChartPoint> points = new ConcurrentHashMap<>();
    private final NavigableMap<Double, ChartPiece> pieces = new TreeMap<>();

    /** The name and the parameter of a formula. */
    private List<String> formula = List.of();

    /**
     * Adds a row of a sweep. Of two rows for one point, a result beats an error, and a whole result one that was cut short. Otherwise the later one counts.
     *
     * @param body is asked for if the row has a lattice to draw
     * @throws InputException if the row is malformed
     */
    public void addPoint(JsonObject row, Supplier<Optional<Solid>> body) {
        ChartPoint point = ChartPoint.of(row, body);
        points.merge(point.values(), point, (earlier, later) -> BinaryOperator.maxBy(MERIT)
                .apply(later, earlier));
    }

    /**
     * Adds a row of a formula.
     *
     * @throws InputException if the row is malformed, or its piece overlaps another
     */
    public synchronized void addPiece(JsonObject row) {
        ChartPiece piece = ChartPiece.of(row);
        if (!(piece.from() <= piece.to())) throw new InputException("the piece ends before it starts");
        Map.Entry<Double, ChartPiece> before = pieces.lowerEntry(piece.to());
        if (before != null
                && before.getValue().to() > piece.from()
                && (before.getKey() != piece.from() || before.getValue().to() != piece.to())) {
            throw new InputException("the piece overlaps an earlier one, so the two are not of one run");
        }
        pieces.put(piece.from(), piece);
        formula = List.of(row.cell("name"), row.cell("parameter"));
    }

    /** Whether there is no result to draw. */
    public boolean isEmpty() {
        return results().findAny().isEmpty()
                && pieces.values().stream().allMatch(piece -> piece.points().isEmpty());
    }

    /** How many results have no picture of their packing. */
    public long withoutPictures() {
        return results().filter(point -> !point.hasScene()).count();
    }

    /** How many points of the grid have no row, as far as the rows show the grid. */
    public long missing() {
        return Math.max(0, ranges().stream().mapToLong(Range::count).reduce(1, (a, b) -> a * b) - points.size());
    }

    public String html() {
        List<Range> ranges = ranges();
        List<JsonObject> shown = new ArrayList<>();
        results()
                .forEach(point -> shown.add(placed(
                        ranges.stream()
                                .map(range -> point.at().get(range.index))
                                .toList(),
                        Objects.requireNonNull(point.facts()))));
        // The run of a formula has points with pictures, and its saved rows only their numbers.
        if (shown.isEmpty())
            pieces.values()
                    .forEach(piece -> piece.points().forEach((at, facts) -> shown.add(placed(List.of(at), facts))));
        JsonObject frame = new JsonObject()
                .with(
                        "axes",
                        ranges.stream()
                                .map(range -> new JsonObject()
                                        .with("name", range.name)
                                        .with("from", range.from)
                                        .with("to", range.to)
                                        .with("count", range.count))
                                .toList())
                .with("pieces", pieces.values().stream().map(ChartPiece::mark).toList());
        String data = shown.stream()
                .map(point -> point.json().strip())
                .collect(Collectors.joining(",\n", "{\"frame\":" + frame.json().strip() + ",\"points\":[\n", "]}"));
        String title = pieces.isEmpty() ? title(ranges) : formula.get(0);
        String summary = pieces.isEmpty() ? summary() : Wording.counted(pieces.size(), "piece");
        String body = Html.fill(
                "chart.html",
                Map.of(
                        "title",
                        Html.escape(title),
                        "summary",
                        summary,
                        "pieces",
                        table(),
                        "data",
                        data.replace("<", "\\u003c")));
        return Html.page(title, body, List.of("page.css", "chart.css"), SCRIPTS);
    }

    private static JsonObject placed(List<Double> at, JsonObject facts) {
        return new JsonObject().with("at", at).with(facts);
    }

    /** In the order of their parameters' values. */
    private Stream<ChartPoint> results() {
        return points.values().stream()
                .filter(point -> point.facts() != null)
                .sorted(Comparator.comparing(point -> point.at().toArray(Double[]::new), Arrays::compare));
    }

    private List<Range> ranges() {
        if (points.isEmpty() && pieces.isEmpty()) return List.of();
        List<String> names = points.isEmpty()
                ? List.of()
                : List.copyOf(points.keySet().iterator().next().keySet());
        if (!pieces.isEmpty()) {
            String name = formula.get(1);
            return List.of(new Range(
                    name,
                    names.indexOf(name),
                    pieces.firstKey(),
                    pieces.lastEntry().getValue().to(),
                    2));
        }
        List<Range> all = IntStream.range(0, names.size())
                .mapToObj(k -> range(names.get(k), k))
                .toList();
        List<Range> varied = all.stream().filter(range -> range.count > 1).toList();
        if (varied.size() > 2) throw new InputException("the rows vary in more than two parameters");
        Range first = all.get(0);
        return varied.isEmpty() ? List.of(new Range(first.name, 0, first.from - 1, first.to + 1, 1)) : varied;
    }

    /** Shards may be missing, so the step is the greatest of which all distances are multiples. */
    private Range range(String name, int index) {
        double[] values = points.values().stream()
                .mapToDouble(point -> point.at().get(index))
                .distinct()
                .sorted()
                .toArray();
        double from = values[0];
        double length = values[values.length - 1] - from;
        double least = IntStream.range(1, values.length)
                .mapToDouble(k -> values[k] - values[k - 1])
                .min()
                .orElse(1);
        long steps = IntStream.rangeClosed(1, FINEST_PART)
                .mapToLong(part -> Math.round(part * length / least))
                .filter(n -> Arrays.stream(values)
                        .map(value -> (value - from) / length * n)
                        .allMatch(x -> Math.abs(x - Math.rint(x)) < 1e-3))
                .findFirst()
                .orElse(values.length - 1L);
        return new Range(name, index, from, values[values.length - 1], (int) Math.min(steps + 1, Integer.MAX_VALUE));
    }

    /** Where two parameters happen to be equal, a row's name does not show the family, so most rows decide. */
    private String title(List<Range> ranges) {
        Map<String, Long> votes = points.values().stream()
                .collect(Collectors.groupingBy(ChartPoint::family, TreeMap::new, Collectors.counting()));
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey()
                + points.keySet().iterator().next().entrySet().stream()
                        .filter(value -> ranges.stream().noneMatch(range -> range.name.equals(value.getKey())))
                        .map(value -> ", " + value.getKey() + " = " + value.getValue())
                        .collect(Collectors.joining());
    }

    /** Such as "21 points: 20 optimal, 1 bounded". */
    private String summary() {
        Map<String, Long> counts = results()
                .collect(Collectors.groupingBy(
                        point -> Objects.requireNonNull(point.facts()).cell("status"),
                        TreeMap::new,
                        Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", Wording.counted(results().count(), "point") + ": ", ""));
    }

    private String table() {
        if (pieces.isEmpty()) return "";
        StringBuilder rows = new StringBuilder();
        int number = 0;
        for (ChartPiece piece : pieces.values()) {
            rows.append("<tr><td>" + ++number + "</td><td>" + String.join("</td><td>", piece.cells()) + "</td></tr>\n");
        }
        boolean hasProofs = pieces.values().stream().anyMatch(ChartPiece::hasProofs);
        return Html.fill("pieces.html", Map.of("rows", rows.toString(), "caveat", Wording.caveat(hasProofs)));
    }
}
