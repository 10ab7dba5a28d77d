package org.critlat.prove;

import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;
import org.critlat.search.Gauge;
import org.jspecify.annotations.Nullable;

/**
 * Covers a face by pieces that the rules of signs close. Around every point one of them applies, unless the point is
 * admissible, reaches the bound and is a flat bottom of the determinant; there the halving gets stuck.
 */
final class Pieces {
    private static final int DEEPEST = 80;

    private final TestSet kind;
    private final Gauge gauge;
    private final double least;
    private final Job job;
    private int budget = 50_000;
    private double[] stuckAt = new double[9];

    Pieces(TestSet kind, Gauge gauge, double least, Job job) {
        this.kind = kind;
        this.gauge = gauge;
        this.least = least;
        this.job = job;
    }

    /** Closes the hull of the corners with one rule, or if allowed by halving; null if that fails. */
    @Nullable
    Piece close(List<Mat> corners, boolean mayHalve) {
        double[][] points = corners.stream().map(Floats::of).toArray(double[][]::new);
        Piece plain = byValues(points);
        if (plain != null) return plain;
        double[][] offsets = new double[points.length][];
        Arrays.setAll(offsets, i -> {
            double[] rough = Floats.plus(points[i], -1, points[0]);
            return Floats.norm(rough) > 0.01 ? rough : Floats.of(corners.get(i).subtract(corners.get(0)));
        });
        return close(points[0], offsets, mayHalve ? 0 : DEEPEST);
    }

    /** The centre of the piece at which {@link #close} last failed. */
    double[] stuckAt() {
        return stuckAt;
    }

    private @Nullable Piece close(double[] base, double[][] offsets, int depth) {
        job.check();
        double[][] points = new double[offsets.length][];
        Arrays.setAll(points, i -> Floats.plus(base, 1, offsets[i]));
        Piece piece = byValues(points);
        if (piece == null) piece = byDerivatives(points, offsets);
        if (piece != null) return piece;
        int[] anchor = points.length <= 4 ? Anchors.find(points, least) : null;
        if (anchor != null) return new Proof.Anchor(anchor);
        int first = 0;
        int second = 0;
        double longest = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                double length = Floats.norm(Floats.plus(offsets[i], -1, offsets[j]));
                if (length > longest) {
                    longest = length;
                    first = j;
                    second = i;
                }
            }
        }
        if (depth >= DEEPEST || longest < 1e-7 || --budget < 0) {
            stuckAt = Floats.mean(points);
            return null;
        }
        double[] middle = Floats.mean(new double[][] {offsets[first], offsets[second]});
        Piece[] halves = new Piece[2];
        for (int side = 0; side < 2; side++) {
            double[][] half = offsets.clone();
            half[side == 0 ? first : second] = middle;
            Piece closed = close(base, half, depth + 1);
            if (closed == null) return null;
            halves[side] = closed;
        }
        return new Proof.Halve(first, second, halves[0], halves[1]);
    }

    private @Nullable Piece byValues(double[][] points) {
        if (leastCoefficient(points) > least + 1e-12) return new Proof.Large();
        for (int position = kind.size(); position < kind.positions(); position++) {
            int[] u = kind.point(position);
            if (Arrays.stream(points).allMatch(w -> gauge.of(Floats.at(w, u)) < 1 - 1e-12)) {
                return new Proof.Inside(position);
            }
        }
        return null;
    }

    private static @Nullable Piece byDerivatives(double[][] points, double[][] offsets) {
        Directions directions = new Directions(points, offsets);
        int[] slope = directions.slope();
        if (slope != null) return new Proof.Slope(slope);
        int[] concave = leastCoefficient(points) > 1e-12 ? directions.concave(sign(points)) : null;
        return concave == null ? null : new Proof.Concave(concave);
    }

    private static double leastCoefficient(double[][] points) {
        Meter.charge((long) points.length * points.length * (20 + 2 * points.length));
        int sign = sign(points);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j <= i; j++) {
                double[] form = Floats.polar(points[i], points[j]);
                for (int k = 0; k <= j; k++) least = Math.min(least, sign * Floats.dot(form, points[k]));
            }
        }
        return least;
    }

    private static int sign(double[][] points) {
        return Floats.det(points[0]) < 0 ? -1 : 1;
    }
}
