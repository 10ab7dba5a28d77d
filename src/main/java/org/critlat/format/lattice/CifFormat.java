package org.critlat.format.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;

/** The cell of a CIF. Its sites and symmetries serve only to make sure that the cell holds one body. */
final class CifFormat {
    private static final Pattern CELL = Pattern.compile("(?i)(?:^|\\s)_cell[_.](?:length|angle)_");
    private static final Pattern TOKEN = Pattern.compile("'.*?'(?!\\S)|\".*?\"(?!\\S)|\\S++");
    private static final Pattern TERM =
            Pattern.compile("([-+]?+)(?:([xyz])|([0-9]{1,9}+(?:\\.[0-9]*+)?+|\\.[0-9]++)(?:/([1-9][0-9]?+))?+)");
    private static final int LONGEST_LINE = 2048;

    /** Fractional coordinates are often given to three places. */
    private static final double SAME_SITE = 2.5e-3;

    /** The values under each tag, without quotes, each with the number of its line. */
    private final Map<String, List<Line>> items = new HashMap<>();

    private CifFormat() {}

    static boolean recognises(List<Line> lines) {
        return lines.stream().anyMatch(line -> line.matcher(CELL).find());
    }

    static LatticeInput read(List<Line> lines, LatticeDraft draft) {
        CifFormat cif = new CifFormat();
        cif.collect(tokens(lines));
        List<Line> values = new ArrayList<>();
        for (String name : CellParameters.NAMES) {
            String tag = (name.length() == 1 ? "_cell_length_" : "_cell_angle_") + name;
            List<Line> found = cif.values(tag);
            if (found.isEmpty()) throw new InputException("this CIF gives no " + tag);
            if (found.size() > 1) throw LatticeDraft.severalCells(found.get(1));
            values.add(found.get(0));
        }
        List<Real> parameters =
                values.stream().map(value -> draft.number(value, value.text())).toList();
        cif.requirePrimitive(parameters, draft);
        return CellParameters.lattice(values.get(5), parameters, draft);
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
    private void collect(List<Line> tokens) {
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
                columns.add(word.replace('.', '_'));
                next = 0;
            } else if (!columns.isEmpty()) {
                inHeader = false;
                Line value = new Line(token.number(), token.text().replaceAll("^['\"]|['\"]$", ""));
                items.computeIfAbsent(columns.get(next++ % columns.size()), tag -> new ArrayList<>())
                        .add(value);
            }
        }
    }

    /** Under the first of the tags that has any, without those marked as unknown. */
    private List<Line> values(String... tags) {
        return Stream.of(tags)
                .map(tag -> items.getOrDefault(tag, List.of()).stream()
                        .filter(value -> !value.text().matches("[?.]?"))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void requirePrimitive(List<Real> cell, LatticeDraft draft) {
        List<Line> sites = values("_atom_site_fract_x", "_atom_site_cartn_x", "_atom_site_label");
        if (!sites.isEmpty()) LatticeDraft.requireOneSite(sites.get(0), sites.size());
        List<Line> symbol = values("_space_group_name_h-m_alt", "_symmetry_space_group_name_h-m");
        String group = symbol.stream().map(Line::text).reduce("", (a, b) -> (a + " " + b).strip());
        boolean hexagonalAxes = !cell.get(3).equals(cell.get(5));
        if (group.matches("(?i)[ABCFIH].*") || (group.matches("(?i)R.*") && hexagonalAxes))
            throw LatticeDraft.severalSites(
                    symbol.get(0), "the space group " + InputException.quote(group) + " is centred");
        List<Line> operations = values("_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz");
        Limit.ROWS.check(operations.size() * (double) operations.size());
        double[] site = site(draft);
        List<double[]> images = new ArrayList<>(List.of(site));
        for (Line operation : operations) {
            double[] image = image(operation, site);
            boolean shifts = !operation.text().matches("(?i)[^x]*-\\s*x.*|[^y]*-\\s*y.*|[^z]*-\\s*z.*")
                    && operation.text().replaceAll("[^xyzXYZ]", "").equalsIgnoreCase("xyz");
            if ((shifts || !sites.isEmpty()) && images.stream().noneMatch(other -> isSame(image, other)))
                images.add(image);
        }
        if (images.size() > 1) {
            throw LatticeDraft.severalSites(
                    operations.get(0), "with these symmetries the cell holds " + images.size() + " sites");
        }
        String number = values("_space_group_it_number", "_symmetry_int_tables_number").stream()
                .map(Line::text)
                .findFirst()
                .orElse("1");
        if (operations.isEmpty() && !(number.equals("1") && group.matches("(P ?1)?"))) {
            draft.notes()
                    .add("the symmetry operations are not listed, so it is not checked that the space group leaves one"
                            + " site in the cell");
        }
    }

    /** The origin, if the file gives none. */
    private double[] site(LatticeDraft draft) {
        return Stream.of("x", "y", "z")
                .mapToDouble(axis -> values("_atom_site_fract_" + axis).stream()
                        .mapToDouble(value -> draft.number(value, value.text()).doubleValue())
                        .sum())
                .toArray();
    }

    /** Under an operation such as "-y, x-y, z+1/2". */
    private static double[] image(Line operation, double[] site) {
        String[] parts =
                operation.text().toLowerCase(Locale.ROOT).replaceAll("\\s", "").split(",", -1);
        if (parts.length != 3
                || Stream.of(parts)
                        .anyMatch(p ->
                                p.isEmpty() || !TERM.matcher(p).replaceAll("").isEmpty()))
            throw operation.error("expected a symmetry operation such as '-y,x,z+1/2', found "
                    + InputException.quote(operation.text()));
        return Stream.of(parts)
                .mapToDouble(part -> TERM.matcher(part)
                        .results()
                        .mapToDouble(term -> value(term, site))
                        .sum())
                .toArray();
    }

    private static double value(MatchResult term, double[] site) {
        double size = term.group(2) != null
                ? site[term.group(2).charAt(0) - 'x']
                : Double.parseDouble(term.group(3)) / (term.group(4) == null ? 1 : Integer.parseInt(term.group(4)));
        return term.group(1).equals("-") ? -size : size;
    }

    private static boolean isSame(double[] a, double[] b) {
        for (int k = 0; k < 3; k++) {
            if (!(Math.abs(Math.IEEEremainder(a[k] - b[k], 1)) <= SAME_SITE)) return false;
        }
        return true;
    }
}
