package org.critlat.format.lattice;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.format.text.Json;
import org.critlat.format.text.Line;
import org.critlat.format.text.XyzKeys;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;

/** Extended XYZ: a count of sites, a line of keys with the basis vectors under Lattice, and the sites. */
final class XyzFormat {
    private static final Pattern LATTICE = Pattern.compile(
            "(?i)(?<![\\w\"'])(?:lattice|\"lattice\")\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|\\{[^{}]*+}|\\[[-+.,\\seEdD0-9\\[\\]]*+)");

    private static final Pattern ATOM = Pattern.compile("(?![ABQRUVWXYZ]\\s)[A-Z][a-z]?(?:\\s++[-+.0-9eE]++){3}");

    private XyzFormat() {}

    /** Without quotes, "lattice = [...]" may be a plain matrix, unless it stands between a count and a site. */
    static boolean recognises(List<Line> lines) {
        if (lines.stream().anyMatch(XyzFormat::isQuoted)) return true;
        if (lines.size() < 3 || !Line.isCount(lines.get(0).text())) return false;
        boolean endsInSite =
                Character.isLetter(lines.get(lines.size() - 1).text().charAt(0));
        boolean onlyAtoms = lines.get(0).text().equals(Integer.toString(lines.size() - 2))
                && lines.stream().skip(2).map(Line::text).allMatch(ATOM.asMatchPredicate());
        return (endsInSite && holdsCell(lines.get(1))) || onlyAtoms;
    }

    static LatticeInput read(List<Line> lines, LatticeDraft draft) {
        List<Line> cells = lines.stream().filter(XyzFormat::holdsCell).limit(2).toList();
        if (cells.isEmpty())
            throw lines.get(1).error("this XYZ file lists atoms, but no cell: Lattice=\"...\" is missing");
        if (cells.size() > 1) throw LatticeDraft.severalCells(cells.get(1));
        Line keys = cells.get(0);
        int at = lines.indexOf(keys);
        boolean counted = at > 0 && Line.isCount(lines.get(at - 1).text());
        lines.subList(0, counted ? at - 1 : at).forEach(draft.notes()::skipTitle);
        if (counted) {
            Line count = lines.get(at - 1);
            LatticeDraft.requireOneSite(count, count.count(count.text(), "a count of sites"));
        }
        LatticeDraft.requireOneSite(keys, lines.size() - at - 1L);
        XyzKeys.enter(XyzKeys.of(keys), draft.ledger());
        return draft.finish(basis(keys, draft), true);
    }

    private static Mat basis(Line keys, LatticeDraft draft) {
        List<Json> cells = draft.ledger().take("lattice");
        if (cells.size() > 1) throw LatticeDraft.severalCells(keys);
        String value = cells.isEmpty() ? "" : cells.get(0).text();
        List<String> words = LatticeDraft.words(new Line(keys.number(), value.replaceAll("[\"'{}\\[\\]]", " ")));
        if (words.size() != 9) throw keys.error("Lattice needs 9 numbers, and this has " + words.size());
        List<Real> entries =
                words.stream().map(word -> draft.number(keys, word)).toList();
        return keys.get(() -> draft.matrix(Mat.ofEntries(entries).rows()));
    }

    private static boolean holdsCell(Line line) {
        return line.matcher(LATTICE).find();
    }

    private static boolean isQuoted(Line line) {
        Matcher lattice = line.matcher(LATTICE);
        return lattice.find() && lattice.group(1).matches("[\"']\\s*+[-+.0-9].*");
    }
}
