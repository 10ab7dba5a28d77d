package org.critlat.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.critlat.algebra.Decimals;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;

/**
 * A polytope's widths along three perpendicular axes that follow its shape. The axes are exact, so the thinnest width
 * is right however thin, large or far away the polytope is.
 *
 * @param axes a right-handed triple, of no particular lengths
 */
public record Extents(Mat axes, List<BigDecimal> widths) {
    public static final MathContext DIGITS = MathContext.DECIMAL64;

    public static Extents of(Polyhedron p) {
        Vec first = p.vertices().get(0);
        List<Vec> spokes = p.vertices().stream().map(v -> v.subtract(first)).toList();
        Vec along = longest(spokes, Function.identity());
        Vec normal = longest(spokes, along::cross);
        Mat axes = new Mat(along, normal.cross(along), normal);
        List<BigDecimal> widths = new ArrayList<>();
        for (Vec axis : axes.rows()) {
            List<Real> levels = spokes.stream().map(axis::dot).sorted().toList();
            widths.add(decimal(levels.get(levels.size() - 1).subtract(levels.get(0)))
                    .divide(length(axis), DIGITS));
        }
        return new Extents(axes, widths);
    }

    public BigDecimal widest() {
        return widths.stream().max(Comparator.naturalOrder()).orElseThrow();
    }

    public BigDecimal thinnest() {
        return widths.stream().min(Comparator.naturalOrder()).orElseThrow();
    }

    public static BigDecimal length(Vec v) {
        return decimal(v.dot(v)).sqrt(DIGITS);
    }

    private static BigDecimal decimal(Real x) {
        return new BigDecimal(Decimals.round(x, DIGITS.getPrecision()));
    }

    private static Vec longest(List<Vec> vectors, Function<Vec, Vec> image) {
        return vectors.stream()
                .map(image)
                .max(Comparator.comparing(v -> v.dot(v)))
                .orElseThrow();
    }
}
