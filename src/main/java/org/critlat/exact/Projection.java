package org.critlat.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.critlat.algebra.Gcd;
import org.critlat.algebra.Multivariate;
import org.critlat.algebra.RealRoot;
import org.critlat.algebra.Resultants;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Solves quadrics in one system of coordinates: eliminates the variables from the last to the second, and then finds
 * them from the first to the last. The points it proposes need not be solutions; the caller tests them.
 */
final class Projection {
    /** Where to look for one coordinate. */
    record Window(Real centre, Real radius) {}

    /** A point, with the polynomial that gave its first coordinate and the irreducible factor that has that root. */
    record Point(List<Real> coordinates, Polynomial eliminant, Polynomial factor) {}

    /** The variable that perturbs an equation; the coordinates are 0 to 2. */
    private static final int EPSILON = 3;

    private final List<Window> windows;
    /** For each variable, consequences of the equations that have no later variable. */
    private final List<List<Multivariate>> levels = new ArrayList<>();

    private final Set<Resultants.Means> means = EnumSet.noneOf(Resultants.Means.class);
    private boolean degenerate;

    /** The equations have one variable for each window. */
    Projection(List<Multivariate> quadrics, List<Window> windows) {
        this.windows = windows;
        int last = windows.size() - 1;
        levels.add(tidy(last > 0 ? withOneSquare(quadrics, last) : quadrics));
        for (int variable = last; variable > 0; variable--) levels.add(0, eliminate(levels.get(0), variable));
    }

    /** Whether a curve or surface of solutions got in the way, so that other coordinates may find what these miss. */
    boolean isDegenerate() {
        return degenerate;
    }

    /** What computed the resultants. */
    Set<Resultants.Means> means() {
        return Set.copyOf(means);
    }

    /** The first point in the windows that passes the test, in a field that extends the ground. */
    Optional<Point> find(Field ground, Predicate<List<Real>> test) {
        Polynomial eliminant = fibre(List.of());
        for (RealRoot root : roots(eliminant, 0, ground)) {
            Optional<List<Real>> point = extend(List.of(), root, ground, test);
            if (point.isPresent()) return Optional.of(new Point(point.get(), eliminant, root.polynomial()));
        }
        return Optional.empty();
    }

    private Optional<List<Real>> extend(List<Real> known, RealRoot next, Field field, Predicate<List<Real>> test) {
        Real value = next.valueOver(field);
        List<Real> point = new ArrayList<>(known);
        point.add(value);
        if (point.size() == windows.size()) return Optional.of(point).filter(test);
        Field larger = field.max(value.field());
        for (RealRoot root : roots(fibre(point), point.size(), larger)) {
            Optional<List<Real>> whole = extend(point, root, larger, test);
            if (whole.isPresent()) return whole;
        }
        return Optional.empty();
    }

    private List<RealRoot> roots(Polynomial p, int variable, Field field) {
        degenerate |= p.degree() < 0;
        Window window = windows.get(variable);
        return RealRoot.near(p, window.centre, window.radius, field);
    }

    /** A polynomial that vanishes at the next coordinate of every solution that starts with the known ones. */
    private Polynomial fibre(List<Real> known) {
        Polynomial common = Polynomial.of();
        for (Multivariate equation : byDegree(levels.get(known.size()), known.size())) {
            for (int k = 0; k < known.size(); k++) equation = equation.substitute(k, known.get(k));
            Polynomial p = equation.univariate(known.size());
            common = common.degree() < 0 ? p : p.degree() < 0 ? common : Gcd.of(common, p);
            if (common.degree() == 0 || common.degree() == 1) break;
        }
        return common;
    }

    /** Cancels a variable's square from all equations but one, which keeps the resultants' degrees low. */
    private static List<Multivariate> withOneSquare(List<Multivariate> quadrics, int variable) {
        List<Multivariate> sorted = byDegree(quadrics, variable);
        Multivariate pivot = sorted.get(sorted.size() - 1);
        for (int i = 0; i < sorted.size() - 1; i++) {
            Multivariate q = sorted.get(i);
            if (q.degree(variable) < 2) continue;
            Multivariate scaled = q.multiply(pivot.coefficients(variable).get(2));
            sorted.set(
                    i, scaled.subtract(pivot.multiply(q.coefficients(variable).get(2))));
        }
        return sorted;
    }

    private List<Multivariate> eliminate(List<Multivariate> equations, int variable) {
        List<Multivariate> rest = new ArrayList<>();
        List<Multivariate> bound = new ArrayList<>();
        for (Multivariate e : byDegree(equations, variable)) (e.degree(variable) > 0 ? bound : rest).add(e);
        for (int i = 0; i < bound.size(); i++) {
            for (Multivariate other : bound.subList(i + 1, bound.size())) {
                // The last resultants are the costly ones. One will do: its extraneous roots extend to no solution.
                if (variable > 1 || tidy(rest).isEmpty()) rest.add(resultant(bound.get(i), other, variable));
            }
        }
        if (tidy(rest).isEmpty()) {
            degenerate = true;
            for (int i = 1; i < bound.size(); i++) rest.add(pastCommonFactor(bound.get(0), bound.get(i), variable));
        }
        return tidy(rest);
    }

    /**
     * A common zero of a and b off their common factor persists nearby when b becomes b + epsilon. So the lowest
     * coefficient in epsilon of that resultant vanishes at its projection, and is not the zero polynomial.
     */
    private Multivariate pastCommonFactor(Multivariate a, Multivariate b, int variable) {
        Multivariate perturbed = resultant(a, b.add(Multivariate.variable(EPSILON)), variable);
        return tidy(perturbed.coefficients(EPSILON)).get(0);
    }

    private Multivariate resultant(Multivariate a, Multivariate b, int variable) {
        Resultants.Resultant resultant = Resultants.of(a, b, variable);
        means.add(resultant.means());
        return resultant.polynomial();
    }

    private static List<Multivariate> byDegree(List<Multivariate> equations, int variable) {
        List<Multivariate> sorted = new ArrayList<>(equations);
        sorted.sort(Comparator.comparingInt(e -> e.degree(variable)));
        return sorted;
    }

    private static List<Multivariate> tidy(List<Multivariate> equations) {
        return equations.stream()
                .filter(e -> !e.isZero())
                .map(Multivariate::primitive)
                .toList();
    }
}
