package org.critlat.format.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;
import org.critlat.format.text.Ledger;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;

/** The cell of a CIF. Its sites and symmetries must leave one body in a primitive cell, which is then taken. */
final class CifFormat {
    private static final Pattern CELL = Pattern.compile("(?i)(?:^|\\s)_cell[_.](?:length|angle)_");
    private static final Pattern TOKEN = Pattern.compile("'.*?'(?!\\S)|\".*?\"(?!\\S)|\\S++");
    private static final int LONGEST_LINE = 2048;

    /** The categories that tell of the paper, the specimen and the measurement, and the tags that follow from others. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?i)_(?:audit|publ|journal|citation|database|cod|amcsd|chemical"
                    + "|exptl|diffrn|pd|reflns?|refine|computing|geom|atom_type)[_.].*"
                    + "|_cell[_.](?:volume|formula_units_z|measurement_.*)|_symmetry[_.](?:cell_setting|equiv_pos_site_id)"
                    + "|_space_group[_.](?:crystal_system|symop[_.]id)|_atom_site[_.](?:type_symbol|occupancy|(?:site_)?symmetry_multiplicity"
                    + "|wyckoff_symbol|[ub]_iso_or_equiv|(?:adp|thermal_displace)_type|aniso[_.].*|attached_hydrogens|calc_flag)");

    private CifFormat() {}

    static boolean recognises(List<Line> lines) {
        return lines.stream().anyMatch(line -> line.matcher(CELL).find());
    }

    static LatticeInput read(List<Line> lines, LatticeDraft draft) {
        Ledger ledger = draft.ledger();
        enter(tokens(lines), ledger);
        ledger.take(tag -> DESCRIPTIVE.matcher(tag.key()).matches());
        List<Line> values = new ArrayList<>();
        for (String name : CellParameters.NAMES) {
            String tag = (name.length() == 1 ? "_cell_length_" : "_cell_angle_") + name;
            List<Line> found = values(ledger, Keys.plain(tag));
            if (found.isEmpty()) throw new InputException("this CIF gives no " + tag);
            if (found.size() > 1) throw LatticeDraft.severalCells(found.get(1));
            values.add(found.get(0));
        }
        List<Real> parameters =
                values.stream().map(value -> draft.number(value, value.text())).toList();
        Mat primitive = new CifSymmetry(parameters.subList(3, 6), draft).primitiveCell();
        return draft.finish(primitive.multiply(CellParameters.basis(values.get(5), parameters, draft)), false);
    }

    /** Takes the values under some tags, spelt as {@link Keys#plain} does, without those marked as unknown. */
    static List<Line> values(Ledger ledger, String tags) {
        return ledger.take(tags).stream()
                .map(Json::place)
                .filter(CifFormat::isKnown)
                .toList();
    }

    static boolean isKnown(Line value) {
        return !value.matches("[?.]?");
    }

    /** A text field between two lines that start with a semicolon is one token. */
    private static List<Line> tokens(List<Line> lines) {
        List<Line> tokens = new ArrayList<>();
        boolean inText = false;
        for (Line line : lines) {
            if (line.text().startsWith(";")) {
                if (!inText) tokens.add(new Line(line.number(), "''"));
                inText = !inText;
            } else if (!inText) {
                if (line.text().length() > LONGEST_LINE)
                    throw line.error("a line of a CIF has at most " + LONGEST_LINE + " characters");
                line.matcher(TOKEN).results().forEach(t -> tokens.add(new Line(line.number(), t.group())));
                Limit.SYMBOLS.check(tokens.size());
            }
        }
        if (inText) throw tokens.get(tokens.size() - 1).error("the text that starts with ';' here is never closed");
        return tokens;
    }

    /** A tag outside a loop is a loop of one column. Values beyond a tag's first are kept, so that none goes missing. */
    private static void enter(List<Line> tokens, Ledger ledger) {
        List<String> columns = new ArrayList<>();
        boolean inHeader = false;
        int next = 0;
        for (Line token : tokens) {
            String word = token.text().toLowerCase(Locale.ROOT);
            if (word.equals("loop_") || word.startsWith("data_")) {
                columns.clear();
                inHeader = word.equals("loop_");
                next = 0;
            } else if (word.startsWith("_")) {
                if (!inHeader) columns.clear();
                columns.add(token.text());
                ledger.enter(token.text(), new Line(token.number(), ""));
                next = 0;
            } else if (!columns.isEmpty()) {
                inHeader = false;
                ledger.enter(
                        columns.get(next++ % columns.size()),
                        new Line(
                                token.number(),
                                token.text().replaceAll("^['\"]|['\"]$", "").strip()));
            }
        }
    }
}
