package org.critlat.bench;

import java.util.Collections;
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

    // Twelve plane waves each: a wave vector, and then a phase.
    static final double[] FINE = {
        0.691168, 1.643236, 0.660874, 3.700125, -2.606314, 1.810712, 0.892749, 3.215351, -1.073906, 1.162236, 0.729145,
        0.436447, 0.588265, 0.056844, 1.093426, 4.489297, -1.472908, -0.325820, -0.964239, 5.968430, 1.197692, 0.079444,
        -0.584914, 4.150587, -1.563817, -0.514384, 0.016284, 1.820682, -0.551206, 2.588128, 2.013449, 5.879171,
        -5.422325, -3.778026, -0.349544, 3.566471, -0.844381, 0.427286, 0.434644, 3.576222, 4.235678, -2.224042,
        -0.755210, 5.271211, 4.085543, 1.293406, 1.326127, 1.035454
    };
    static final double[] COARSE = {
        0.378107, -1.045497, -0.826127, 3.616047, -4.882935, 3.599415, 2.288332, 4.154105, -0.650846, 1.547613,
        0.562421, 6.034826, -1.107646, 1.955135, -0.621113, 3.067303, -0.657648, -1.584294, 0.909916, 6.245681,
        -0.198396, 1.090577, -1.214371, 4.296019, 0.253656, -1.784548, 1.682930, 5.805493, 0.376070, 0.661142, 0.821008,
        3.486392, -2.021515, 1.566362, 4.113406, 4.847627, -3.276885, -3.458823, -3.009663, 2.373178, 1.682918,
        0.257431, 2.156685, 3.659800, 1.444862, 0.421144, 0.568076, 1.513564
    };

    private Specimens() {}

    /** A built-in solid, turned and rounded. */
    static String rounded(String name, int places) {
        return table(Fixtures.builtIn(name).vertices().stream().map(v -> turned(Floats.of(v))), places);
    }

    /** A sphere whose radius the waves change by about a tenth. */
    static String grain(int points, double[] waves) {
        return table(
                spiral(points, p -> {
                    double radius = 1;
                    for (int k = 0; k < waves.length; k += 4)
                        radius += Math.cos(Floats.dot(p, waves, k) + waves[k + 3]) / Math.sqrt(600);
                    return Floats.times(radius, p);
                }),
                8);
    }

    static String ellipsoid(int points) {
        return table(spiral(points, p -> turned(new double[] {p[0], 1.5 * p[1], 0.7 * p[2]})), 8);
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

    private static String table(Stream<double[]> points, int places) {
        String row = String.join(" ", Collections.nCopies(3, "%." + places + "f")) + "\n";
        return points.map(p -> String.format(Locale.ROOT, row, p[0], p[1], p[2]))
                .collect(Collectors.joining());
    }
}
