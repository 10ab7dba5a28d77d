package org.critlat.format.lattice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.critlat.algebra.Decimals;
import org.critlat.expression.Cells;
import org.critlat.format.text.DecimalMarks;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** A cell by its three lengths and its three angles in degrees: a line of six numbers, or six under their names. */
final class CellParameters {
    static final List<String> NAMES = List.of("a", "b", "c", "alpha", "beta", "gamma");

    private static final String NAME = "(?<![\\p{L}0-9_])(?:alpha|beta|gamma|[abc])(?![\\p{L}0-9_])";
    private static final Pattern NAMED = Pattern.compile("((?:" + NAME + "\\s*+[=:]?+\\s*+){1,3}+)([.0-9s][^\\s,;]*+)");
    private static final Pattern LABEL = Pattern.compile("^\\p{L}[\\p{L}_ ]*+[=:]|^(?i:cell|abc)\\s");
    private static final Pattern UNIT =
            Pattern.compile("[°ºå\u212b]|(?<!\\p{L})(?:deg(?:rees?)?|ang(?:stroms?)?)(?!\\p{L})");
    private static final int LONGEST_LINE = 2000;
    private static final int MOST_LINES = 20;

    /**
     * Cosines have 80 digits, the basis 45 places, and no cell is flatter than {@link #FLATTEST}. That leaves the
     * determinant many digits better than {@link LatticeInput#CELL_ERROR}.
     */
    private static final MathContext WORKING = new MathContext(80);

    private static final int PLACES = 45;

    /** The least squared volume of a cell with edges of length 1. */
    private static final BigDecimal FLATTEST = new BigDecimal("1e-12");

    private CellParameters() {}

    /** Empty if the lines hold anything else. */
    static Optional<LatticeInput> read(List<Line> given, LatticeDraft draft) {
        if (given.size() > MOST_LINES
                || given.stream().anyMatch(line -> line.text().length() > LONGEST_LINE)) return Optional.empty();
        List<Line> lines = given.stream()
                .map(CellParameters::plain)
                .filter(line -> !line.matches("sep=.|[-=_,;|\\s]*+"))
                .toList();
        if (lines.isEmpty()) return Optional.empty();
        return named(lines, draft).or(() -> listed(lines, draft));
    }

    /** With a along the x-axis and b in the xy-plane. */
    static Mat basis(Line line, List<Real> parameters, LatticeDraft draft) {
        Mat lengths = draft.diagonal(line, "the lengths of a cell", parameters.subList(0, 3));
        List<Real> angles = parameters.subList(3, 6);
        if (angles.stream().allMatch(x -> x.compareTo(Real.of(16, 5)) < 0)) {
            throw line.error("six numbers are read as a cell's three lengths and three angles in degrees, but the last"
                    + " three look like radians, cosines or tilts");
        }
        draft.diagonal(line, "the angles of a cell", angles);
        if (angles.stream().anyMatch(x -> x.compareTo(Real.of(180)) >= 0))
            throw line.error("the angles of a cell must be less than 180 degrees");
        BigDecimal alpha = cosine(angles.get(0));
        BigDecimal beta = cosine(angles.get(1));
        BigDecimal gamma = cosine(angles.get(2));
        BigDecimal squaredSine = BigDecimal.ONE.subtract(gamma.pow(2));
        BigDecimal skew = alpha.subtract(beta.multiply(gamma));
        BigDecimal squaredVolume =
                squaredSine.multiply(BigDecimal.ONE.subtract(beta.pow(2))).subtract(skew.pow(2));
        if (squaredVolume.compareTo(FLATTEST) < 0) throw line.error("these three angles make a flat cell, or none");
        BigDecimal sine = squaredSine.sqrt(WORKING);
        Mat edges = new Mat(
                Vec.of(1, 0, 0),
                new Vec(real(gamma), real(sine), Real.ZERO),
                new Vec(
                        real(beta),
                        real(skew.divide(sine, WORKING)),
                        real(squaredVolume.sqrt(WORKING).divide(sine, WORKING))));
        return lengths.multiply(edges);
    }

    /** As in "a = b = 2, c = 3, alpha = ...", on any number of lines. */
    private static Optional<LatticeInput> named(List<Line> lines, LatticeDraft draft) {
        Map<String, Line> values = new HashMap<>();
        List<Line> titles = new ArrayList<>();
        for (Line line : lines) {
            Matcher named = line.matcher(NAMED);
            if (!named.replaceAll("").matches("[\\s,;]*+")) {
                if (!values.isEmpty() || !isTitle(line)) return Optional.empty();
                titles.add(line);
                continue;
            }
            for (named.reset(); named.find(); ) {
                for (String name : named.group(1).split("[\\s=:]++", 0)) {
                    if (values.put(name, new Line(line.number(), named.group(2))) != null) return Optional.empty();
                }
            }
        }
        if (values.size() != NAMES.size()) return Optional.empty();
        titles.forEach(draft.notes()::skipTitle);
        List<Real> parameters = NAMES.stream()
                .map(name -> Objects.requireNonNull(values.get(name)))
                .map(value -> draft.number(value, value.text()))
                .toList();
        return Optional.of(draft.finish(basis(lines.get(lines.size() - 1), parameters, draft), false));
    }

    /** Six numbers on the last line, in the order of a header if there is one. */
    private static Optional<LatticeInput> listed(List<Line> lines, LatticeDraft draft) {
        Line last = lines.get(lines.size() - 1);
        List<String> cells =
                last.get(() -> Cells.inside(last.matcher(LABEL).replaceFirst("").strip()));
        List<Line> above = lines.subList(0, lines.size() - 1);
        if (cells.size() != NAMES.size()
                || cells.stream()
                                .filter(cell -> cell.matches("[^\\[{]*[0-9][^\\[{]*"))
                                .count()
                        < 5
                || !above.stream().allMatch(CellParameters::isTitle)) return Optional.empty();
        List<String> order = NAMES;
        for (Line line : above) {
            List<String> names = Pattern.compile(NAME)
                    .matcher(line.text())
                    .results()
                    .map(name -> name.group())
                    .toList();
            if (names.size() == NAMES.size() && names.containsAll(NAMES)) order = names;
            else draft.notes().skipTitle(line);
        }
        DecimalMarks marks = new DecimalMarks();
        List<Real> parameters = new ArrayList<>();
        for (String name : NAMES)
            parameters.add(draft.number(last, marks.withPoints(last, cells.get(order.indexOf(name)))));
        marks.confirm();
        return Optional.of(draft.finish(basis(last, parameters, draft), false));
    }

    private static boolean isTitle(Line line) {
        return line.matches("\"?\\p{L}[^=]*+") && !line.matches(".*[0-9][\\s,;]++[-+.0-9].*");
    }

    private static Line plain(Line line) {
        String text = line.text()
                .toLowerCase(Locale.ROOT)
                .replace("α", "alpha")
                .replace("β", "beta")
                .replace("γ", "gamma");
        return new Line(line.number(), UNIT.matcher(text).replaceAll("").strip());
    }

    private static BigDecimal cosine(Real degrees) {
        FixedPrecisionApfloatHelper digits = new FixedPrecisionApfloatHelper(WORKING.getPrecision());
        Apfloat angle = new Apfloat(Decimals.round(degrees.divide(Real.of(180)), WORKING.getPrecision()));
        return new BigDecimal(digits.cos(digits.multiply(angle, digits.pi())).toString());
    }

    private static Real real(BigDecimal x) {
        return Real.of(x.setScale(PLACES, RoundingMode.HALF_EVEN));
    }
}
