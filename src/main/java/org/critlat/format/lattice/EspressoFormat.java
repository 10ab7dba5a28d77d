package org.critlat.format.lattice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.format.text.Line;
import org.critlat.kernel.shape.Mat;

/**
 * Quantum ESPRESSO's card CELL_PARAMETERS, alone or in a whole input or output file. Of the rest, only the lattice
 * constant and the number of sites bear on the lattice.
 */
final class EspressoFormat {
    private static final Pattern CARD = Pattern.compile("(?i)CELL_PARAMETERS(?!\\w).*");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)CELL_PARAMETERS[\\s({]*+(alat|bohr|angstrom|)(?:\\s*+=\\s*+([-+.0-9ed]++))?+[\\s)}]*+(?:!.*)?");

    /** A value in a namelist, with the line that it is on. */
    private record Setting(Line line, String value) {}

    private EspressoFormat() {}

    static boolean recognises(List<Line> lines) {
        return lines.stream().anyMatch(line -> line.matcher(CARD).matches() || line.opensWith("&system"));
    }

    static LatticeInput read(List<Line> all, LatticeDraft draft) {
        List<Line> lines =
                all.stream().filter(line -> !line.text().startsWith("!")).toList();
        List<Line> cards =
                lines.stream().filter(line -> line.matcher(CARD).matches()).toList();
        if (cards.isEmpty()) {
            throw new InputException("this Quantum ESPRESSO file has no CELL_PARAMETERS, and ibrav is not read; give"
                    + " the three basis vectors");
        }
        if (cards.size() > 1) throw LatticeDraft.severalCells(cards.get(1));
        Line card = cards.get(0);
        setting(lines, "nat|number of atoms/cell")
                .ifPresent(nat -> LatticeDraft.requireOneSite(nat.line, nat.line.count(nat.value, "a count of sites")));
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).keyword().startsWith("atomic_positions"))
                LatticeDraft.requireOneSite(lines.get(i), sites(lines, i + 1));
        }
        List<Line> rows = lines.stream()
                .skip(lines.indexOf(card) + 1L)
                .takeWhile(line -> !LatticeDraft.numbers(line).isEmpty())
                .limit(4)
                .toList();
        Mat basis = card.get(() -> draft.matrix(rows.stream().map(draft::row).toList()));
        return draft.finish(scaled(basis, card, lines, draft), true);
    }

    private static Mat scaled(Mat rows, Line card, List<Line> lines, LatticeDraft draft) {
        Matcher option = card.matcher(UNIT);
        if (!option.matches()) throw card.error("expected the unit alat, bohr or angstrom after CELL_PARAMETERS");
        String unit = option.group(1).toLowerCase(Locale.ROOT);
        if (option.group(2) != null) return draft.scaled(card, rows, draft.number(card, option.group(2)));
        if (unit.equals("bohr")) draft.notes().add("the lengths are in bohr, so the polytope's must be too");
        if (unit.equals("bohr") || unit.equals("angstrom")) return rows;
        Optional<Setting> alat = setting(lines, "celldm\\s*+\\(\\s*+1\\s*+\\)|a|alat|lattice parameter \\(alat\\)");
        if (alat.isPresent())
            return draft.scaled(alat.get().line, rows, draft.number(alat.get().line, alat.get().value));
        if (unit.isEmpty()) return rows;
        throw card.error("the unit is alat, but its value is not given; write CELL_PARAMETERS (alat= NUMBER)");
    }

    private static Optional<Setting> setting(List<Line> lines, String names) {
        Pattern pattern = Pattern.compile("(?i)(?<![\\w'\"])(?:" + names + ")\\s*+=\\s*+([^\\s,]+?)/?(?![^\\s,])");
        List<Setting> found = lines.stream()
                .flatMap(line -> pattern.matcher(line.text().replaceFirst("!.*", ""))
                        .results()
                        .map(match -> new Setting(line, match.group(1))))
                .limit(2)
                .toList();
        if (found.size() > 1 && !found.get(0).value.equals(found.get(1).value))
            throw found.get(1)
                    .line
                    .error("this sets again what line " + found.get(0).line.number() + " has set");
        return found.stream().findFirst();
    }

    /** A site is a species and its coordinates. A card's name has no number after it. */
    private static long sites(List<Line> lines, int from) {
        return lines.subList(from, lines.size()).stream()
                .takeWhile(line -> line.matches("[A-Za-z][\\w-]{0,3}+[\\s,]++[-+.(0-9].*"))
                .count();
    }
}
