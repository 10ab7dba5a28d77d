package org.critlat.family;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.Interpolation;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.exact.Derivation;
import org.critlat.exact.StepR2;
import org.critlat.expression.InputException;
import org.critlat.hull.DifferenceBody;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.critlat.search.Floats;

/**
 * One member's lattice, followed to nearby values of the parameter: steps R1 and R2 again, with the same test points on
 * the same facets. Whether it still packs there does not matter, as its numbers are the same algebraic functions.
 */
final class FollowedLattice {
    /** The lattice at one value. */
    record Sample(Real at, Polyhedron polytope, Polyhedron difference, Mat basis) {
        /** 1 over the density. Inverting the determinant would make a number many times as long. */
        Real sparsity() {
            return basis.det().abs().divide(polytope.volume());
        }
    }

    /** A relation of degree n in the parameter takes about 2n values. */
    static final int MOST_VALUES = 320;

    /** The first reach, as a part of the range. Within it a family is unlikely to change its definition. */
    private static final int REACH = 10_000;

    private static final int MOST_SHRINKINGS = 12;

    private final Members members;
    private final MemberOptimum anchor;
    private final Sample start;
    private final List<Sample> samples = new ArrayList<>();
    /** The intervals whose simplest fractions come next, since short values keep the numbers short. */
    private final Queue<List<Real>> gaps = new ArrayDeque<>();

    private int tried;

    FollowedLattice(Members members, Real at, MemberOptimum anchor) {
        this.members = members;
        this.anchor = anchor;
        start = anchor.sample(at);
    }

    /**
     * The relation between the parameter and a quantity. It is confirmed at values that did not go into it, the first
     * member's among them. Empty if {@link #MOST_VALUES} do not determine it.
     */
    Optional<Bivariate> relation(Function<Sample, Real> quantity, Job job) {
        Real first = quantity.apply(start);
        int degree = MinimalPolynomial.over(members.ground(), first).degree();
        List<Real> nodes = new ArrayList<>();
        List<Polynomial> values = new ArrayList<>();
        for (int used = 0; used < samples.size() || advance(job); ) {
            for (; used < samples.size(); used++) {
                job.check();
                Polynomial value = MinimalPolynomial.over(members.ground(), quantity.apply(samples.get(used)));
                // At special values the relation falls apart, and the minimal polynomial is only a factor of it.
                if (value.degree() > degree) {
                    degree = value.degree();
                    nodes.clear();
                    values.clear();
                }
                if (value.degree() < degree) continue;
                nodes.add(samples.get(used).at());
                values.add(value);
            }
            Optional<Bivariate> found = Interpolation.of(nodes, values).filter(r -> r.holds(start.at(), first));
            if (found.isPresent()) return found;
        }
        return Optional.empty();
    }

    /**
     * For the lattice points that are about to reach or leave a facet, 1 minus their height over its plane. The nearest
     * come first, and those that are alike by symmetry only once.
     */
    List<Function<Sample, Real>> slacks() {
        Polyhedron difference = anchor.difference();
        List<double[]> normals = IntStream.range(0, difference.facets().size())
                .mapToObj(f -> Floats.of(normal(difference, f)))
                .toList();
        TreeMap<Real, Function<Sample, Real>> nearest = new TreeMap<>();
        // Of the 125 triples from -2 to 2 in order, those after the middle one hold one of each opposite pair.
        for (int k = 63; k < 125; k++) {
            Vec u = Vec.of(k / 25 - 2, k / 5 % 5 - 2, k % 5 - 2);
            double[] point = Floats.of(start.basis().at(u));
            double[] heights =
                    normals.stream().mapToDouble(n -> Floats.dot(n, point)).toArray();
            if (Arrays.stream(heights).anyMatch(height -> height > 1.01)) continue;
            for (int f = 0; f < heights.length; f++) {
                if (heights[f] < 0.99) continue;
                int facet = f;
                Function<Sample, Real> slack = sample -> Real.ONE.subtract(
                        normal(sample.difference(), facet).dot(sample.basis().at(u)));
                nearest.putIfAbsent(slack.apply(start).abs(), slack);
            }
        }
        return List.copyOf(nearest.tailMap(Real.ZERO, false).values());
    }

    /** Follows the lattice to a third more values; false if there are no more to try. */
    private boolean advance(Job job) {
        if (tried == 0) {
            Real reach = members.share(REACH);
            gaps.add(List.of(
                    edge(
                            start.at().subtract(reach).compareTo(members.lo()) > 0
                                    ? start.at().subtract(reach)
                                    : members.lo(),
                            job),
                    edge(
                            start.at().add(reach).compareTo(members.hi()) < 0
                                    ? start.at().add(reach)
                                    : members.hi(),
                            job)));
        }
        List<Real> values = new ArrayList<>();
        for (int end = Math.min(MOST_VALUES, tried + Math.max(6, tried / 3)); tried < end; tried++) {
            List<Real> gap = gaps.remove();
            Real value = Fractions.simplest(gap.get(0), gap.get(1), 0, 1);
            gaps.addAll(List.of(List.of(gap.get(0), value), List.of(value, gap.get(1))));
            if (!value.equals(start.at())) values.add(value);
        }
        Members.each("elimination", values, job, this::follow).forEach(found -> found.ifPresent(samples::add));
        return !values.isEmpty();
    }

    /** A value towards the given one, as far as which the lattice can be followed. */
    private Real edge(Real furthest, Job job) {
        Real step = furthest.subtract(start.at());
        for (int k = 0; k < MOST_SHRINKINGS; k++, step = step.divide(Real.of(4))) {
            List<Real> ends = List.of(start.at().add(step), start.at().add(step.divide(Real.of(2))));
            Real value = Fractions.simplest(Collections.min(ends), Collections.max(ends), 0, 1);
            if (follow(value, job).isPresent()) return value;
        }
        return start.at();
    }

    /** The lattice at another value, if the body there has the same facets. They are numbered as the first member's are. */
    private Optional<Sample> follow(Real value, Job job) {
        Polyhedron polytope;
        try {
            polytope = members.at(value);
        } catch (InputException noBody) {
            return Optional.empty();
        }
        Polyhedron hull = DifferenceBody.of(polytope, job).polytope();
        if (!isLike(polytope, anchor.polytope()) || !isLike(hull, anchor.difference())) return Optional.empty();
        Polyhedron difference =
                new Polyhedron(hull.vertices(), anchor.difference().facets());
        Derivation steps = anchor.derivation();
        return AffineSpace.solve(equations(steps, difference))
                .filter(space -> space.dimension() == steps.directions().size())
                .flatMap(space -> {
                    if (space.dimension() == 0) return Optional.of(space.origin());
                    double[] near = space.parameters(steps.basis()).stream()
                            .mapToDouble(Real::doubleValue)
                            .toArray();
                    return StepR2.solve(space, near, members.ground().max(Fields.of(polytope)))
                            .map(point -> space.at(point.parameters()));
                })
                .filter(basis -> !basis.det().isZero())
                .map(basis -> new Sample(value, polytope, difference, basis));
    }

    private static List<Mat> equations(Derivation steps, Polyhedron difference) {
        Selection selection = steps.selection();
        List<Mat> equations = new ArrayList<>();
        for (int position = 0; position < selection.facets().size(); position++) {
            equations.add(selection.equation(
                    position, normal(difference, selection.facets().get(position))));
        }
        for (Derivation.Edge edge : steps.edges()) {
            equations.add(selection.equation(edge.position(), normal(difference, edge.facet())));
        }
        return equations;
    }

    /** Scaled so that the facet is a . x = 1. */
    private static Vec normal(Polyhedron difference, int facet) {
        Vec normal = difference.normal(facet);
        return normal.scale(normal.dot(difference.corner(facet, 0)).inverse());
    }

    /** Hulls number their vertices in one way, so like facets have equal cycles. */
    private static boolean isLike(Polyhedron a, Polyhedron b) {
        return Arrays.deepEquals(
                a.facets().stream().sorted(Arrays::compare).toArray(),
                b.facets().stream().sorted(Arrays::compare).toArray());
    }
}
