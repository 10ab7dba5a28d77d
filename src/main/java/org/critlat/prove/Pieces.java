package org.critlat.prove;

import java.util.Arrays;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.work.Job;
import org.critlat.search.Floats;
import org.jspecify.annotations.Nullable;

/**
 * Covers a face by pieces that the rules of signs close. Around every point one of them applies, unless the point is
 * admissible, reaches the bound and is a flat bottom of the determinant; there the halving gets stuck.
 */
final class Pieces {
    private static final int DEEPEST = 80;

    private final TestSet kind;
    private final double least;
    private final double shortest;
    private final Job job;
    private int budget;
    private double[] stuckAt = new double[9];

    /** With precise corners a piece costs a hundred times as much, so there may be fewer. */
    Pieces(TestSet kind, double least, boolean precise, Job job) {
        this.kind = kind;
        this.least = least;
        this.job = job;
        budget = precise ? 5000 : 50_000;
        shortest = precise ? 1e-4 : 1e-7;
    }

    /** Closes the hull of the corners with one rule, or if allowed by halving; null if that fails. */
    @Nullable
    Piece close(Corners corners, boolean mayHalve) {
        return close(corners, mayHalve ? 0 : DEEPEST);
    }

    /** The centre of the piece at which {@link #close} last failed. */
    double[] stuckAt() {
        return stuckAt;
    }

    private @Nullable Piece close(Corners corners, int depth) {
        job.check();
        Piece piece = byOneRule(corners);
        if (piece != null) return piece;
        double[][] places = corners.places();
        int first = 0;
        int second = 0;
        double longest = 0;
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < i; j++) {
                double length = Floats.norm(Floats.plus(places[i], -1, places[j]));
                if (length > longest) {
                    longest = length;
                    first = j;
                    second = i;
                }
            }
        }
        if (depth >= DEEPEST || longest < shortest || --budget < 0) {
            stuckAt = Floats.mean(corners.points());
            return null;
        }
        Piece one = close(corners.halved(first, second), depth + 1);
        Piece other = one == null ? null : close(corners.halved(second, first), depth + 1);
        return one == null || other == null ? null : new Proof.Halve(first, second, one, other);
    }

    private @Nullable Piece byOneRule(Corners corners) {
        double[][][] excess = corners.excess();
        double lowest = Double.POSITIVE_INFINITY;
        for (double[][] plane : excess) {
            for (double[] row : plane) {
                for (double value : row) lowest = value < lowest ? value : lowest;
            }
        }
        if (lowest >= corners.doubt(lowest)) return new Proof.Large();
        for (int position = kind.size(); position < kind.positions(); position++) {
            if (corners.keepInside(kind.point(position))) return new Proof.Inside(position);
        }
        double[][] points = corners.points();
        Directions directions = new Directions(excess, corners);
        int[] slope = directions.slope();
        // The rule is about det itself, which falls where |det| rises if it is negative.
        int sign = Floats.det(points[0]) < 0 ? -1 : 1;
        if (slope != null && Math.abs(Floats.det(points[0])) > 1e-12)
            return new Proof.Slope(Arrays.stream(slope).map(w -> sign * w).toArray());
        int[] concave = lowest + least > 1e-12 ? directions.concave() : null;
        if (concave != null) return new Proof.Concave(concave);
        int[] anchor = points.length <= 4 ? Anchors.find(points, least) : null;
        return anchor == null ? null : new Proof.Anchor(anchor);
    }
}
