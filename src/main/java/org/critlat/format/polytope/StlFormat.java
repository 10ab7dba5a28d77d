package org.critlat.format.polytope;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.text.Line;
import org.critlat.format.text.Text;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/** STL, text and binary. The normals are ignored, and the corners that the triangles repeat are read once. */
final class StlFormat {
    private static final int HEADER = 84;
    private static final int TRIANGLE = 50;

    private StlFormat() {}

    /**
     * By the length, because a binary header may start with "solid" too. A few bytes or some padding may follow, but
     * nothing that could be a triangle which the count leaves out.
     */
    static boolean isBinary(byte[] content) {
        if (content.length < HEADER || Text.isUtf32(content)) return false;
        long end = HEADER + TRIANGLE * announced(content);
        if (end >= content.length || announced(content) == 0) return end == content.length;
        return content.length - end < TRIANGLE - 2
                || IntStream.range((int) end, content.length).allMatch(at -> content[at] == content[(int) end]);
    }

    /** The refusal of a file that is not text. */
    static InputException notBinaryStl(byte[] content) {
        if (content.length < HEADER) return new InputException("the file is binary, and too short for STL");
        return new InputException(
                "the file is binary, but not whole STL: its count of " + announced(content) + " triangles needs "
                        + (HEADER + TRIANGLE * announced(content)) + " bytes, and it has " + content.length);
    }

    private static long announced(byte[] content) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - 4));
    }

    static void readBinary(byte[] content, Draft draft) {
        Limit.FACES.check((double) announced(content));
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        Map<List<Float>, Integer> indices = new HashMap<>();
        int end = (int) (HEADER + TRIANGLE * announced(content));
        if (end < content.length) {
            int rest = content.length - end;
            draft.notes()
                    .add(rest + (rest == 1 ? " byte after the last triangle is" : " bytes after the last triangle are")
                            + " ignored");
        }
        for (int start = HEADER; start < end; start += TRIANGLE) {
            Meter.charge(1000);
            int[] corners = new int[3];
            for (int k = 0; k < 3; k++) {
                int at = start + 12 * (k + 1);
                List<Float> corner = List.of(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
                if (!corner.stream().allMatch(Float::isFinite)) {
                    throw new InputException("triangle " + ((start - HEADER) / TRIANGLE + 1)
                            + " has a coordinate that is not a finite number");
                }
                corners[k] = indices.computeIfAbsent(corner, key -> {
                    for (float coordinate : key) draft.scope().decimals().observe(coordinate);
                    return draft.addPoint(
                            Vec.of(key.stream().map(c -> Real.exactly(c)).toList()));
                });
            }
            draft.addFace(0, corners);
        }
    }

    static boolean recognises(List<Line> lines) {
        return lines.stream()
                .anyMatch(line ->
                        line.opensWith("endloop") || line.opensWith("endsolid") || line.opensWith("outer loop"));
    }

    /** Several solids in one file are one mesh. */
    static void read(List<Line> lines, Draft draft) {
        Map<List<String>, Integer> indices = new HashMap<>();
        List<Integer> corners = new ArrayList<>();
        for (Line line : lines) {
            switch (line.keyword()) {
                case "vertex" -> {
                    List<String> words = line.words();
                    if (words.size() != 4)
                        throw line.error("expected 3 coordinates in " + InputException.quote(line.text()));
                    corners.add(indices.computeIfAbsent(words, key -> draft.addPoint(draft.vector(line, key, 1))));
                }
                case "endloop" -> {
                    if (corners.size() < 3) throw line.error("this loop has fewer than 3 vertices");
                    draft.addFace(
                            line.number(), corners.stream().mapToInt(p -> p).toArray());
                    corners.clear();
                }
                case "solid", "facet", "outer", "endfacet", "endsolid", "end", "color" -> {}
                default -> {
                    if (draft.pointCount() > 0)
                        throw line.error(InputException.quote(line.keyword()) + " is no keyword of STL");
                    draft.notes().skipTitle(line);
                }
            }
        }
        Line last = lines.get(lines.size() - 1);
        if (!corners.isEmpty() || !last.text().toLowerCase(Locale.ROOT).matches("end\\s*+solid.*")) {
            throw last.error("'endsolid' is missing after the last facet; the file may be cut short");
        }
    }
}
