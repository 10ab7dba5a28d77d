package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear maps that permute a body's normals to about eleven digits: the symmetries that rounded coordinates were
 * meant to have. They only shorten the search; no proof uses them.
 */
final class RoughSymmetries {
    private static final double TOLERANCE = 2e-11;
    private static final double[] GENERIC = {0.5377, 0.3188, 0.7806};

    private final double[][] normals;
    /** Each normal times the inverse of their second moment, a form that every symmetry keeps. */
    private final double[][] duals;

    private final int[] sorted;
    private final double[] keys;

    private RoughSymmetries(double[][] normals) {
        this.normals = normals;
        double[] moment = new double[9];
        for (double[] a : normals) {
            for (int k = 0; k < 9; k++) moment[k] += a[k / 3] * a[k % 3] / normals.length;
        }
        double[] form = Floats.inverse(moment);
        duals = Arrays.stream(normals).map(a -> times(a, form)).toArray(double[][]::new);
        sorted = IntStream.range(0, normals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(f -> Floats.dot(GENERIC, normals[f])))
                .mapToInt(f -> f)
                .toArray();
        keys = Arrays.stream(sorted)
                .mapToDouble(f -> Floats.dot(GENERIC, normals[f]))
                .toArray();
    }

    /** As permutations of the facets. Opposite facets have exactly opposite normals. */
    static List<int[]> of(double[][] normals) {
        return new RoughSymmetries(normals).all();
    }

    private List<int[]> all() {
        int j = largest(Arrays.stream(normals)
                .mapToDouble(a -> Floats.norm(Floats.cross(normals[0], a)))
                .toArray());
        double[] across = Floats.cross(normals[0], normals[j]);
        int k = largest(Arrays.stream(normals)
                .mapToDouble(a -> Math.abs(Floats.dot(across, a)))
                .toArray());
        double[] back = Floats.inverse(rows(0, j, k));
        int[] seconds = like(j);
        int[] thirds = like(k);
        List<int[]> group = new ArrayList<>();
        for (int x : like(0)) {
            for (int y : seconds) {
                for (int t = 0; t < thirds.length && isLike(x, y, 0, j); t++) {
                    int z = thirds[t];
                    int[] image = isLike(x, z, 0, k) && isLike(y, z, j, k)
                            ? image(Floats.multiply(back, rows(x, y, z)))
                            : null;
                    if (image != null) group.add(image);
                }
            }
        }
        return group;
    }

    private int[] like(int facet) {
        return IntStream.range(0, normals.length)
                .filter(f -> isLike(f, f, facet, facet))
                .toArray();
    }

    private boolean isLike(int f, int g, int i, int j) {
        return Math.abs(Floats.dot(normals[f], duals[g]) - Floats.dot(normals[i], duals[j])) < 100 * TOLERANCE;
    }

    /** Null unless every normal goes to another, and no two to the same. */
    private int @Nullable [] image(double[] map) {
        int[] image = new int[normals.length];
        boolean[] taken = new boolean[normals.length];
        for (int f = 0; f < image.length; f++) {
            image[f] = nearest(times(normals[f], map));
            if (image[f] < 0 || taken[image[f]]) return null;
            taken[image[f]] = true;
        }
        return image;
    }

    private int nearest(double[] normal) {
        double key = Floats.dot(GENERIC, normal);
        int at = Arrays.binarySearch(keys, key - TOLERANCE);
        int nearest = -1;
        double least = TOLERANCE;
        for (at = at < 0 ? ~at : at; at < keys.length && keys[at] < key + TOLERANCE; at++) {
            double distance = Floats.norm(Floats.plus(normal, -1, normals[sorted[at]]));
            if (distance < least) {
                least = distance;
                nearest = sorted[at];
            }
        }
        return nearest;
    }

    private double[] rows(int... facets) {
        return Arrays.stream(facets)
                .mapToObj(f -> normals[f])
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] times(double[] row, double[] matrix) {
        double[] product = new double[3];
        for (int k = 0; k < 9; k++) product[k % 3] += row[k / 3] * matrix[k];
        return product;
    }

    private static int largest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }
}
