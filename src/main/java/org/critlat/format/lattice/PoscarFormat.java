package org.critlat.format.lattice;

import java.util.List;
import java.util.stream.IntStream;
import org.critlat.expression.InputException;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;

/** VASP's POSCAR and CONTCAR: a title, a scale, three basis vectors, species, their counts, and the sites. */
public final class PoscarFormat {
    private static final int MOST_TITLES = 10;

    private PoscarFormat() {}

    /** The index of the line with the scale, or -1 if this is no POSCAR. A blank title leaves no line. */
    public static int start(List<Line> lines) {
        return IntStream.concat(IntStream.of(1, 0), IntStream.rangeClosed(2, MOST_TITLES))
                .filter(i -> counts(lines, i) >= 0)
                .findFirst()
                .orElse(-1);
    }

    static LatticeInput read(List<Line> lines, int start, LatticeDraft draft) {
        lines.subList(Math.min(1, start), start).forEach(draft.notes()::skipTitle);
        Mat rows = draft.matrix(
                lines.subList(start + 1, start + 4).stream().map(draft::row).toList());
        Mat basis = scaled(rows, lines.get(start), draft);
        int counts = counts(lines, start);
        Line line = lines.get(counts);
        long sites = LatticeDraft.numbers(line).stream()
                .mapToLong(word -> line.count(word, "a count of sites"))
                .sum();
        LatticeDraft.requireOneSite(line, sites);
        skipSites(lines, counts + 1, sites, draft);
        return draft.finish(basis, true);
    }

    /** The index of the line of counts, if a cell starts at the given line; otherwise -1. */
    private static int counts(List<Line> lines, int start) {
        int next = start + 4;
        if (next >= lines.size()) return -1;
        int scales = LatticeDraft.numbers(lines.get(start)).size();
        if (scales != 1 && scales != 3) return -1;
        for (int i = start + 1; i < next; i++) {
            if (LatticeDraft.numbers(lines.get(i)).size() != 3) return -1;
        }
        boolean named = startsWithLetter(lines, next);
        int at = named ? next + 1 : next;
        if (at == lines.size()) return -1;
        List<String> counts = LatticeDraft.numbers(lines.get(at));
        boolean closed = startsWithLetter(lines, at + 1) || (named && at + 1 == lines.size());
        return closed && !counts.isEmpty() && counts.stream().allMatch(Line::isCount) ? at : -1;
    }

    private static boolean startsWithLetter(List<Line> lines, int at) {
        return at < lines.size() && Character.isLetter(lines.get(at).text().charAt(0));
    }

    /** Three numbers scale the axes. A negative one is the cell's volume. */
    private static Mat scaled(Mat rows, Line line, LatticeDraft draft) {
        List<Real> scales = LatticeDraft.numbers(line).stream()
                .map(word -> draft.number(line, word))
                .toList();
        if (scales.size() == 3) return rows.multiply(draft.diagonal(line, "three scales", scales));
        if (scales.get(0).signum() >= 0) return draft.scaled(line, rows, scales.get(0));
        Mat volume = draft.scaled(line, Mat.IDENTITY, scales.get(0).negate());
        Real cube = volume.a().x().divide(rows.det().abs());
        return rows.scale(line.get(() -> draft.scope().arithmetic().nthRoot(cube, 3)));
    }

    /** Where the one site lies makes no difference, nor do the velocities that follow it after an empty line. */
    private static void skipSites(List<Line> lines, int from, long sites, LatticeDraft draft) {
        int first = from;
        while (startsWithLetter(lines, first)) first++;
        int listed = 0;
        while (first + listed < lines.size()
                && LatticeDraft.numbers(lines.get(first + listed)).size() >= 3
                && lines.get(first + listed).number() == lines.get(first).number() + listed) listed++;
        if (listed > sites) {
            Line line = lines.get(first + (int) sites);
            throw line.error(
                    "this is a site more than the " + sites + " announced: " + InputException.quote(line.text()));
        }
        for (int i = first + listed; i < lines.size(); i++) {
            if (counts(lines, i) >= 0) throw LatticeDraft.severalCells(lines.get(i));
        }
        if (first + listed < lines.size()) {
            int number = lines.get(first + listed).number();
            draft.notes()
                    .add("line " + number + " and those after it are taken as velocities or the like, and ignored");
        }
    }
}
