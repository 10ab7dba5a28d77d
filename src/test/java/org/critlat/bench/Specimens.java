package org.critlat.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.engine.Fixtures;
import org.critlat.search.Floats;

/** Vertex tables like those that people export and scan. */
final class Specimens {
    /** Integer vertices up to 9, with no symmetry. */
    static final String TWELVE =
            "-1 -6 6, -3 -6 6, -9 3 4, -9 5 -1, -6 1 7, 4 7 -3, 0 0 9, 6 7 3, -4 2 8, 2 -7 5, 7 -6 -4, 9 3 -4"
                    .replace(", ", "\n");

    /** An octahedron whose top leans over by t. */
    static final String LEANING = "t 0 1\n0 0 -1\n1 0 0\n0 1 0\n-1 0 0\n0 -1 0\n";

    /** The unit cube, with a roof that is 1e-9 high. */
    static final String BUMP =
            "0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1 1 1\n1/2 1/3 1000000001/1000000000\n";

    /** Seven vertices in a field of degree 64. */
    static final String ROOTS =
            "1 1 1\nsqrt(2) 0 0\n0 sqrt(3) 0\n0 0 sqrt(5)\n-sqrt(7) -1 0\n1 -sqrt(11) -1\n-1 1 -sqrt(13)\n";

    // Twelve plane waves, each a wave vector, and then a phase.
    private static final double[] WAVES = {
        0.691168, 1.643236, 0.660874, 3.700125, -2.606314, 1.810712, 0.892749, 3.215351, -1.073906, 1.162236, 0.729145,
        0.436447, 0.588265, 0.056844, 1.093426, 4.489297, -1.472908, -0.325820, -0.964239, 5.968430, 1.197692, 0.079444,
        -0.584914, 4.150587, -1.563817, -0.514384, 0.016284, 1.820682, -0.551206, 2.588128, 2.013449, 5.879171,
        -5.422325, -3.778026, -0.349544, 3.566471, -0.844381, 0.427286, 0.434644, 3.576222, 4.235678, -2.224042,
        -0.755210, 5.271211, 4.085543, 1.293406, 1.326127, 1.035454
    };

    private Specimens() {}

    /** A built-in solid, turned and rounded. */
    static String rounded(String name, int places) {
        return table(Fixtures.builtIn(name).vertices().stream().map(v -> turned(Floats.of(v))), places);
    }

    /** A sphere whose radius the waves change by about a tenth. */
    static String grain(int points) {
        return table(
                spiral(points, p -> {
                    double radius = 1;
                    for (int k = 0; k < WAVES.length; k += 4)
                        radius += Math.cos(Floats.dot(p, WAVES, k) + WAVES[k + 3]) / Math.sqrt(600);
                    return Floats.times(radius, p);
                }),
                8);
    }

    static String ellipsoid(int points) {
        return table(spiral(points, p -> turned(new double[] {p[0], 1.5 * p[1], 0.7 * p[2]})), 8);
    }

    /** The cube with vertices ±1, rounded off with radius 1 by a mesh that has all its symmetries. */
    static String softCube() {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i <= 24; i++) {
            for (int j = 0; i + j <= 24; j++) {
                double[] way = Floats.unit(IntStream.of(i, j, 24 - i - j)
                        .mapToDouble(k -> Math.sin(k * Math.PI / 48))
                        .toArray());
                for (int signs = 0; signs < 8; signs++) {
                    double[] point = new double[3];
                    for (int k = 0; k < 3; k++) point[k] = (1 + way[k]) * (1 - 2 * (signs >> k & 1));
                    points.add(point);
                }
            }
        }
        return table(points.stream(), 7);
    }

    /** The octahedron with vertices at distance 1, rounded off with radius 1/4 by a mesh with no symmetry but the centre. */
    static String softOctahedron() {
        List<double[]> points = new ArrayList<>();
        for (double[] way : spiral(3000, p -> p).limit(1500).toList()) {
            for (int k = 0; k < 6; k++) {
                double[] point = Floats.times(0.25, way);
                point[k / 2] += 1 - 2 * (k % 2);
                points.addAll(List.of(point, Floats.times(-1, point)));
            }
        }
        return table(points.stream(), 7);
    }

    private static Stream<double[]> spiral(int points, UnaryOperator<double[]> map) {
        return IntStream.range(0, points).mapToObj(i -> {
            double z = 1 - (2 * i + 1.0) / points;
            double angle = (i + 0.5) * Math.PI * (3 - Math.sqrt(5));
            return map.apply(
                    new double[] {Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z});
        });
    }

    private static double[] turned(double[] point) {
        double[] p = point;
        for (double a : new double[] {0.7, 1.1, 0.4}) {
            p = new double[] {p[2], p[0] * Math.cos(a) - p[1] * Math.sin(a), p[0] * Math.sin(a) + p[1] * Math.cos(a)};
        }
        return p;
    }

    static String table(Stream<double[]> points, int places) {
        String row = String.join(" ", Collections.nCopies(3, "%." + places + "f")) + "\n";
        return points.map(p -> String.format(Locale.ROOT, row, p[0], p[1], p[2]))
                .collect(Collectors.joining());
    }
}
