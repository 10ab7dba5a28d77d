package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FaceLattice.Face;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.verify.Census.Place;
import org.critlat.kernel.work.Job;

/**
 * Shows, face by face, that a cell holds no simple basis: one with |det| below the bound and every extra point outside
 * the body, that is a vertex, or a stationary point with a positive definite Hessian on a face of dimension 3 or less.
 * On the way it collects what ties with the bound.
 */
final class TightCell {
    private static final Real HALF = Real.of(1, 2);

    private final Body body;
    private final Real least;
    private final TestSet kind;
    private final Cell cell;
    private final Job job;
    private final Ties ties = new Ties();
    /** The bases that have been found to tie, whether or not they are admissible. */
    private final Set<Mat> tied = new HashSet<>();

    TightCell(Body body, Real least, Selection selection, Job job) {
        this.body = body;
        this.least = least;
        this.job = job;
        kind = selection.kind();
        cell = Cell.of(body, selection, job);
    }

    Ties ties() {
        return ties;
    }

    /** Returns the number of faces. */
    int close(List<Proof.FaceProof> given) {
        Map<List<Integer>, Piece> proofs = new HashMap<>();
        for (Proof.FaceProof face : given) {
            unless(proofs.put(face.walls(), face.proof()) == null, "faces", "one is listed twice");
        }
        for (Face face : cell.faces()) {
            List<Integer> walls = face.walls().stream().boxed().toList();
            try {
                if (face.dimension() == 0) {
                    unless(weigh(face, cell.corners(face).get(0), false), "vertex", "it is a denser packing");
                } else {
                    Piece proof = proofs.remove(walls);
                    if (proof == null) throw new Rejection("proof", "missing");
                    closeFace(face, proof);
                }
            } catch (Rejection e) {
                throw e.within("face " + walls);
            }
        }
        unless(proofs.isEmpty(), "faces", "left over: one is no face of the cell of dimension 1 to 3");
        return cell.faces().size();
    }

    /**
     * Whether a basis of a face's affine hull is no denser packing. If it ties, it is collected.
     *
     * @param mayBeLevel whether it is a flat bottom with a singular Hessian
     */
    private boolean weigh(Face face, Mat w, boolean mayBeLevel) {
        int excess = new Bernstein(List.of(w)).compare(0, least);
        if (excess == 0) collect(face, w);
        if (excess == 0 && mayBeLevel) ties.level().add(new Place(cell, face, List.of(w)));
        return excess >= 0 || !isAdmissible(w);
    }

    /** An open sign takes nothing from the bound, but leaves the list undecided. */
    private void collect(Face face, Mat w) {
        Place place = new Place(cell, face, List.of(w));
        try {
            if (tied.add(w) && isAdmissible(w)) ties.critical().add(place);
        } catch (ArithmeticException | IllegalArgumentException e) {
            ties.open().add(place);
        }
    }

    /** Where |det| is at least the bound on a piece, it reaches it only at the points, or along level segments. */
    private void collect(Face face, List<Mat> points, Bernstein det) {
        int[] low = IntStream.range(0, points.size())
                .filter(i -> det.compare(i, least) == 0)
                .toArray();
        for (int i : low) {
            collect(face, points.get(i));
            for (int j : low) {
                if (j < i && det.isLevel(i, j, least))
                    ties.level().add(new Place(cell, face, List.of(points.get(i), points.get(j))));
            }
        }
    }

    /** Whether a basis of the cell's affine hull lies in the cell, and has its extra points outside the body. */
    private boolean isAdmissible(Mat w) {
        return IntStream.range(kind.size(), kind.positions()).noneMatch(p -> body.holds(kind.vector(p), List.of(w)))
                && cell.contains(w);
    }

    void closeFace(Face face, Piece proof) {
        if (proof instanceof Proof.Witness witness) {
            // A cubic on a line has at most one such point, so any simple basis of the face would be this one.
            Mat w = witness.basis();
            AffineSpace hull = cell.hull(face);
            unless(hull.contains(w), "witness", "it is not in the face's affine hull");
            int level = hull.levelDirections(w);
            unless(level >= 0, "witness", "it is no stationary point with a semidefinite Hessian");
            unless(weigh(face, w, level > 0), "witness", "its determinant is too small");
        } else if (proof instanceof Proof.Simplices listed) {
            List<List<Integer>> simplices = face.simplices();
            unless(listed.pieces().size() == simplices.size(), "simplices", "the face has " + simplices.size());
            for (int i = 0; i < simplices.size(); i++) {
                closePiece(
                        face,
                        simplices.get(i).stream().map(cell.vertices()::get).toList(),
                        listed.pieces().get(i));
            }
        } else {
            closePiece(face, cell.corners(face), proof);
        }
    }

    private void closePiece(Face face, List<Mat> points, Piece proof) {
        job.check();
        if (proof instanceof Proof.Halve halve) {
            int[] ends = {halve.i(), halve.j()};
            unless(ends[0] != ends[1] && Shapes.inRange(ends, points.size()), "halve", "not two of the piece's points");
            Mat middle = points.get(ends[0]).add(points.get(ends[1])).scale(HALF);
            for (int side = 0; side < 2; side++) {
                List<Mat> half = new ArrayList<>(points);
                half.set(ends[side], middle);
                closePiece(face, half, side == 0 ? halve.withoutI() : halve.withoutJ());
            }
        } else if (proof instanceof Proof.Large) {
            Bernstein det = new Bernstein(points);
            unless(det.isAtLeast(least), "large", "a coefficient is too small");
            collect(face, points, det);
        } else if (proof instanceof Proof.Slope slope) {
            unless(isDirection(slope.direction(), points), "slope", "the weights are no direction");
            unless(new Bernstein(points).rises(slope.direction()), "slope", "the derivative may vanish");
        } else if (proof instanceof Proof.Concave concave) {
            unless(isDirection(concave.direction(), points), "concave", "the weights are no direction");
            unless(new Bernstein(points).isConcave(concave.direction()), "concave", "|det| may not be concave");
        } else if (proof instanceof Proof.Anchor anchor) {
            int[] weights = anchor.weights();
            boolean mean = weights.length == points.size()
                    && Arrays.stream(weights).asLongStream().sum() > 0;
            unless(mean, "anchor", "the weights are no mean");
            unless(
                    new Bernstein(points).isAnchored(weights, least),
                    "anchor",
                    "the matrix may not be positive definite");
        } else if (proof instanceof Proof.Inside inside) {
            int position = inside.position();
            unless(position >= kind.size() && position < kind.positions(), "inside", "it names no extra point");
            unless(body.holds(kind.vector(position), points), "inside", "the point leaves the body");
        } else {
            throw new Rejection("piece", "this rule is for a whole face only");
        }
    }

    private static boolean isDirection(int[] weights, List<Mat> points) {
        return weights.length == points.size()
                && Arrays.stream(weights).asLongStream().sum() == 0;
    }
}
