package org.critlat.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.critlat.algebra.Fractions;
import org.critlat.algebra.Multivariate;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.search.Floats;

/**
 * Step R2: the exact local minimum of |det| on an affine space, from its floating-point position.
 *
 * <p>The Hessian of a cubic is affine, so the region where it is semidefinite is convex, and the stationary points in
 * it form one convex set with one value. The floating-point position therefore only saves work: whichever point passes
 * {@link AffineSpace#isFlatBottom} is the right one.
 */
public final class StepR2 {
    /** How far from its estimate a parameter is looked for, relative to its scale. Multiple roots are poorly known. */
    private static final double REACH = 1e-2;

    /** How far a sliding minimum may be moved to make it simple, relative to a parameter's unit. */
    private static final double SLIDE = 1e-4;

    /** Below this determinant of the scaled Hessian, the minimum may slide. */
    private static final double SINGULAR = 1e-5;

    /** Coordinates, as forms in the parameters, to try in turn. Their leading principal minors are all 1. */
    private static final List<Mat> FRAMES = List.of(
            Mat.IDENTITY,
            new Mat(Vec.of(1, 2, -1), Vec.of(1, 3, 2), Vec.of(-2, -3, 6)),
            new Mat(Vec.of(1, -3, 5), Vec.of(2, -5, 3), Vec.of(1, -2, -1)),
            new Mat(Vec.of(1, 7, 11), Vec.of(-1, -6, 2), Vec.of(3, 19, 8)),
            new Mat(Vec.of(1, -17, 23), Vec.of(2, -33, 15), Vec.of(-1, 20, -115)));

    private final AffineSpace space;
    private final int dimension;
    private final List<Real> near;
    private final Field ground;
    /** The directions times the inverse of the estimated basis; no linear map of the polytope changes these. */
    private final List<Mat> strains;

    private StepR2(AffineSpace space, List<Real> near, Field ground) {
        this.space = space;
        this.near = near;
        this.ground = ground;
        dimension = space.dimension();
        Mat inverse = space.at(near).inverse();
        strains = space.directions().stream().map(d -> d.multiply(inverse)).toList();
    }

    /**
     * The stationary point with semidefinite Hessian near an estimate; of a line or plane of them, a simple one.
     *
     * @param space has one to three parameters
     * @param ground holds the space's numbers; the point lies in it or in an extension of it
     * @throws org.critlat.algebra.AlgebraException if factoring over the ground is out of reach
     */
    public static Optional<Elimination> solve(AffineSpace space, double[] near, Field ground) {
        if (near.length != space.dimension() || near.length < 1 || near.length > 3) {
            throw new IllegalArgumentException("step R2 needs one to three parameters, and an estimate of each");
        }
        if (!Arrays.stream(near).allMatch(Double::isFinite)) return Optional.empty();
        List<Real> estimate = Arrays.stream(near).mapToObj(Real::exactly).toList();
        if (space.at(estimate).det().isZero()) return Optional.empty();
        StepR2 step = new StepR2(space, estimate, ground);
        return step.maySlide() ? step.sliding().or(step::isolated) : step.isolated();
    }

    /** The change of a parameter that changes the basis by about its own size. */
    private double unit(int k) {
        return 1 / Arrays.stream(Floats.of(strains.get(k))).map(Math::abs).max().orElseThrow();
    }

    /** In directions Y W and Z W, the second derivative of det is (tr Y tr Z - tr Y Z) det W. */
    private boolean maySlide() {
        double scale = 1;
        for (int i = 0; i < dimension; i++) scale *= unit(i) * unit(i);
        return !(Math.abs(Cubic.hessian(Mat.IDENTITY, strains).det().doubleValue()) * scale > SINGULAR);
    }

    private Optional<Elimination> isolated() {
        for (Mat frame : FRAMES) {
            List<Real> entries = new ArrayList<>(Mat.IDENTITY.entries());
            for (int k = 0; k < 9; k++) {
                if (k / 3 < dimension && k % 3 < dimension)
                    entries.set(k, frame.entries().get(k));
            }
            Attempt attempt = new Attempt(Mat.ofEntries(entries), List.of());
            Optional<Elimination> found = attempt.find();
            if (found.isPresent() || !attempt.projection.isDegenerate()) return found;
        }
        return Optional.empty();
    }

    /**
     * A line or plane of minima meets the subspace on which some one or two parameters are fixed. The estimate may be at
     * an end of it, where the Hessian turns indefinite, so values to either side are tried too.
     */
    private Optional<Elimination> sliding() {
        for (int side : new int[] {0, 2, -2}) {
            List<Real> simple = IntStream.range(0, dimension)
                    .mapToObj(k -> {
                        Real slack = Real.exactly(SLIDE * unit(k));
                        Real centre = near.get(k).add(slack.multiply(side));
                        return Fractions.simplest(centre.subtract(slack), centre.add(slack));
                    })
                    .toList();
            if (passes(simple)) {
                Polynomial linear = Polynomial.of(simple.get(0).negate(), Real.ONE);
                return Optional.of(
                        new Elimination(simple, form(Mat.IDENTITY), linear, linear, simple.get(0), Set.of()));
            }
            for (int free = 1; free < dimension; free++) {
                for (int shift = 0; shift < dimension; shift++) {
                    List<Vec> rows = new ArrayList<>(Mat.IDENTITY.rows());
                    List<Real> values = new ArrayList<>(simple);
                    Collections.rotate(rows.subList(0, dimension), shift);
                    Collections.rotate(values, shift);
                    Optional<Elimination> found = new Attempt(Mat.of(rows), values.subList(free, dimension)).find();
                    if (found.isPresent()) return found;
                }
            }
        }
        return Optional.empty();
    }

    private boolean passes(List<Real> parameters) {
        return space.isFlatBottom(space.at(parameters));
    }

    private List<Integer> form(Mat frame) {
        return frame.a().entries().subList(0, dimension).stream()
                .map(c -> c.numerator(0))
                .map(BigInteger::intValueExact)
                .toList();
    }

    private static Vec padded(List<Real> coordinates) {
        List<Real> three = new ArrayList<>(coordinates);
        three.addAll(Vec.ZERO.entries());
        return Vec.of(three);
    }

    /** The search in one frame, with its last coordinates fixed. */
    private final class Attempt {
        private final Mat frame;
        private final List<Real> fixed;
        private final Projection projection;

        Attempt(Mat frame, List<Real> fixed) {
            this.frame = frame;
            this.fixed = fixed;
            int free = dimension - fixed.size();
            List<Mat> directions = frame.inverse().transpose().rows().subList(0, dimension).stream()
                    .map(step -> space.at(step.entries()).subtract(space.origin()))
                    .toList();
            List<Multivariate> gradient =
                    new ArrayList<>(Cubic.of(space.origin(), directions).gradient());
            for (int k = 0; k < fixed.size(); k++) {
                for (int i = 0; i < dimension; i++)
                    gradient.set(i, gradient.get(i).substitute(free + k, fixed.get(k)));
            }
            projection = new Projection(
                    gradient,
                    frame.rows().subList(0, free).stream().map(this::window).toList());
        }

        private Projection.Window window(Vec form) {
            double scale = 0;
            for (int k = 0; k < dimension; k++) {
                scale += form.get(k).abs().doubleValue()
                        * (unit(k) + near.get(k).abs().doubleValue());
            }
            return new Projection.Window(form.dot(padded(near)), Real.exactly(REACH * scale));
        }

        Optional<Elimination> find() {
            return projection
                    .find(ground, coordinates -> passes(parameters(coordinates)))
                    .map(point -> new Elimination(
                            parameters(point.coordinates()),
                            form(frame),
                            point.eliminant(),
                            point.factor(),
                            point.coordinates().get(0),
                            projection.means()));
        }

        private List<Real> parameters(List<Real> coordinates) {
            List<Real> all = new ArrayList<>(coordinates);
            all.addAll(fixed);
            return frame.inverse().apply(padded(all)).entries().subList(0, dimension);
        }
    }
}
