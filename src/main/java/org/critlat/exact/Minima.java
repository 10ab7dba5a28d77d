package org.critlat.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.critlat.algebra.Embedding;
import org.critlat.algebra.Fields;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.search.Floats;

/**
 * Exact minima of faces whose determinant can be compared with that of one known basis. Most that tie with it are the
 * same lattice, moved by a symmetry and in another basis; only the others need step R2.
 */
public final class Minima {
    private final Body body;
    private final Mat known;
    private final Field ground;
    private final Real det;
    private final List<int[]> group;
    private final List<Image> images = new ArrayList<>();

    /** A lattice that ties, a symmetry, and roughly the inverse of the basis that they give. */
    private record Image(Mat basis, int[] symmetry, double[] inverse) {}

    /** The ground field holds the body's numbers, and the known basis lies in it or in an extension of it. */
    public Minima(Body body, List<int[]> group, Mat known, Field ground) {
        this.body = body;
        this.group = group;
        this.known = known;
        this.ground = ground;
        det = known.det().abs();
        addTie(known);
    }

    /** From now on all bases of this lattice and its images come in its field, so that the checker can compare them. */
    void addTie(Mat basis) {
        for (int[] symmetry : group) {
            double[] image = Floats.multiply(Floats.of(basis), Floats.of(Symmetries.matrix(body, symmetry)));
            images.add(new Image(basis, symmetry, Floats.inverse(image)));
        }
    }

    /** The stationary point with semidefinite Hessian of an affine space, if there is one near the estimate. */
    public Optional<Mat> near(AffineSpace space, double[] estimate) {
        return image(space, estimate).or(() -> rival(space, estimate));
    }

    /** As {@link #near}, but always by step R2. */
    Optional<Mat> rival(AffineSpace space, double[] estimate) {
        return solve(space, estimate, ground).map(e -> comparable(space, e.parameters()));
    }

    /**
     * A point found apart has a field of its own. Enclosures can show that two such determinants differ, but never that
     * they are equal; so a point that ties is brought into the field of the known basis.
     */
    private Mat comparable(AffineSpace space, List<Real> parameters) {
        Mat point = space.at(parameters);
        Real rival = point.det().abs();
        Field field = ground.max(Fields.of(known));
        boolean related = field.contains(rival.field()) || rival.field().contains(det.field());
        if (related || rival.interval().subtract(det.interval()).knownSign() != 0) return point;
        return Embedding.matching(rival, Fields.of(point), det, field)
                .map(map -> space.at(parameters.stream().map(map::apply).toList()))
                .orElse(point);
    }

    /** As {@link #near}, but only among the bases of the lattices that are known to tie, and of their images. */
    public Optional<Mat> image(AffineSpace space, double[] estimate) {
        for (Image image : images) {
            double[] change = Floats.multiply(estimate, image.inverse);
            if (!Arrays.stream(change).allMatch(u -> Math.abs(u - Math.rint(u)) < 1e-5)) continue;
            Mat integers = Mat.ofEntries(
                    Arrays.stream(change).mapToObj(u -> Real.of(Math.round(u))).toList());
            Mat point = integers.multiply(image.basis).multiply(Symmetries.matrix(body, image.symmetry));
            boolean unimodular = integers.det().abs().equals(Real.ONE);
            if (unimodular && space.contains(point) && space.isFlatBottom(point)) return Optional.of(point);
        }
        return Optional.empty();
    }

    static Optional<Elimination> solve(AffineSpace space, double[] estimate, Field ground) {
        return StepR2.solve(
                space, space.free().stream().mapToDouble(k -> estimate[k]).toArray(), ground);
    }
}
