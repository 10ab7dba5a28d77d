package org.critlat.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.RealRoot;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Finds where one relation gives way to another. The density is continuous, so two relations can only meet at a root of
 * their resultant; probes just to either side of it show whether they do, or a short piece lies between them.
 */
final class Ends {
    /** Probes come this near to an end, as a part of the range. */
    static final int RESOLUTION = 100_000;

    private static final int MOST_SLACKS = 2;

    private final Members members;
    private final KnownRelations relations;
    private final Real near;
    private final Map<List<Bivariate>, List<RealRoot>> crossings = new HashMap<>();
    /** By the values of the two probes. */
    private final Map<List<Real>, End> settled = new HashMap<>();

    Ends(Members members, KnownRelations relations) {
        this.members = members;
        this.relations = relations;
        near = members.share(RESOLUTION);
    }

    /** The end between neighbouring probes of different relations, as far as it is known. */
    End between(Probe a, Probe b) {
        return settled.getOrDefault(List.of(a.at(), b.at()), new End(null, a.at(), b.at()));
    }

    /** The values to probe next between them; none once their end is settled. */
    List<Real> wanted(Probe a, Probe b) {
        List<RealRoot> roots = within(crossings(a.relation(), b.relation()), a, b);
        Real gap = b.at().subtract(a.at());
        if (gap.compareTo(near.multiply(5)) > 0) {
            if (!roots.isEmpty()) return around(roots.get(roots.size() / 2).lo(), a, b);
            // A fraction far simpler than the gap would lead one to expect is likely to be the end.
            Real guess = Fractions.simplest(a.at(), b.at());
            if (gap.multiply(Real.of(guess.denominator().pow(2))).compareTo(Real.of(1, 4)) < 0)
                return around(guess, a, b);
        }
        if (gap.multiply(roots.size() > 1 ? 1000 : 1).compareTo(near.multiply(5)) > 0) {
            Real margin = gap.multiply(Real.of(2, 5));
            return List.of(Fractions.ordinary(a.at().add(margin), b.at().subtract(margin)));
        }
        if (!settled.containsKey(List.of(a.at(), b.at()))) {
            End end = only(roots).or(() -> event(a, b)).orElse(between(a, b));
            settled.put(List.of(a.at(), b.at()), end);
        }
        return List.of();
    }

    /** At least one of the two lies between probes that are more than five times as far apart. */
    private List<Real> around(Real value, Probe a, Probe b) {
        return Stream.of(beside(value, -1), beside(value, 1))
                .filter(side -> side.compareTo(a.at()) > 0 && side.compareTo(b.at()) < 0)
                .toList();
    }

    /** A value just above (side 1) or below (-1) another. */
    Real beside(Real value, int side) {
        Real start = value.add(near.multiply(side > 0 ? 1 : -2));
        return Fractions.ordinary(start, start.add(near));
    }

    private List<RealRoot> crossings(Relation a, Relation b) {
        Bivariate one = a.polynomial();
        Bivariate other = b.polynomial();
        if (one == null || other == null || (one.equals(other) && a.branch() == b.branch())) return List.of();
        return crossings.computeIfAbsent(
                List.of(one, other),
                pair -> roots(() -> one.equals(other) ? one.discriminant() : one.crossings(other)));
    }

    /**
     * An end that the densities do not show, since only the contacts change there, or the body ceases, or one side is
     * unknown. It is where a lattice point meets a facet, or where the volume of P - P vanishes, blows up or changes its
     * formula.
     */
    private Optional<End> event(Probe a, Probe b) {
        List<FollowedLattice> lattices = new ArrayList<>();
        for (Probe probe : List.of(a, b)) {
            if (probe.relation().polynomial() != null) {
                lattices.add(new FollowedLattice(members, probe.at(), Objects.requireNonNull(probe.optimum())));
            }
        }
        List<Bivariate> volumes = new ArrayList<>();
        for (FollowedLattice lattice : lattices) {
            relations
                    .attempt(job ->
                            lattice.relation(sample -> sample.difference().volume(), job))
                    .ifPresent(volumes::add);
        }
        Optional<End> end = Optional.empty();
        if (volumes.stream().distinct().count() == 2) {
            end = only(within(roots(() -> volumes.get(0).crossings(volumes.get(1))), a, b));
        }
        for (Bivariate volume : volumes) end = end.or(() -> extreme(volume, a, b));
        for (FollowedLattice lattice : lattices) {
            if (end.isPresent()) break;
            for (Function<FollowedLattice.Sample, Real> slack :
                    lattice.slacks().stream().limit(MOST_SLACKS).toList()) {
                end = end.or(() ->
                        relations.attempt(job -> lattice.relation(slack, job)).flatMap(r -> extreme(r, a, b)));
            }
        }
        return end;
    }

    private Optional<End> extreme(Bivariate relation, Probe a, Probe b) {
        return relation.extremes().stream()
                .flatMap(p -> only(within(roots(() -> p), a, b)).stream())
                .findFirst();
    }

    /** The roots in the range, in order; none if they are out of reach. */
    private List<RealRoot> roots(Supplier<Polynomial> polynomial) {
        Real radius = members.share(2);
        Real width = near.divide(Real.of(1 << 20));
        return relations
                .attempt(job -> Optional.of(
                        RealRoot.near(polynomial.get(), members.lo().add(radius), radius, members.ground())))
                .orElse(List.of())
                .stream()
                .map(root -> root.narrowed(width))
                .sorted(Comparator.comparing(RealRoot::lo))
                .toList();
    }

    private static List<RealRoot> within(List<RealRoot> roots, Probe a, Probe b) {
        return roots.stream()
                .filter(root -> root.hi().compareTo(a.at()) >= 0 && root.lo().compareTo(b.at()) <= 0)
                .toList();
    }

    private Optional<End> only(List<RealRoot> roots) {
        if (roots.size() != 1) return Optional.empty();
        RealRoot root = roots.get(0);
        return Optional.of(new End(root.valueOver(members.ground()), root.lo(), root.hi()));
    }
}
