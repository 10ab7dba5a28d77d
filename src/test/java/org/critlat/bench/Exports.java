package org.critlat.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Ordinary shapes as other programs write them: turned at random, and rounded. */
public final class Exports {
    /** Each is one or two regular polygons, and perhaps apexes. */
    public enum Shape {
        PRISM,
        ANTIPRISM,
        PYRAMID,
        BIPYRAMID,
        FRUSTUM;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Exports() {}

    public static String table(Shape shape, int sides, int decimals, long seed) {
        List<Vector3D> points = polygon(sides, 1, 0, 0);
        switch (shape) {
            case PRISM -> points.addAll(polygon(sides, 1, 1.2, 0));
            case ANTIPRISM -> points.addAll(polygon(sides, 1, 1, 0.5));
            case FRUSTUM -> points.addAll(polygon(sides, 0.6, 1, 0));
            case PYRAMID -> points.add(new Vector3D(0, 0, 1.3));
            case BIPYRAMID -> points.addAll(List.of(new Vector3D(0, 0, 1.3), new Vector3D(0, 0, -1.3)));
        }
        Random random = new Random(seed * 7919);
        Rotation turn = new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);
        return Specimens.table(points.stream().map(p -> turn.applyTo(p).toArray()), decimals);
    }

    private static List<Vector3D> polygon(int sides, double radius, double height, double phase) {
        List<Vector3D> corners = new ArrayList<>();
        for (int k = 0; k < sides; k++) {
            double angle = 2 * Math.PI * (k + phase) / sides;
            corners.add(new Vector3D(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), height));
        }
        return corners;
    }
}
