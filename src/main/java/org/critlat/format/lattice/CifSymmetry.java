package org.critlat.format.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.text.Json;
import org.critlat.format.text.Keys;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.search.Floats;

/**
 * The translations that a CIF's space group adds to its cell. They come from its operations, or else from its name or
 * number. Floating point only proposes them: each is a fraction whose denominator divides their number.
 */
final class CifSymmetry {
    private static final Pattern TERM =
            Pattern.compile("([-+]?+)(?:([xyz])|([0-9]{1,9}+(?:\\.[0-9]*+)?+|\\.[0-9]++)(?:/([1-9][0-9]?+))?+)");

    /** Fractional coordinates are often given to three places. */
    private static final double SAME_SITE = 2.5e-3;

    /** The translations of each centring. R is for hexagonal axes. */
    private static final Map<String, String> CENTRINGS = Map.of(
            "A", "x,y+1/2,z+1/2",
            "B", "x+1/2,y,z+1/2",
            "C", "x+1/2,y+1/2,z",
            "I", "x+1/2,y+1/2,z+1/2",
            "F", "x,y+1/2,z+1/2 x+1/2,y,z+1/2 x+1/2,y+1/2,z",
            "R", "x+2/3,y+1/3,z+1/3 x+1/3,y+2/3,z+2/3",
            "H", "x+2/3,y+1/3,z x+1/3,y+2/3,z");

    /** The centred groups without glides or screws, in their standard settings. */
    private static final Map<String, String> NUMBERS = Map.of(
            "A",
            "38",
            "C",
            "5|8|12|21|35|65",
            "F",
            "22|42|69|196|202|209|216|225",
            "I",
            "23|44|71|79|82|87|97|107|119|121|139|197|204|211|217|229",
            "R",
            "146|148|155|160|166");

    private final List<Real> angles;
    private final LatticeDraft draft;

    CifSymmetry(List<Real> angles, LatticeDraft draft) {
        this.angles = angles;
        this.draft = draft;
    }

    /** The rows of a primitive cell, in fractional coordinates. */
    Mat primitiveCell() {
        List<List<Line>> columns = Stream.of("fractx", "fracty", "fractz", "cartnx", "cartny", "cartnz", "label")
                .map(column -> values("atomsite" + column))
                .toList();
        columns.stream()
                .filter(sites -> !sites.isEmpty())
                .forEach(sites -> LatticeDraft.requireOneSite(sites.get(0), sites.size()));
        double[] site = columns.stream()
                .limit(3)
                .mapToDouble(column -> column.stream()
                        .mapToDouble(value -> draft.number(value, value.text()).doubleValue())
                        .sum())
                .toArray();
        List<Line> names = names();
        List<Line> numbers = values("spacegroupitnumber|symmetryinttablesnumber");
        List<Line> operations = values("spacegroupsymopoperationxyz|symmetryequivposasxyz");
        if (operations.isEmpty()) return cell(named(names, numbers, site));
        Limit.ROWS.check(operations.size() * (double) operations.size());
        List<double[]> shifts =
                images(operations.stream().filter(CifSymmetry::isTranslation).toList(), new double[3]);
        int sites = images(operations, site).size();
        if (columns.stream().anyMatch(column -> !column.isEmpty()) && sites > shifts.size())
            throw LatticeDraft.severalSites(
                    operations.get(0), "with these symmetries the cell holds " + sites + " sites");
        for (Line name : names.stream().filter(CifSymmetry::isSymbol).toList()) {
            if (shifts(name, letter(name)).size() != shifts.size())
                throw name.error("the space group " + InputException.quote(name.text())
                        + " and the operations differ in their centring");
        }
        if (names.isEmpty()
                && shifts.size() == 1
                && !numbers.isEmpty()
                && !centring(numbers.get(0)).matches("P|R"))
            throw numbers.get(0).error("this space group is centred, but the operations are not");
        return operations.get(0).get(() -> cell(shifts));
    }

    /** The names of the space group. One that lacks its quotes has come as several values of its tag. */
    private List<Line> names() {
        Map<String, Line> byTag = new LinkedHashMap<>();
        for (Json word : draft.ledger().take("(?:symmetry)?spacegroup(?:name(?:hm|hall)\\w*|cente?ringtype)")) {
            if (CifFormat.isKnown(word.place()))
                byTag.merge(
                        word.key(),
                        word.place(),
                        (start, next) -> new Line(start.number(), start.text() + " " + next.text()));
        }
        return List.copyOf(byTag.values());
    }

    private List<Line> values(String tags) {
        return CifFormat.values(draft.ledger(), tags);
    }

    /** The translations where no operations are listed. A centred cell is taken only if it can hardly hold more sites. */
    private List<double[]> named(List<Line> names, List<Line> numbers, double[] site) {
        List<Line> all = Stream.concat(names.stream(), numbers.stream()).toList();
        if (!all.stream().allMatch(name -> name.matches("P? ?1"))) {
            draft.notes()
                    .add(
                            "the symmetry operations are not listed, so it is not checked that the space group leaves one site in the cell");
        }
        if (all.isEmpty()) return List.of(new double[3]);
        Line first = all.stream().filter(CifSymmetry::isSymbol).findFirst().orElse(all.get(all.size() - 1));
        String letter = isSymbol(first) ? letter(first) : centring(first);
        List<double[]> shifts = shifts(first, letter);
        for (Line name : names) {
            if (isSymbol(name) && !letter(name).equals(letter))
                throw name.error("the names of the space group differ in their centring");
        }
        if (shifts.size() == 1 && !letter.isEmpty()) return shifts;
        boolean glides =
                names.stream().anyMatch(name -> name.matches("(?i)-?\\w[^:(]*(?:[abcdenuvw]|4_?1|(?<!1)2_?1).*"))
                        || numbers.stream().anyMatch(number -> centring(number).isEmpty());
        boolean isConventional = angles.stream().filter(Real.of(90)::equals).count() >= 2;
        boolean isCentral = isSame(site, new double[3]) || isSame(site, new double[] {0.5, 0.5, 0.5});
        if (glides || !isConventional || !isCentral) {
            throw first.error(
                    "the space group " + InputException.quote(first.text()) + " is centred, and may put several sites"
                            + " in a primitive cell; list its operations, or give a primitive cell");
        }
        if (!isSymbol(first))
            draft.notes().add("the space group " + first.text() + " is taken in its standard setting, " + letter);
        return shifts;
    }

    private static boolean isSymbol(Line name) {
        return name.matches("(?i)-?[PABCIFRH].*");
    }

    private static String letter(Line symbol) {
        return symbol.text().replaceFirst("^-", "").substring(0, 1).toUpperCase(Locale.ROOT);
    }

    /** Empty for a centred group with glides or screws. */
    private static String centring(Line number) {
        return NUMBERS.entrySet().stream()
                .filter(entry -> number.matches(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(number.matches(Keys.CENTRED_GROUPS) ? "" : "P");
    }

    /** On rhombohedral axes, whose angles are equal, the cell of an R group is primitive. */
    private List<double[]> shifts(Line name, String letter) {
        boolean isPrimitive = letter.equals("R") && angles.get(0).equals(angles.get(2));
        return images(
                Stream.of(CENTRINGS
                                .getOrDefault(isPrimitive ? "P" : letter, "x,y,z")
                                .split(" "))
                        .map(operation -> new Line(name.number(), operation))
                        .toList(),
                new double[3]);
    }

    /** The triangular basis of the lattice that the cell's edges and the translations make. */
    private static Mat cell(List<double[]> shifts) {
        int n = shifts.size();
        List<Vec> exact = shifts.stream()
                .map(shift -> Vec.of(DoubleStream.of(shift)
                        .mapToObj(x -> Real.of(Math.floorMod(Math.round(x * n), n), n))
                        .toList()))
                .toList();
        List<Vec> rows = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int axis = k;
            rows.add(exact.stream()
                    .filter(shift ->
                            shift.entries().stream().takeWhile(Real::isZero).count() == axis)
                    .min(Comparator.naturalOrder())
                    .orElse(Mat.IDENTITY.row(k)));
        }
        Mat cell = Mat.of(rows);
        Mat inverse = cell.inverse();
        boolean isGroup = cell.det().equals(Real.of(1, n))
                && IntStream.range(0, n).allMatch(i -> isSame(shifts.get(i), Floats.of(exact.get(i))))
                && Stream.concat(exact.stream(), Mat.IDENTITY.rows().stream())
                        .allMatch(shift -> inverse.at(shift).entries().stream().allMatch(Real::isInteger));
        if (!isGroup) throw new InputException("the translations among these operations make no lattice");
        return cell;
    }

    private static boolean isTranslation(Line operation) {
        return !operation.matches("(?i).*-\\s*+[xyz].*")
                && operation.text().replaceAll("[^xyzXYZ]", "").equalsIgnoreCase("xyz");
    }

    /** The site and its other images in the cell. */
    private static List<double[]> images(List<Line> operations, double[] site) {
        List<double[]> images = new ArrayList<>(List.of(site));
        for (Line operation : operations) {
            double[] image = image(operation, site);
            if (images.stream().noneMatch(other -> isSame(image, other))) images.add(image);
        }
        return images;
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
