package org.critlat.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.critlat.exact.Minima;
import org.critlat.exact.Slides;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FaceLattice.Face;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.work.Job;
import org.critlat.search.Candidate;
import org.critlat.search.FaceMinimum;
import org.critlat.search.Floats;
import org.critlat.search.Gauge;
import org.jspecify.annotations.Nullable;

/** Closes the faces of a tight cell: one that multipliers cannot, mostly because it holds an optimal basis. */
final class FaceProofs {
    private final Body body;
    private final Gauge gauge;
    private final Real least;
    private final @Nullable Minima minima;
    private final Cell cell;
    private final TestSet kind;
    private final Job job;
    /** Bases of the cell's hull that are no denser packings: witnesses of one face often serve larger ones. */
    private final List<Mat> pool = new ArrayList<>();

    /** @param minima absent if no lattice is expected to reach the bound */
    FaceProofs(Body body, Gauge gauge, Real least, @Nullable Minima minima, Cell cell, Job job) {
        this.body = body;
        this.gauge = gauge;
        this.least = least;
        this.minima = minima;
        this.cell = cell;
        this.job = job;
        kind = cell.selection().kind();
    }

    /**
     * Empty if some face resists.
     *
     * @throws DeadEnd if the cell holds an admissible basis below the bound
     */
    Optional<List<Proof.FaceProof>> close() {
        cell.faces().stream().filter(face -> face.dimension() == 0).forEach(this::examineVertex);
        List<Proof.FaceProof> proofs = new ArrayList<>();
        for (Face face : cell.faces()) {
            if (face.dimension() == 0) continue;
            Piece proof = close(face);
            if (proof == null) return Optional.empty();
            proofs.add(new Proof.FaceProof(face.walls().stream().boxed().toList(), proof));
        }
        return Optional.of(proofs);
    }

    private void examineVertex(Face face) {
        Mat vertex = cell.corners(face).get(0);
        if (Math.abs(Floats.det(Floats.of(vertex))) > least.doubleValue() * (1 + 1e-9)) return;
        if (isDenser(vertex)) throw denser(face, Floats.of(vertex));
        pool.add(vertex);
    }

    private boolean isDenser(Mat w) {
        return w.det().abs().compareTo(least) < 0
                && IntStream.range(kind.size(), kind.positions()).allMatch(p -> body.locate(w.at(kind.vector(p))) > 0)
                && cell.contains(w);
    }

    /** Near a degenerate body, |det| may vary so little on a face that floating point cannot steer. */
    private @Nullable Piece close(Face face) {
        Piece piece = close(face, false);
        return piece != null ? piece : close(face, true);
    }

    private @Nullable Piece close(Face face, boolean precise) {
        Pieces pieces = new Pieces(kind, least.doubleValue(), precise, job);
        Function<List<Mat>, Corners> corners = bases -> precise
                ? new Corners.Precise(bases, least, body)
                : new Corners.Rough(
                        bases.stream().map(Floats::of).toArray(double[][]::new), least.doubleValue(), gauge);
        Piece whole = pieces.close(corners.apply(cell.corners(face)), false);
        if (whole != null) return whole;
        Piece witness = precise ? null : quickWitness(face);
        if (witness != null) return witness;
        List<Piece> parts = new ArrayList<>();
        for (List<Integer> simplex : face.simplices()) {
            Piece part = pieces.close(
                    corners.apply(simplex.stream().map(cell.vertices()::get).toList()), true);
            if (part == null)
                return precise || isPlainMinimum(face, pieces.stuckAt()) ? lastWitness(face, pieces.stuckAt()) : null;
            parts.add(part);
        }
        return new Proof.Simplices(parts);
    }

    /** Whether a point is where floating point finds the face's minimum. Step R2 is too slow to try on a mere guess. */
    private boolean isPlainMinimum(Face face, double[] point) {
        double[] minimum = FaceMinimum.find(
                cell.corners(face).stream().map(Floats::of).toArray(double[][]::new), face.dimension());
        return minimum != null && Floats.norm(Floats.plus(minimum, -1, point)) < 1e-4;
    }

    /** A witness that needs no new elimination. */
    private @Nullable Piece quickWitness(Face face) {
        double[][] corners = cell.corners(face).stream().map(Floats::of).toArray(double[][]::new);
        double[][] axes = FaceMinimum.axes(corners, corners[0], face.dimension());
        AffineSpace hull = null;
        for (Mat point : pool) {
            double[] w = Floats.of(point);
            double[] rest = Floats.plus(w, -1, corners[0]);
            for (double[] axis : axes) rest = Floats.plus(rest, -Floats.dot(rest, axis), axis);
            if (Floats.norm(rest) > 1e-7 || Arrays.stream(axes).anyMatch(d -> Math.abs(Floats.mixed(w, w, d)) > 1e-7))
                continue;
            if (hull == null) hull = cell.hull(face);
            if (hull.contains(point) && isPlainWitness(hull, point)) return new Proof.Witness(point);
        }
        double[] estimate = FaceMinimum.find(corners, face.dimension());
        if (minima == null || estimate == null) return null;
        if (Math.abs(Math.abs(Floats.det(estimate)) / least.doubleValue() - 1) > 1e-9) return null;
        AffineSpace space = hull != null ? hull : cell.hull(face);
        return minima.image(space, estimate)
                .filter(point -> isPlainWitness(space, point))
                .map(this::witness)
                .orElse(null);
    }

    /** Whether a point is a flat bottom, and not one that leaves the list of critical lattices undecided for no good reason. */
    private boolean isPlainWitness(AffineSpace hull, Mat point) {
        int level = hull.levelDirections(point);
        if (level <= 0) return level == 0;
        return point.det().abs().compareTo(least) != 0
                || !Slides.levelSteps(hull, point).isEmpty();
    }

    private @Nullable Piece lastWitness(Face face, double[] estimate) {
        boolean admissible = gauge.fits(kind, estimate, 1e-6);
        if (admissible && Math.abs(Floats.det(estimate)) < least.doubleValue() * (1 - 1e-8))
            throw denser(face, estimate);
        Mat point =
                minima == null ? null : minima.near(cell.hull(face), estimate).orElse(null);
        if (point == null) return null;
        if (isDenser(point)) throw denser(face, Floats.of(point));
        return witness(point);
    }

    private Piece witness(Mat point) {
        pool.add(point);
        return new Proof.Witness(point);
    }

    private DeadEnd denser(Face face, double[] basis) {
        return new DeadEnd(
                new ProofResult.Denser(new Candidate(cell.selection(), basis, Floats.volume(basis)), cell, face));
    }
}
