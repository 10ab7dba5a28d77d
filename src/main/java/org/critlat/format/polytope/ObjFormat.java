package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.table.Polygon;
import org.critlat.format.text.Line;
import org.critlat.format.text.Vocabulary;
import org.critlat.kernel.number.Real;

/** Wavefront OBJ: the positions and the faces. */
final class ObjFormat {
    /** Statements that leave the shape alone. */
    private static final Set<String> IGNORED = Set.of(
            "vt",
            "vn",
            "vp",
            "s",
            "o",
            "g",
            "mg",
            "l",
            "p",
            "mtllib",
            "usemtl",
            "maplib",
            "usemap",
            "bevel",
            "c_interp",
            "d_interp",
            "lod",
            "shadow_obj",
            "trace_obj");

    private ObjFormat() {}

    /** One such line might be the header of a table, or define the name v. */
    static boolean recognises(List<Line> lines) {
        return lines.stream()
                        .filter(line -> line.opensWith("v") && !line.matches("..\\s*+(?:[:=]|<-).*"))
                        .limit(2)
                        .count()
                == 2;
    }

    static void read(List<Line> lines, Draft draft) {
        List<Polygon> faces = new ArrayList<>();
        Set<Real> weights = new HashSet<>();
        for (Line line : joined(lines)) {
            List<String> words = line.words();
            if (line.opensWith("v")) {
                // A weight or a colour may follow. Neither moves the point.
                draft.addPoint(draft.vector(line, words, 1));
                weights.add(words.size() == 5 ? draft.number(line, words.get(4)) : Real.ONE);
                if (weights.size() > 1 || weights.contains(Real.ZERO)) {
                    throw line.error(
                            "wrong dimension: the vertex has a fourth coordinate, and it is no weight that all share");
                }
            } else if (line.opensWith("f")) {
                if (words.size() < 4) throw line.error("this face has fewer than 3 vertices");
                faces.add(new Polygon(
                        line.number(),
                        words.stream()
                                .skip(1)
                                .mapToInt(word -> index(line, word, draft.pointCount()))
                                .toArray()));
                Limit.FACES.check(faces.size());
            } else if (!IGNORED.contains(line.keyword())) {
                if (draft.pointCount() > 0 || !new Vocabulary(draft.scope()).isProse(line.text())) {
                    throw line.error(InputException.quote(words.get(0)) + " is no statement of a polygonal OBJ file");
                }
                draft.notes().skipTitle(line);
            }
        }
        long objects = lines.stream().filter(line -> line.opensWith("o")).count();
        if (objects > 1) draft.notes().add("the " + objects + " objects of the file are taken as one body");
        faces.forEach(face -> draft.addFace(face.line(), face.corners()));
    }

    /** Indices count from 1, or back from the latest vertex. Those after a slash are for textures and normals. */
    private static int index(Line line, String word, int verticesSoFar) {
        String index = word.split("/", 2)[0];
        boolean back = index.startsWith("-");
        int count = line.count(back ? index.substring(1) : index, "the number of a vertex");
        return back && count > 0 ? verticesSoFar - count : count - 1;
    }

    /** A backslash at the end of a line continues it, except that it may end a path or a name. */
    private static List<Line> joined(List<Line> lines) {
        List<Line> whole = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line first = lines.get(i);
            StringBuilder text = new StringBuilder(first.text());
            while (text.charAt(text.length() - 1) == '\\'
                    && i + 1 < lines.size()
                    && !lines.get(i + 1).opensWith("v")) {
                text.setCharAt(text.length() - 1, ' ');
                text.append(lines.get(++i).text());
            }
            whole.add(
                    text.length() == first.text().length()
                            ? first
                            : new Line(first.number(), text.toString().strip()));
        }
        return whole;
    }
}
