package org.critlat.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.critlat.algebra.Decimals;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

/**
 * A polytope's widths along three perpendicular axes that follow its shape. The axes are exact, so the thinnest width
 * is right however thin, large or far away the polytope is.
 *
 * @param axes a right-handed triple, of no particular lengths
 */
public record Extents(Mat axes, List<BigDecimal> widths) {
    private static final MathContext DIGITS = MathContext.DECIMAL64;

    public static Extents of(Polyhedron p) {
        Vec along = spoke(p, Extents::squared, Extents::squared);
        Box rough = along.box();
        Vec across = spoke(p, box -> squared(rough.cross(box)), v -> squared(along.cross(v)));
        Vec normal = along.cross(across);
        Mat axes = new Mat(along, normal.cross(along), normal);
        List<BigDecimal> widths = new ArrayList<>();
        for (Vec axis : axes.rows()) {
            Vec chord = furthest(p, axis).subtract(furthest(p, axis.negate()));
            widths.add(decimal(axis.dot(chord)).divide(length(axis), DIGITS));
        }
        return new Extents(axes, widths);
    }

    public BigDecimal widest() {
        return widths.stream().max(Comparator.naturalOrder()).orElseThrow();
    }

    public BigDecimal thinnest() {
        return widths.stream().min(Comparator.naturalOrder()).orElseThrow();
    }

    /** A map, for columns, that makes the three widths about 1. It keeps the orientation. */
    public Mat evening() {
        return Mat.of(IntStream.range(0, 3)
                .mapToObj(i -> axes.row(i).scale(reciprocal(widths.get(i).multiply(length(axes.row(i))))))
                .toList());
    }

    public static Real reciprocal(BigDecimal x) {
        return Real.of(BigDecimal.ONE.divide(x, DIGITS));
    }

    public static BigDecimal length(Vec v) {
        return decimal(squared(v)).sqrt(DIGITS);
    }

    private static BigDecimal decimal(Real x) {
        return new BigDecimal(Decimals.round(x, DIGITS.getPrecision()));
    }

    private static Vec furthest(Polyhedron p, Vec direction) {
        return spoke(p, direction.box()::dot, direction::dot);
    }

    /** The vector from the first vertex to another that scores highest. Intervals leave few to be scored exactly. */
    private static Vec spoke(Polyhedron p, Function<Box, Interval> rough, Function<Vec, Real> exact) {
        Meter.charge(300L * p.vertices().size());
        Vec first = p.vertices().get(0);
        Box origin = first.box();
        List<Interval> scores = p.vertices().stream()
                .map(v -> rough.apply(v.box().subtract(origin)))
                .toList();
        double sure = scores.stream().mapToDouble(Interval::lo).max().orElseThrow();
        return IntStream.range(0, scores.size())
                .filter(i -> !(scores.get(i).hi() < sure))
                .mapToObj(i -> p.vertices().get(i).subtract(first))
                .max(Comparator.comparing(exact))
                .orElseThrow();
    }

    private static Interval squared(Box box) {
        return box.dot(box);
    }

    private static Real squared(Vec v) {
        return v.dot(v);
    }
}
