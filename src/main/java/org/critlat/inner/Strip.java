package org.critlat.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Floats;

/**
 * A facet, seen as a strip that may be bent into shorter pieces. Points on long facets say little about a lattice's
 * determinant, so a proof on the sides of a cone has to go through nearly every selection. On the pieces it need not.
 *
 * @param axis the unit vector along its length
 * @param middle where its middle is, along the axis
 */
public record Strip(double[] axis, double middle, double length, int pieces) {
    /** A piece is about this long, in a body of radius 1, unless that would make it less than so many times its width. */
    private static final double PIECE = 0.2;

    private static final double ASPECT = 2;

    public static Strip of(double[][] corners, double[] normal) {
        double[] first = Floats.furthest(List.of(corners), corners[0]);
        double[] axis = Floats.unit(Floats.plus(Floats.furthest(List.of(corners), first), -1, first));
        DoubleSummaryStatistics along = extent(corners, axis);
        DoubleSummaryStatistics across = extent(corners, Floats.unit(Floats.cross(axis, normal)));
        double length = along.getMax() - along.getMin();
        double piece = Math.max(PIECE, ASPECT * (across.getMax() - across.getMin()));
        return new Strip(
                axis, along.getMin() + length / 2, length, length > piece ? (int) Math.round(length / piece) : 1);
    }

    private static DoubleSummaryStatistics extent(double[][] corners, double[] direction) {
        return Arrays.stream(corners).mapToDouble(p -> Floats.dot(direction, p)).summaryStatistics();
    }

    /**
     * How much there is to gain: the pieces that bending would add, across the commonest direction. Strips that all lie
     * one way, as on a prism, gain nothing, since a best lattice slides along them and meets every piece.
     */
    public static double crosswisePieces(List<Strip> strips) {
        List<Strip> bent = strips.stream().filter(strip -> strip.pieces > 1).toList();
        Meter.charge(10L * bent.size() * bent.size());
        return bent.stream()
                .mapToDouble(one -> bent.stream()
                        .mapToDouble(other -> (other.pieces - 1) * (1 - Math.pow(Floats.dot(one.axis, other.axis), 2)))
                        .sum())
                .min()
                .orElse(0);
    }

    /**
     * The poles of the pieces' planes, which touch a parabola. Together they cut off all that the facet's plane does.
     *
     * @param depth the share by which its ends are drawn in
     */
    List<double[]> bent(double[] pole, double depth) {
        if (pieces == 1) return List.of(pole);
        // On the facet's plane this form runs from -1 to 1.
        double[] place = Floats.times(2 / length, Floats.plus(axis, -middle, pole));
        List<double[]> poles = new ArrayList<>();
        for (int k = 0; k < pieces; k++) {
            double at = (2.0 * k + 1) / pieces - 1;
            double level = 1 + depth * (1.0 / pieces / pieces - at * at);
            poles.add(Floats.plus(Floats.times(level, pole), 2 * depth * at, place));
        }
        return poles;
    }
}
