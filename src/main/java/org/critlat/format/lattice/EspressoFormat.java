package org.critlat.format.lattice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.format.text.Json;
import org.critlat.format.text.Ledger;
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
    private static final Pattern OUTPUT =
            Pattern.compile("(?i)(?:(lattice parameter \\(alat\\))|number of atoms/cell)\\s*+=\\s*+(\\S++).*");
    private static final String CARDS = "(?i)(?:cell_parameters|atomic_\\w++|k_points)(?!\\w).*";

    /** The usual namelists, cards and settings that steer only the calculation. */
    private static final String CALCULATION = "control|system|electrons|ions|cell|fcp|rism|cellparameters|"
            + "atomic(?:species|positions|velocities|forces)|kpoints|hubbard\\w*"
            + "|calculation|verbosity|restartmode|wfcollect|nstep|iprint|tstress|tprnfor|dt|(?:out|wfc|pseudo)dir|prefix"
            + "|maxseconds|diskio|\\w*convthr|ntyp|nbnd|ecut\\w+|occupations|smearing|degauss|nspin|starting\\w+|nosym|noinv"
            + "|tot(?:charge|magnetization)|inputdft|vdwcorr|noncolin|lspinorb|ldaplusu|electronmaxstep|mixing\\w+|diago\\w+"
            + "|(?:ion|cell)dynamics|celldofree|press";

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
        Ledger ledger = draft.ledger();
        enter(lines, draft);
        ledger.take(CALCULATION);
        // With ibrav = 0 the program looks at no other entry of celldm.
        ledger.take(part -> part.key().matches("(?i)celldm\\(.*"));
        setting(ledger, "nat")
                .ifPresent(nat -> LatticeDraft.requireOneSite(nat, nat.count(nat.text(), "a count of sites")));
        setting(ledger, "ibrav").filter(ibrav -> !ibrav.matches("[-+]?0++")).ifPresent(ibrav -> {
            throw ibrav.error("Quantum ESPRESSO takes CELL_PARAMETERS only with ibrav = 0, and ibrav is not read");
        });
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
        return draft.finish(scaled(basis, card, draft), true);
    }

    /** Enters the settings and the cards. An output file is mostly prose, so only two of its lines count. */
    private static void enter(List<Line> lines, LatticeDraft draft) {
        Ledger ledger = draft.ledger();
        List<Line> reported =
                lines.stream().filter(line -> line.matcher(OUTPUT).matches()).toList();
        for (Line line : reported) {
            line.matcher(OUTPUT)
                    .results()
                    .forEach(found -> ledger.enter(
                            found.group(1) == null ? "nat" : "celldm", new Line(line.number(), found.group(2))));
        }
        if (!reported.isEmpty()) {
            draft.notes().add("of this output, only CELL_PARAMETERS, the lattice parameter and the atoms are read");
            return;
        }
        boolean inCard = false;
        for (int i = 0; i < lines.size(); ) {
            Line line = lines.get(i);
            boolean opensList = line.matches("[&$].*");
            if (opensList || line.matches("[A-Za-z]\\w*+\\s*+(?:\\([^()=]*+\\))?+\\s*+=.*")) {
                i = Namelists.enter(lines, i, next -> !opensList || next.matches(CARDS + "|&(?!end).*"), ledger);
                continue;
            }
            // A row of a card starts with a number, a string or a species.
            boolean opensCard = line.matches("[A-Za-z]\\w{3}.*|[A-Za-z]\\w*+");
            if (opensCard && (inCard || line.matches("[A-Z][A-Z0-9_]{3,}+\\b.*|" + CARDS))) {
                ledger.enter(line.text().replaceFirst("\\W.*", ""), line);
                inCard = true;
            } else if (!inCard && !line.text().equals("/")) {
                draft.notes().skipTitle(line);
            }
            i++;
        }
    }

    /** As in the program, celldm(1) and the alat of an output are in bohr, A is in angstrom, and no unit means bohr. */
    private static Mat scaled(Mat rows, Line card, LatticeDraft draft) {
        Matcher option = card.matcher(UNIT);
        if (!option.matches()) throw card.error("expected the unit alat, bohr or angstrom after CELL_PARAMETERS");
        String unit = option.group(1).toLowerCase(Locale.ROOT);
        Optional<Line> inBohr = setting(draft.ledger(), "celldm");
        Optional<Line> inAngstrom = setting(draft.ledger(), "a|alat");
        if (inBohr.isPresent() && inAngstrom.isPresent())
            throw inAngstrom.get().error("the lattice constant is given twice, as A and as celldm(1)");
        Optional<Line> alat = option.group(2) == null
                ? inBohr.or(() -> inAngstrom)
                : Optional.of(new Line(card.number(), option.group(2)));
        boolean isAbsolute = option.group(2) == null && unit.matches("bohr|angstrom");
        if (unit.equals("bohr") || (!isAbsolute && (option.group(2) != null || inAngstrom.isEmpty()))) draft.noteBohr();
        if (isAbsolute) {
            alat.ifPresent(line -> draft.notes()
                    .add("the lattice constant at line " + line.number() + " is not applied, since the card is in "
                            + unit));
            return rows;
        }
        if (alat.isPresent())
            return draft.scaled(
                    alat.get(), rows, draft.number(alat.get(), alat.get().text()));
        if (unit.isEmpty()) return rows;
        throw card.error("the unit is alat, but its value is not given; write CELL_PARAMETERS (alat= NUMBER)");
    }

    /** The value of a name, or of the first entry of an array. */
    private static Optional<Line> setting(Ledger ledger, String names) {
        List<Json> found = ledger.take(part -> part.key().matches("(?i)" + names));
        for (Json again : found) {
            if (!again.text().equals(found.get(0).text()))
                throw again.place()
                        .error("this sets again what line " + found.get(0).line() + " has set");
        }
        return found.stream().findFirst().map(Json::place);
    }

    /** A site is a species and its coordinates. A card's name has no number after it. */
    private static long sites(List<Line> lines, int from) {
        return lines.subList(from, lines.size()).stream()
                .takeWhile(line -> line.matches("[A-Za-z][\\w-]{0,3}+[\\s,]++[-+.(0-9].*"))
                .count();
    }
}
